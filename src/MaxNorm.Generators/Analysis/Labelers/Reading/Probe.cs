using System.Collections.Immutable;
using MaxNorm.Generators.Analysis.Evaluation;
using MaxNorm.Generators.Analysis.Ranges;

namespace MaxNorm.Generators.Analysis.Labelers;

/// <summary>Works out what some entries give for chosen data.</summary>
internal sealed class Probe
{
    private readonly Budget budget;

    public Probe(IEnumerable<Entry> entries, CancellationToken cancellation)
    {
        budget = new Budget(cancellation);
        var roots = entries.SelectMany(entry => entry.Returns)
            .SelectMany(exit => exit.Trail.Choices.Select(choice => choice.Condition).Prepend(exit.Result!));
        Parts = [.. Formulas.Parts(roots, budget)];
        var leaves = Parts.Where(part => part is { Operator: Operator.Unknown, Constant: null } && part.Type.IsNumber()).ToList();
        Data = leaves.FindAll(leaf => leaf.Datum is not null);
        Settings = leaves.FindAll(leaf => leaf.Cells == 0);
        Coordinates = leaves.FindAll(leaf => leaf.Axis is not null);
    }

    /// <summary>All that the results and the conditions on the way are computed from.</summary>
    public List<Value> Parts { get; }

    /// <summary>The numbers among them that are stored for a cell.</summary>
    public List<Value> Data { get; }

    /// <summary>The numbers that are the same for all cells, but are not constants.</summary>
    public List<Value> Settings { get; }

    public List<Value> Coordinates { get; }

    /// <summary>Bounds on an entry's results, over the paths that the data leave open.</summary>
    public static Interval Range(Entry entry, Bounds data)
    {
        var open = entry.Returns.Where(exit => exit.Trail.Choices.All(choice => data.Truth(choice.Condition) != !choice.Outcome));
        return Interval.Hull(open.Select(exit => data.Of(exit.Result!)).DefaultIfEmpty(Interval.Anything));
    }

    /// <summary>The ranges if each datum, setting and coordinate is as chosen. Null leaves one unknown.</summary>
    public Bounds Choose(Func<Value, Interval?> choose)
    {
        var facts = ImmutableDictionary.CreateBuilder<Value, Interval>();
        foreach (var leaf in Data.Concat(Settings).Concat(Coordinates))
        {
            if (choose(leaf) is { } range)
                facts[leaf] = range;
        }

        return new Bounds(facts.ToImmutable(), budget);
    }
}
