using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace MaxNorm.Generators.Analysis.Labelers;

/// <summary>The length of one dimension of an array, such as <c>image.GetLength(1)</c> or <c>rows[0].Length</c>.</summary>
internal sealed record ArrayLength(ISymbol Array, int Dimension)
{
    /// <summary>The length that an expression is, directly or through a local that is set once.</summary>
    public static ArrayLength? Of(IOperation length) => length switch
    {
        ILocalReferenceOperation local => InitializerOf(local) is { } value and not ILocalReferenceOperation ? Of(value) : null,
        IInvocationOperation
        {
            TargetMethod.Name: "GetLength",
            Instance: { Type: IArrayTypeSymbol } array,
            Arguments: [{ Value.ConstantValue.Value: int dimension }],
        } => OfRow(array, dimension),
        IPropertyReferenceOperation { Property.Name: "Length", Instance: { Type: IArrayTypeSymbol { Rank: 1 } } array } =>
            OfRow(array, 0),
        _ => null,
    };

    public bool IsOf(ISymbol array) => SymbolEqualityComparer.Default.Equals(Array, array);

    private static ArrayLength? OfRow(IOperation row, int dimension) => row switch
    {
        IArrayElementReferenceOperation element => OfRow(element.ArrayReference, dimension + element.Indices.Length),
        _ => row.Named() is { } array ? new(array, dimension) : null,
    };

    private static IOperation? InitializerOf(ILocalReferenceOperation local)
    {
        var parts = local.Root().Descendants().ToList();
        bool IsTheLocal(ISymbol? symbol) => SymbolEqualityComparer.Default.Equals(symbol, local.Local);
        bool MayChange(IOperation use) =>
            use.IsAssigned() || use.Parent is IArgumentOperation { Parameter.RefKind: not RefKind.None };

        return parts.Any(part => IsTheLocal(part.Variable()) && MayChange(part))
            ? null
            : parts.OfType<IVariableDeclaratorOperation>().FirstOrDefault(declared => IsTheLocal(declared.Symbol))?.Initializer?.Value;
    }
}
