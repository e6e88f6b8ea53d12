using MaxNorm.Generators.Model;
using MaxNorm.Generators.Parsing;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace MaxNorm.Generators.Analysis;

/// <summary>A well-formed cost, seed or mask method with a body. A seed or a mask has one entry.</summary>
/// <param name="Symbol">The method.</param>
/// <param name="Role">What it does for its labeler.</param>
/// <param name="Form">How it gives its entries.</param>
/// <param name="Operations">Every operation of its body, parents before children.</param>
/// <param name="Cancellation">Stops its analysis.</param>
internal sealed record MarkedMethod(IMethodSymbol Symbol, Role Role, CostForm Form, IReadOnlyList<IOperation> Operations, CancellationToken Cancellation)
{
    // Some checks take time that is quadratic in a method's size.
    private const int MaxOperations = 3000;

    /// <summary>The method with this body, unless it is no well-formed cost, has errors, or is too large to read.</summary>
    public static MarkedMethod? OfCost(ISymbol member, IOperation body, CancellationToken cancellation)
    {
        cancellation.ThrowIfCancellationRequested();
        return member is IMethodSymbol method && CostMark.Of(method) is var (mark, signature)
            ? Of(method, mark.Role, signature.Form, body, cancellation)
            : null;
    }

    /// <summary>The same for a method that is known to be well formed.</summary>
    public static MarkedMethod? Of(IMethodSymbol method, Role role, CostForm form, IOperation body, CancellationToken cancellation)
    {
        if (body.Syntax.ContainsDiagnostics)
            return null;

        var operations = body.Descendants().Take(MaxOperations + 1).ToList();
        return operations.Count > MaxOperations || operations.Any(operation => operation is IInvalidOperation)
            ? null
            : new(method, role, form, operations, cancellation);
    }

    /// <summary>The operations, for a loop that does much for each and so must heed cancellation.</summary>
    public IEnumerable<IOperation> Walk()
    {
        foreach (var operation in Operations)
        {
            Cancellation.ThrowIfCancellationRequested();
            yield return operation;
        }
    }

    public IReadOnlyList<IParameterSymbol> Cells { get; } = [.. Symbol.Parameters.Where(parameter => parameter.Type.IsCell())];

    /// <summary>Whether the body is only a default, so that the one that runs may be any other.</summary>
    public bool IsReplaceable => Symbol.IsVirtual || (Symbol is { IsOverride: true, IsSealed: false } && Symbol.ContainingType.IsAbstract);

    /// <summary>The label parameters; a whole-table method has none.</summary>
    public IReadOnlyList<IParameterSymbol> Labels { get; } = [.. Symbol.Parameters.Where(parameter => parameter.Type.IsBool())];

    /// <summary>How many labels pick an entry.</summary>
    public int LabelCount => Role is Role.Seed or Role.Mask ? 0 : Role == Role.Unary || Form == CostForm.Differ ? 1 : 2;

    /// <summary>Entries are numbered in binary by their labels, the first label highest.</summary>
    public int EntryCount => 1 << LabelCount;

    public bool Uses(IParameterSymbol parameter) => Operations.Any(operation => SymbolEqualityComparer.Default.Equals(operation.Variable(), parameter));

    /// <summary>The bit that a label has in an entry's number.</summary>
    public int BitOf(int label) => 1 << (LabelCount - 1 - label);

    public bool LabelAt(int entry, int label) => (entry & BitOf(label)) != 0;

    /// <summary>Names some entries for a message.</summary>
    public string Describe(IReadOnlyList<int> entries) =>
        entries.Count == EntryCount ? "any labels" : string.Join(" or ", entries.Select(Describe));

    private string Describe(int entry)
    {
        if (Form == CostForm.Preference)
            return entry == 0 ? "its own label" : "any other label";

        var labels = Enumerable.Range(0, LabelCount)
            .Select(label => (Labels.Count > 0 ? Labels[label].Name + ": " : "") + (LabelAt(entry, label) ? "true" : "false"));
        return $"({string.Join(", ", labels)})";
    }
}
