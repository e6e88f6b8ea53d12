using MaxNorm.Generators.Analysis.Evaluation;
using MaxNorm.Generators.Analysis.Ranges;
using Microsoft.CodeAnalysis;

namespace MaxNorm.Generators.Analysis.Labelers;

/// <summary>What a seed or a mask can return. A mask's true and false count as labels.</summary>
internal sealed class Outcomes
{
    private readonly List<(Value Value, Interval Range)> labels = [];
    private readonly bool heedsRanges;

    /// <param name="entry">The member's one entry.</param>
    /// <param name="heedsRanges">Whether to leave out what the ranges rule out, or to list all that is written.</param>
    public Outcomes(Entry entry, bool heedsRanges)
    {
        this.heedsRanges = heedsRanges;
        foreach (var exit in entry.Returns)
            Add(exit.Result!, exit.Trail.Bounds, seen: []);
    }

    public bool MayBeNull { get; private set; }

    public bool HasLabel => labels.Count > 0;

    /// <summary>Bounds on its labels, if it has any.</summary>
    public Interval Range => Interval.Hull(labels.Select(label => label.Range));

    /// <summary>Whether all cells that get a label in one solve get the same one: a constant, or a setting.</summary>
    public bool HasOneLabel => HasLabel && (Range.IsPoint || (IsSetting && labels.All(label => label.Value == labels[0].Value)));

    private bool IsSetting => labels[0].Value is { Cells: 0, Type: not SpecialType.None };

    /// <summary>Whether something that is <paramref name="written"/> is missing here.</summary>
    public bool Lacks(Outcomes written) =>
        (written.MayBeNull && !MayBeNull) || (written.HasLabel && (!HasLabel || written.labels.Any(Lacks)));

    private bool Lacks((Value Value, Interval Range) written) =>
        written.Range.IsPoint
            ? !labels.Any(label => label.Range.Contains(written.Range.Min))
            : Range.IsPoint;

    private void Add(Value result, Bounds bounds, HashSet<Value> seen)
    {
        if (!seen.Add(result))
            return;

        if (result.IsNull)
        {
            MayBeNull = true;
        }
        else if (result is { Operator: Operator.Select, Operands: [var test, var whenTrue, var whenFalse] })
        {
            bool? truth = heedsRanges ? bounds.Truth(test) : null;
            if (truth != false) Add(whenTrue, bounds, seen);
            if (truth != true) Add(whenFalse, bounds, seen);
        }
        else
        {
            // Whatever is not known to be a label may be null.
            var label = result.Content ?? result;
            MayBeNull |= result is { Content: null, Constant: null, Type: not SpecialType.System_Boolean };
            labels.Add((label, heedsRanges || label.Constant is not null ? bounds.Of(label) : label.Type.Limits()));
        }
    }
}
