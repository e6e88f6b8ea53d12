using MaxNorm.Generators.Analysis.Evaluation;
using MaxNorm.Generators.Analysis.Ranges;
using MaxNorm.Generators.Diagnostics;
using MaxNorm.Generators.Parsing;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Operations;
using static Microsoft.CodeAnalysis.Operations.BinaryOperatorKind;

namespace MaxNorm.Generators.Analysis.Checks;

/// <summary>Finds operators that cannot be meant for their operands: a cell compared with itself, and a caret taken for a power.</summary>
internal sealed class OperandChecks(MarkedMethod cost, Findings findings)
{
    /// <summary>Finds sides that are written alike, even in a method that is too hard to evaluate.</summary>
    public void CheckText()
    {
        foreach (var binary in cost.Walk().OfType<IBinaryOperation>().Where(Compares))
        {
            if (SyntaxFactory.AreEquivalent(binary.LeftOperand.Syntax, binary.RightOperand.Syntax)
                && binary.LeftOperand.DescendantsAndSelf().ToList() is var parts
                && parts.All(OnlyReads)
                && parts.Any(part => part.Variable() is IParameterSymbol cell && cell.Type.IsCell())
                && CostPath.Includes(binary, cost))
            {
                ReportSelf(binary.Syntax, binary);
            }
        }
    }

    /// <summary>Judges one operation by all of its runs.</summary>
    public void Check(IReadOnlyList<Step> runs)
    {
        var first = runs[0];
        bool compares = first.Operation switch
        {
            IBinaryOperation binary => Compares(binary) && (first.Call is null || IgnoresACell()),
            IInvocationOperation call => Compares(call),
            _ => false,
        };
        if (compares && runs.All(run => run.Operands is [.., var x, var y] && x.Plain == y.Plain && x.Cells != 0))
            ReportSelf(first.Site, first.Operation);
        else if (first is { Call: null, Operation: IBinaryOperation { OperatorKind: ExclusiveOr } caret } && runs.All(run => IsMeantToSquare(caret, run)))
            findings.Report(Rules.CaretIsNoPower, first.Site, []);
    }

    // Equality with itself is the old test for NaN.
    private static bool Compares(IBinaryOperation binary) => binary.OperatorKind switch
    {
        BinaryOperatorKind.Equals or NotEquals =>
            binary.LeftOperand.Type is { } type && !(type.ArgumentOf("System", "Nullable`1") ?? type).SpecialType.IsFloating(),
        var kind => kind is Subtract or ExclusiveOr or LessThan or LessThanOrEqual or GreaterThan or GreaterThanOrEqual,
    };

    private static bool OnlyReads(IOperation part) =>
        part is ILiteralOperation or ILocalReferenceOperation or IParameterReferenceOperation or IInstanceReferenceOperation or IMemberReferenceOperation
            or IArrayElementReferenceOperation or IInvocationOperation or IArgumentOperation { Parameter.RefKind: RefKind.None or RefKind.In }
            or IConversionOperation or IBinaryOperation;

    // In d ^ 2 + e ^ 2 the sum binds first, so only the token after the caret tells.
    private static bool IsMeantToSquare(IBinaryOperation caret, Step run) =>
        caret.RightOperand.Syntax.GetFirstToken().Text == "2" && run.Operands[0].Plain is { Operator: Operator.Subtract or Operator.Abs, Cells: not 0 };

    private bool Compares(IInvocationOperation call) => call switch
    {
        { TargetMethod.Name: "Equals" or "CompareTo", Instance: not null, Arguments.Length: 1 } => true,
        { Arguments.Length: not 2 } => false,
        { TargetMethod.Name: "Min" or "Max" or "Distance" or "DistanceSquared" or "Subtract" } => true,
        _ => call.Arguments.All(argument => argument.Value.Type.IsCell()) && IgnoresACell(),
    };

    private bool IgnoresACell() => cost.Cells.Count == 2 && !cost.Cells.All(cost.Uses);

    private void ReportSelf(SyntaxNode site, IOperation comparison)
    {
        string outcome = (comparison as IBinaryOperation)?.OperatorKind switch
        {
            Subtract or ExclusiveOr when !comparison.Type.IsBool() => "is always 0",
            BinaryOperatorKind.Equals or LessThanOrEqual or GreaterThanOrEqual => "is always true",
            null => "compares nothing",
            _ => "is always false",
        };
        findings.Report(Rules.SelfComparison, site, [], outcome);
    }
}
