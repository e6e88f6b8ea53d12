using MaxNorm.Generators.Analysis.Evaluation;
using MaxNorm.Generators.Analysis.Ranges;

namespace MaxNorm.Generators.Analysis.Labelers;

/// <summary>A cell's coordinate, times a constant and some settings, as in <c>3 * width * p.Y</c>.</summary>
/// <param name="Axis">X, Y, Z or Index.</param>
/// <param name="Cell">1 for the first cell, and 2 for the second.</param>
/// <param name="Factor">The constant.</param>
/// <param name="Settings">The number of settings.</param>
internal readonly record struct IndexTerm(string Axis, int Cell, long Factor, int Settings);

/// <summary>An index as a sum of coordinates and an offset.</summary>
/// <param name="Terms">The coordinates.</param>
/// <param name="Offset">Null unless it is a constant.</param>
internal sealed record IndexSum(IReadOnlyList<IndexTerm> Terms, long? Offset)
{
    // Values share operands, so a deep one can stand for a vast sum.
    private const int MaxDepth = 8;

    /// <summary>Null if the index is no such sum.</summary>
    public static IndexSum? Of(Value index, int depth = 0) => index.Plain switch
    {
        { Axis: { } axis } coordinate => new([new(axis, coordinate.Cells, Factor: 1, Settings: 0)], Offset: 0),
        { Cells: 0 } offset => new([], offset.Constant as long?),
        _ when depth == MaxDepth => null,
        { Operator: Operator.Add, Operands: [var x, var y] } => Of(x, depth + 1)?.Plus(Of(y, depth + 1)),
        { Operator: Operator.Subtract, Operands: [var x, var y] } => Of(x, depth + 1)?.Plus(Of(y, depth + 1)?.Times(-1)),
        { Operator: Operator.Multiply, Operands: [var x, { Cells: 0 } y] } => Of(x, depth + 1)?.Times(y.Constant as long?),
        { Operator: Operator.Multiply, Operands: [{ Cells: 0 } x, var y] } => Of(y, depth + 1)?.Times(x.Constant as long?),
        _ => null,
    };

    private IndexSum? Plus(IndexSum? other) => other is null ? null : new([.. Terms, .. other.Terms], Offset + other.Offset);

    /// <param name="factor">Null for a setting.</param>
    private IndexSum Times(long? factor)
    {
        IndexTerm Scale(IndexTerm term) =>
            factor is null ? term with { Settings = term.Settings + 1 } : term with { Factor = term.Factor * factor.Value };

        return new([.. Terms.Select(Scale)], Offset == 0 ? 0 : Offset * factor);
    }
}
