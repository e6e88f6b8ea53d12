using MaxNorm.Generators.Analysis.Evaluation;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace MaxNorm.Generators.Analysis.Labelers;

/// <summary>A read of an array or an image at the place of a cell.</summary>
/// <param name="Step">The read.</param>
/// <param name="Indices">Its indices.</param>
/// <param name="Terms">Their coordinates, slowest first.</param>
internal sealed record ArrayRead(Step Step, IReadOnlyList<IndexSum> Indices, IReadOnlyList<IndexTerm> Terms)
{
    /// <summary>Stands for the array and the way of reading it: an image's indexer and its GetPixel may differ in order.</summary>
    public Value Array => Step.Result.Datum!.Source;

    /// <summary>The cells whose coordinates it has: 1, 2, or 3 for both.</summary>
    public int Cells => Terms.Aggregate(0, (cells, term) => cells | term.Cell);

    /// <summary>The axes, slowest first, as in "YX". A cell's index counts as "Index".</summary>
    public string Axes => string.Concat(Terms.Select(term => term.Axis));

    public bool HasEachAxisOnce => Terms.Select(term => term.Axis).Distinct().Count() == Terms.Count;

    /// <summary>The variable, field or property that holds the array.</summary>
    public ISymbol? Holder => HolderOf(Step.Operation);

    /// <summary>Null unless the step is such a read.</summary>
    public static ArrayRead? Of(Step step)
    {
        if (step.Result is not { Address: { } address, Datum: not null }
            || step.Operation is not (IArrayElementReferenceOperation or IPropertyReferenceOperation or IInvocationOperation))
        {
            return null;
        }

        List<IndexSum> indices = [.. address.Indices.Select(index => IndexSum.Of(index)).OfType<IndexSum>()];

        // An index with one axis twice, such as q.Y - p.Y, picks a channel and not a place.
        List<IndexTerm> terms =
        [
            .. indices.Where(index => index.Terms.Select(term => term.Axis).Distinct().Count() == index.Terms.Count)
                .SelectMany(index => index.Terms.OrderByDescending(term => (term.Settings, Math.Abs(term.Factor)))),
        ];
        bool isPlace = terms.Count > 1 || terms is [{ Axis: "Index" }];
        return indices.Count == address.Indices.Count && isPlace && !indices.Any(HasUnorderedTerms) ? new(step, indices, terms) : null;
    }

    /// <summary>Whether a value is what it reads, or a member of that.</summary>
    public bool Gives(Value value) =>
        (value.Plain.Address, Step.Result.Address) is ({ } given, { } own)
        && given.Array == own.Array
        && given.Indices.SequenceEqual(own.Indices);

    /// <summary>The number of the index that has only this axis; -1 if there is none.</summary>
    public int DimensionOf(string axis) => Indices.ToList().FindIndex(index => index.Terms is [var only] && only.Axis == axis);

    /// <summary>The order for a message.</summary>
    public string Order() => Axes == "Index" ? "[Index]" : $"[{string.Join(", ", Terms.Select(term => term.Axis))}]";

    /// <summary>Whether the array is this variable, or a field or property that is named after it.</summary>
    public bool IsFrom(ISymbol? variable) =>
        string.Equals(Holder?.Name.TrimStart('_'), variable?.Name.TrimStart('_'), StringComparison.OrdinalIgnoreCase);

    // Which of two terms is the slower is unknown if each has a setting, as with two strides, or one only has a large constant.
    private static bool HasUnorderedTerms(IndexSum index) =>
        index.Terms.Any(first => index.Terms.Any(second => first.Axis != second.Axis && (first.Settings == second.Settings
            ? Math.Abs(first.Factor) == Math.Abs(second.Factor) || first.Settings > 0
            : first.Settings > second.Settings && Math.Abs(second.Factor) > 4 * Math.Abs(first.Factor))));

    private static ISymbol? HolderOf(IOperation? part) => part switch
    {
        IArrayElementReferenceOperation element => HolderOf(element.ArrayReference),
        IPropertyReferenceOperation { Property.IsIndexer: true } element => HolderOf(element.Instance),
        IInvocationOperation getter => HolderOf(getter.Instance),
        _ => part?.Named(),
    };
}
