using MaxNorm.Generators.Diagnostics;
using MaxNorm.Generators.Model;
using MaxNorm.Generators.Parsing;
using Microsoft.CodeAnalysis;

namespace MaxNorm.Generators.Analysis;

/// <summary>A cost member of a labeler that fits a form and has a supported cost type.</summary>
internal sealed record CostMark(Mark Mark, Signature Signature)
{
    public static CostMark? Of(ISymbol member) =>
        Mark.On(member).FirstOrDefault(mark => mark.IsCost) is { } mark
        && member.ContainingType.IsLabeler()
        && Signature.Of(mark) is { } signature
        && signature.ValueType.AsCostType() is not null
            ? new(mark, signature)
            : null;

    /// <summary>The entries of a constant table; null if it has errors.</summary>
    public IReadOnlyList<CostConstant>? Constants(Compilation compilation, CancellationToken cancellation)
    {
        var errors = new Reporter(listener: null);
        var entries = ConstantTableParser.Parse(Mark, Signature.ValueType, compilation, errors, cancellation);
        return errors.HasErrors ? null : [.. entries];
    }
}
