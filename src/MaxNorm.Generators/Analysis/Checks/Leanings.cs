using MaxNorm.Generators.Analysis.Evaluation;
using MaxNorm.Generators.Model;
using Microsoft.CodeAnalysis;

namespace MaxNorm.Generators.Analysis.Checks;

internal enum Leaning
{
    Unknown,
    Flat,

    /// <summary>No entry is ever cheaper than the one whose labels are all false.</summary>
    ToFalse,
}

/// <summary>Proves which way a cost member of a labeler with two labels leans.</summary>
internal static class Leanings
{
    public static Leaning Of(ISymbol member, Compilation compilation, CancellationToken cancellation)
    {
        if (CostMark.Of(member) is not { Signature.Form: not CostForm.Preference } mark)
            return Leaning.Unknown;
        if (mark.Signature.Form == CostForm.Constant)
            return Judge(mark.Constants(compilation, cancellation), (x, y) => x.CompareTo(y) == 0, (x, y) => x.CompareTo(y) < 0);

        return TableEvaluator.Evaluate(member, compilation, cancellation) is { } entries && entries.All(entry => entry is { Fault: null })
            ? Judge(entries, (first, other) => first!.Value == other!.Value, (first, other) => first!.Range.Max <= other!.Range.Min)
            : Leaning.Unknown;
    }

    private static Leaning Judge<T>(IReadOnlyList<T>? entries, Func<T, T, bool> isSame, Func<T, T, bool> isNoDearer) => entries switch
    {
        null => Leaning.Unknown,
        _ when entries.All(entry => isSame(entries[0], entry)) => Leaning.Flat,
        _ => entries.All(entry => isSame(entries[0], entry) || isNoDearer(entries[0], entry)) ? Leaning.ToFalse : Leaning.Unknown,
    };
}
