using MaxNorm.Generators.Model;
using MaxNorm.Generators.Parsing;
using Microsoft.CodeAnalysis;

namespace MaxNorm.Generators.Analysis;

/// <summary>A well-formed cost method with a body.</summary>
/// <param name="Symbol">The method.</param>
/// <param name="Role">Whether it is unary or pairwise.</param>
/// <param name="Form">How it gives its entries.</param>
/// <param name="Operations">Every operation of its body, parents before children.</param>
/// <param name="Cancellation">Stops its analysis.</param>
internal sealed record CostMethod(IMethodSymbol Symbol, Role Role, CostForm Form, IReadOnlyList<IOperation> Operations, CancellationToken Cancellation)
{
    /// <summary>The operations, for a loop that does much for each and so must heed cancellation.</summary>
    public IEnumerable<IOperation> Walk()
    {
        foreach (var operation in Operations)
        {
            Cancellation.ThrowIfCancellationRequested();
            yield return operation;
        }
    }

    /// <summary>The label parameters; a whole-table method has none.</summary>
    public IReadOnlyList<IParameterSymbol> Labels { get; } = [.. Symbol.Parameters.Where(parameter => parameter.Type.IsBool())];

    /// <summary>How many labels pick an entry.</summary>
    public int LabelCount => Role == Role.Unary || Form == CostForm.Differ ? 1 : 2;

    /// <summary>Entries are numbered in binary by their labels, the first label highest.</summary>
    public int EntryCount => 1 << LabelCount;

    /// <summary>The bit that a label has in an entry's number.</summary>
    public int BitOf(int label) => 1 << (LabelCount - 1 - label);

    public bool LabelAt(int entry, int label) => (entry & BitOf(label)) != 0;

    /// <summary>Names some entries for a message.</summary>
    public string Describe(IReadOnlyList<int> entries) =>
        entries.Count == EntryCount ? "any labels" : string.Join(" or ", entries.Select(Describe));

    private string Describe(int entry)
    {
        var labels = Enumerable.Range(0, LabelCount)
            .Select(label => (Labels.Count > 0 ? Labels[label].Name + ": " : "") + (LabelAt(entry, label) ? "true" : "false"));
        return $"({string.Join(", ", labels)})";
    }
}
