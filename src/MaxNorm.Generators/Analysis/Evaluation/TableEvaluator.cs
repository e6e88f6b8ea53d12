using MaxNorm.Generators.Model;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.FlowAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace MaxNorm.Generators.Analysis.Evaluation;

/// <summary>Runs a marked method for one combination of labels, down every path that the labels leave open.</summary>
internal sealed class TableEvaluator
{
    // These bound the time for an entry, and the depth of recursion.
    private const int MaxBlocks = 256;
    private const int MaxOperations = 1000;

    private readonly MarkedMethod cost;
    private readonly ValuePool pool;
    private readonly Helpers helpers;
    private readonly int entry;
    private readonly bool takesDeadBranches;
    private readonly Budget budget;
    private readonly List<Exit> exits = [];
    private int blocksLeft = MaxBlocks;

    private TableEvaluator(MarkedMethod cost, ValuePool pool, Helpers helpers, int entry, bool takesDeadBranches)
    {
        (this.cost, this.pool, this.helpers, this.entry) = (cost, pool, helpers, entry);
        this.takesDeadBranches = takesDeadBranches;
        budget = new Budget(cost.Cancellation);
    }

    /// <summary>The method's entries by number, with null for any that is too hard to follow.</summary>
    public static IReadOnlyList<Entry?> Evaluate(MarkedMethod cost, ControlFlowGraph graph) =>
        Evaluate(cost, graph, new ValuePool(), new Helpers(cost, readsBlocks: false), takesDeadBranches: false);

    /// <summary>The same, as one member of a labeler.</summary>
    /// <param name="cost">The method.</param>
    /// <param name="graph">Its body.</param>
    /// <param name="pool">The labeler's values, so that two members read one array as one value.</param>
    /// <param name="helpers">The helpers to follow.</param>
    /// <param name="takesDeadBranches">Whether to follow branches that the ranges rule out, to see what was meant.</param>
    public static IReadOnlyList<Entry?> Evaluate(
        MarkedMethod cost, ControlFlowGraph graph, ValuePool pool, Helpers helpers, bool takesDeadBranches)
    {
        var entries = new Entry?[cost.EntryCount];
        if (cost.Operations.Count > MaxOperations || HasHandlers(graph.Root) || !cost.Walk().All(KnownConstructs.Include))
            return entries;

        var tracked = new TrackedVariables(cost);
        for (int entry = 0; entry < entries.Length; entry++)
        {
            var evaluator = new TableEvaluator(cost, pool, helpers, entry, takesDeadBranches);
            var state = new PathState(pool, tracked, evaluator.budget);
            foreach (var cell in cost.Cells)
                state.Write(cell, pool.Apply(cell).AsCoordinateOf(1 << cell.Ordinal));
            for (int label = 0; label < cost.Labels.Count; label++)
                state.Write(cost.Labels[label], pool.Constant(cost.LabelAt(entry, label)));

            if (evaluator.Run(graph.Blocks[0], state) is { } value)
                entries[entry] = new Entry(value, evaluator.exits);
        }

        return entries;
    }

    private static bool HasHandlers(ControlFlowRegion region) =>
        region.Kind == ControlFlowRegionKind.Try || region.NestedRegions.Any(HasHandlers);

    private Value? Run(BasicBlock? block, PathState state)
    {
        if (block is null || --blocksLeft < 0 || !budget.Spend())
            return null;

        var expressions = new ExpressionEvaluator(pool, state, helpers, budget);
        foreach (var operation in block.Operations)
        {
            if ((operation is IFlowCaptureOperation capture ? capture.Value : operation).Throws())
                return Fail(ExitKind.Throw, operation.Syntax.GetLocation(), state);
            expressions.Evaluate(operation);
        }

        return (block.BranchValue, block.FallThroughSuccessor?.Semantics) switch
        {
            (null, ControlFlowBranchSemantics.Regular) => Run(block.FallThroughSuccessor!.Destination, state),
            ({ } condition, ControlFlowBranchSemantics.Regular) => Branch(block, expressions.Evaluate(condition), state),
            ({ } call, ControlFlowBranchSemantics.Return) when call.Throws() => Fail(ExitKind.Throw, call.Syntax.GetLocation(), state),
            ({ } result, ControlFlowBranchSemantics.Return) => Return(result, expressions.Evaluate(result), state),
            ({ IsImplicit: true, Syntax: SwitchExpressionSyntax unmatched }, ControlFlowBranchSemantics.Throw)
                when block.BranchValue is IObjectCreationOperation => Fail(ExitKind.NoArm, unmatched.SwitchKeyword.GetLocation(), state),
            ({ } exception, ControlFlowBranchSemantics.Throw) => Fail(ExitKind.Throw, ThrowOf(exception).GetLocation(), state),
            _ => null,
        };
    }

    private static SyntaxNode ThrowOf(IOperation exception) =>
        exception.Syntax.FirstAncestorOrSelf<SyntaxNode>(node => node is ThrowExpressionSyntax or ThrowStatementSyntax) ?? exception.Syntax;

    private Value? Branch(BasicBlock block, Value condition, PathState state)
    {
        var (jump, next) = (block.ConditionalSuccessor?.Destination, block.FallThroughSuccessor?.Destination);
        var (ifTrue, ifFalse) = block.ConditionKind == ControlFlowConditionKind.WhenTrue ? (jump, next) : (next, jump);
        if ((takesDeadBranches ? condition.Constant as bool? : state.Trail.Bounds.Truth(condition)) is { } known)
            return Run(known ? ifTrue : ifFalse, state);

        if (Run(ifTrue, state.Fork(condition, true)) is not { } whenTrue || Run(ifFalse, state.Fork(condition, false)) is not { } whenFalse)
            return null;
        return whenTrue == whenFalse ? whenTrue : pool.Apply("if", condition, whenTrue, whenFalse);
    }

    private Value Return(IOperation result, Value value, PathState state)
    {
        if (state.DivisionByZero is { } division)
            return Fail(ExitKind.Throw, division.Syntax.GetLocation(), state);

        var source = state.Source(result);
        if (cost.Form is CostForm.Table or CostForm.Preference)
        {
            // A preference is the table (0, cost), with its label in the place of the zero.
            bool isZero = source is IDefaultValueOperation or IObjectCreationOperation { Arguments.IsEmpty: true }
                || (cost.Form, entry) is (CostForm.Preference, 0);
            value = isZero ? pool.Constant(0) : pool.Element(value, entry);
            var argument = (source as IObjectCreationOperation)?.Arguments.FirstOrDefault(argument => argument.Parameter?.Ordinal == entry);
            source = argument is null ? source : state.Source(argument.Value);
        }

        var exit = new Exit(ExitKind.Return, source.Syntax.GetLocation(), state.Trail, value);
        exits.Add(exit);

        // A cost with one possible value is that constant, and as a cost −0.0 is 0.0.
        return exit.Range.IsPoint ? pool.Constant(exit.Range.Min + 0.0) : value;
    }

    private Value Fail(ExitKind kind, Location location, PathState state)
    {
        exits.Add(new Exit(kind, location, state.Trail));
        return pool.Apply("throw");
    }
}
