using System.Collections.Immutable;
using MaxNorm.Generators.Analysis.Labelers;
using MaxNorm.Generators.Diagnostics;
using MaxNorm.Generators.Parsing;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Operations;

namespace MaxNorm.Generators.Analysis;

/// <summary>Finds a <c>GridSize</c> whose lengths are in the wrong order. With square data that does no harm.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class SizeAnalyzer : DiagnosticAnalyzer
{
    private static readonly string[] Axes = ["X", "Y", "Z"];

    /// <summary>For each axis, what people call its length.</summary>
    private static readonly string[][] Names = [["width", "w", "cols", "columns"], ["height", "h", "rows"], ["depth", "slices"]];

    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics { get; } = ImmutableArray.Create(Rules.SizeOrder);

    public override void Initialize(AnalysisContext context)
    {
        context.EnableConcurrentExecution();
        context.ConfigureGeneratedCodeAnalysis(GeneratedCodeAnalysisFlags.None);
        context.RegisterOperationAction(AnalyzeCreation, OperationKind.ObjectCreation);
    }

    private static void AnalyzeCreation(OperationAnalysisContext context)
    {
        if (context.Operation is not IObjectCreationOperation size || !size.Type.Is(KnownTypes.Library, "GridSize"))
            return;

        List<IOperation> lengths =
        [
            .. size.Arguments.Where(argument => argument.ArgumentKind == ArgumentKind.Explicit)
                .OrderBy(argument => argument.Parameter?.Ordinal)
                .Select(argument => argument.Value),
        ];
        var verdicts = new Verdicts(context.ReportDiagnostic);
        if (lengths.Count >= 2 && !CheckDimensions(size, lengths, context, verdicts))
            CheckNames(size, lengths, verdicts);
    }

    /// <summary>Compares lengths of one array with how labelers read it, and returns whether any does.</summary>
    private static bool CheckDimensions(
        IObjectCreationOperation size, List<IOperation> lengths, OperationAnalysisContext context, Verdicts verdicts)
    {
        var measured = lengths.Select(ArrayLength.Of).ToList();
        if (measured[0]?.Array is not { } array || !measured.All(length => length?.IsOf(array) == true))
            return false;

        var reads = Readers(size, array, context)
            .SelectMany(reader => reader.Reads.Select(read => (reader.Labeler, Read: read)))
            .ToList();
        List<int> Sources(ArrayRead read) =>
            [.. Axes.Take(lengths.Count).Select(axis => measured.FindIndex(length => length!.Dimension == read.DimensionOf(axis)))];

        var wrong = reads.Where(found => Sources(found.Read) is var order && IsOtherOrder(order)).ToList();
        if (wrong.Count > 0 && wrong.Count == reads.Count)
        {
            var (labeler, read) = wrong[0];
            string reason = $"'{labeler.Name}' reads '{array.Name}' as {read.Order()}";
            Report(size, Sources(read), reason, verdicts);
        }

        return reads.Count > 0;
    }

    // Whoever stores a picture by columns may turn it on purpose, so names alone prove nothing.
    private static void CheckNames(IObjectCreationOperation size, List<IOperation> lengths, Verdicts verdicts)
    {
        var names = lengths.Select(length => length.WithoutConversions().Named()?.Name.TrimStart('_').ToLowerInvariant()).ToList();
        List<int> sources = [.. Names.Take(lengths.Count).Select(synonyms => names.FindIndex(synonyms.Contains))];
        if (IsOtherOrder(sources))
            Report(size, sources, "the names of these lengths say otherwise", verdicts);
    }

    private static bool IsOtherOrder(List<int> sources) =>
        !sources.Contains(-1) && !sources.SequenceEqual(Enumerable.Range(0, sources.Count));

    private static void Report(IObjectCreationOperation size, List<int> sources, string reason, Verdicts verdicts)
    {
        bool isInOrder = size.Arguments.Select(argument => argument.Parameter?.Ordinal).SequenceEqual([0, 1, 2]);
        var fixData = isInOrder ? FixData.Of(FixData.Order, string.Concat(sources)) : null;
        verdicts.ReportFixable(Rules.SizeOrder, isSure: false, size.Syntax.GetLocation(), fixData, reason);
    }

    /// <summary>The labelers that hold the array: the one around this code, and those that it makes with the array.</summary>
    private static IEnumerable<(INamedTypeSymbol Labeler, IEnumerable<ArrayRead> Reads)> Readers(
        IOperation size, ISymbol array, OperationAnalysisContext context)
    {
        var made =
            from creation in size.Root().Descendants().OfType<IObjectCreationOperation>()
            from argument in creation.Arguments
            where SymbolEqualityComparer.Default.Equals(argument.Value.WithoutConversions().Named(), array)
            select (Type: creation.Type as INamedTypeSymbol, Holder: (ISymbol?)argument.Parameter);
        return
            from owner in made.Append((Type: context.ContainingSymbol.ContainingType, Holder: array))
            where owner.Type is not null && owner.Holder is not null
            let labeler = LabelerReading.Of(owner.Type.OriginalDefinition, context.Compilation, context.CancellationToken)
            where labeler is not null
            select (labeler.Type, labeler.Members.SelectMany(member => member.Reads).Where(read => read.IsFrom(owner.Holder)));
    }
}
