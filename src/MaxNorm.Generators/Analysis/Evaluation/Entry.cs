using MaxNorm.Generators.Analysis.Ranges;
using Microsoft.CodeAnalysis;

namespace MaxNorm.Generators.Analysis.Evaluation;

/// <summary>In the order of blame, since a throw beside another fault is likely a guard.</summary>
internal enum ExitKind
{
    Return,

    /// <summary>No arm of a switch expression matches.</summary>
    NoArm,
    Throw,
}

/// <summary>Where one path through a method ends, how it got there, and what it returns if it does.</summary>
internal sealed record Exit(ExitKind Kind, Location Location, Trail Trail, Value? Result = null)
{
    public Interval Range { get; } = Result is null ? Interval.NaN with { MayBeNaN = false } : Trail.Bounds.Of(Result);
}

/// <summary>What a cost method does for one combination of labels.</summary>
/// <param name="Value">Its result over all paths, which is the same object for entries that are provably equal.</param>
/// <param name="Exits">The end of every path, including any that can never be taken.</param>
internal sealed record Entry(Value Value, IReadOnlyList<Exit> Exits)
{
    /// <summary>Bounds on every cost that it returns.</summary>
    public Interval Range => Interval.Hull(Exits.Select(exit => exit.Range));

    /// <summary>Every step on any path, once.</summary>
    public IEnumerable<Step> Steps()
    {
        var seen = new HashSet<Step>();
        return Exits.SelectMany(exit => exit.Trail.Steps.TakeWhile(seen.Add).Reverse());
    }

    public bool IsInfinite => Returns.Any() && Returns.All(exit => exit.Range.IsPoint && double.IsInfinity(exit.Range.Min));

    /// <summary>The exit to blame if no path gives a usable cost; null if some path may.</summary>
    public Exit? Fault => Returns.All(exit => !exit.Range.HasNumbers)
        ? Exits.OrderBy(exit => exit.Kind).ThenByDescending(exit => exit.Location.SourceSpan.Start).First()
        : null;

    public IEnumerable<Exit> Returns => Exits.Where(exit => exit.Kind == ExitKind.Return);
}
