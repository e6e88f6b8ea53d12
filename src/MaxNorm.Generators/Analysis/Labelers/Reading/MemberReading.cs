using MaxNorm.Generators.Analysis.Evaluation;
using MaxNorm.Generators.Analysis.Ranges;
using MaxNorm.Generators.Model;
using MaxNorm.Generators.Parsing;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.FlowAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace MaxNorm.Generators.Analysis.Labelers;

/// <summary>What is known of one marked member of a well-formed labeler.</summary>
internal sealed class MemberReading
{
    private readonly Mark mark;
    private readonly Func<bool, IReadOnlyList<Entry?>>? evaluate;
    private readonly Func<IReadOnlyList<Entry?>>? evaluatePlainly;

    public MemberReading(Mark mark, ValuePool pool, Compilation compilation, CancellationToken cancellation)
    {
        (this.mark, Signature) = (mark, Signature.Of(mark)!);
        if (Signature.Form == CostForm.Constant)
        {
            Constants = new CostMark(mark, Signature).Constants(compilation, cancellation);
            return;
        }

        var symbol = ((IMethodSymbol)mark.Member).PartialImplementationPart ?? (IMethodSymbol)mark.Member;
        if (symbol.DeclaringSyntaxReferences is not [var reference]
            || compilation.GetSemanticModel(reference.SyntaxTree).GetOperation(reference.GetSyntax(cancellation), cancellation)
                is not IMethodBodyOperation body
            || MarkedMethod.Of(symbol, mark.Role, Signature.Form, body, cancellation) is not { IsReplaceable: false } method)
        {
            return;
        }

        var (graph, helpers) = (ControlFlowGraph.Create(body, cancellation), new Helpers(method, readsBlocks: true));
        evaluate = takesDeadBranches => TableEvaluator.Evaluate(method, graph, pool, helpers, takesDeadBranches);
        evaluatePlainly = () => TableEvaluator.Evaluate(method, graph);
        Method = method;
        Entries = Complete(evaluate(false));
        Steps = [.. Entries?.SelectMany(entry => entry.Steps()) ?? []];
        Reads = [.. Steps.GroupBy(step => (step.Site, step.Result)).Select(runs => ArrayRead.Of(runs.First())).OfType<ArrayRead>()];
    }

    public Role Role => mark.Role;

    public string Name => mark.Member.Name;

    public Location Location => mark.Member.NameLocation();

    public Signature Signature { get; }

    /// <summary>Null for a constant table, and for a body that is not the one that runs or is too large.</summary>
    public MarkedMethod? Method { get; }

    /// <summary>A method's entries; null unless each was followed to a result.</summary>
    public IReadOnlyList<Entry>? Entries { get; }

    public IReadOnlyList<CostConstant>? Constants { get; }

    public IReadOnlyList<Step> Steps { get; } = [];

    /// <summary>Its reads of arrays at a cell.</summary>
    public IReadOnlyList<ArrayRead> Reads { get; } = [];

    public bool ReadsData => Entries?.SelectMany(entry => entry.Returns).Any(exit =>
        (exit.Result!.Content ?? exit.Result).ReadsData || exit.Trail.Choices.Any(choice => choice.Condition.ReadsData)) == true;

    /// <summary>For a pairwise method whose cost depends only on whether the labels differ, its two entries.</summary>
    public (Entry Same, Entry Differ)? Cut => Entries switch
    {
        _ when Role != Role.Pairwise => null,
        [var same, var differ] => (same, differ),
        [var c00, var c01, var c10, var c11] when c00.Value == c11.Value && c01.Value == c10.Value => (c00, c01),
        _ => null,
    };

    /// <summary>The ranges of those two entries, also for a constant table.</summary>
    public (Interval Same, Interval Differ)? CutRanges => Constants switch
    {
        [var c00, var c01, var c10, var c11] when c00.CompareTo(c11) == 0 && c01.CompareTo(c10) == 0 =>
            (Interval.Of(c00.ToDouble()), Interval.Of(c01.ToDouble())),
        _ => Cut is var (same, differ) ? (same.Range, differ.Range) : null,
    };

    public bool AlwaysAttracts => CutRanges is var (same, differ) && differ.Min > same.Max;

    public bool NeverRepels => CutRanges is var (same, differ) && differ.Min >= same.Max;

    /// <summary>The entries with the paths that the ranges rule out, which show what the author expected to happen.</summary>
    public IReadOnlyList<Entry>? WrittenEntries() => evaluate is null ? null : Complete(evaluate(true));

    /// <summary>The entries if only those helpers are followed that are one expression with no branch.</summary>
    public IReadOnlyList<Entry>? PlainEntries() => evaluatePlainly is null ? null : Complete(evaluatePlainly());

    private static List<Entry>? Complete(IReadOnlyList<Entry?> entries) =>
        entries.All(entry => entry is { Fault: null }) ? [.. entries.OfType<Entry>()] : null;
}
