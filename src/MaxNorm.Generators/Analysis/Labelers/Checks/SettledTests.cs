using MaxNorm.Generators.Analysis.Checks;
using MaxNorm.Generators.Analysis.Evaluation;
using MaxNorm.Generators.Analysis.Ranges;
using MaxNorm.Generators.Diagnostics;
using MaxNorm.Generators.Parsing;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace MaxNorm.Generators.Analysis.Labelers;

/// <summary>Finds tests in a seed or a mask that the ranges of their operands settle.</summary>
internal static class SettledTests
{
    /// <summary>Reports them, and returns whether they rob the member of a result that it was written to give.</summary>
    public static bool Run(MemberReading member, Verdicts verdicts)
    {
        var settled = member.Steps.Where(IsTestOfData).GroupBy(step => step.Operation.Syntax)
            .Where(runs => Truth(runs.First()) is { } truth && runs.All(run => Truth(run) == truth))
            .Select(runs => runs.First())
            .ToList();
        if (settled.Count == 0)
            return false;

        bool losesResult = member.WrittenEntries() is [var written]
            && new Outcomes(member.Entries![0], heedsRanges: true).Lacks(new Outcomes(written, heedsRanges: false));
        foreach (var test in settled)
        {
            // Careful code tests what it knows: a type's own limit, or what an earlier branch has settled.
            var (isAtLimit, isByPath, hasSetting) = (IsAtLimit(test), IsSettledByPath(test), HasNamedConstant(test));
            if (losesResult ? isAtLimit && hasSetting : isAtLimit || isByPath || hasSetting)
                continue;

            // The last case of a seed is often followed by a fallback that is never meant to be reached.
            bool mayBeLastCase = isByPath && member.Role == Role.Seed && Truth(test) == true;
            bool isSure = losesResult && !isAtLimit && !hasSetting && !mayBeLastCase && test.Call is null;
            Report(test, isSure, verdicts);
        }

        return losesResult;
    }

    private static bool? Truth(Step test) => test.Before.Bounds.Truth(test.Result);

    private static bool IsTestOfData(Step step) => step.Result.ReadsData && step.Operation switch
    {
        IBinaryOperation => step.Result.Operator.IsComparison(),
        IIsPatternOperation => step.Result.Operator != Operator.Unknown,
        _ => false,
    };

    // A named constant may be a setting that switches the test off.
    private static bool HasNamedConstant(Step test) =>
        test.Operation.Descendants().Any(part => part.ConstantValue.HasValue && !part.IsSpeltOut());

    private static Value Subject(Step test) => test.Operands.First(operand => operand.ReadsData);

    private static bool ComparesWithNaN(Step test) => test.Operands.Any(operand => operand.Constant is double.NaN);

    private static bool IsSettledByPath(Step test) => test.Before.Bounds.Anywhere().Truth(test.Result) is null;

    private static bool IsAtLimit(Step test)
    {
        var limits = test.Before.Bounds.Anywhere().Of(Subject(test));
        var bounds = test.Operation is IIsPatternOperation ? test.Result.Parts(new Budget(default)) : test.Operands;
        return bounds.Any(bound => bound.Constant is long or (double and not double.NaN)
            && test.RangeOf(bound).Min is var number
            && (number == limits.Min || number == limits.Max || (number == limits.Max + 1 && Subject(test).Type.IsInteger())));
    }

    private static void Report(Step test, bool isSure, Verdicts verdicts)
    {
        bool isNaNTest = ComparesWithNaN(test);
        string reason = isNaNTest
            ? "NaN is equal to nothing, not even to itself; use IsNaN"
            : $"the value is {Words.Range(test.RangeOf(Subject(test)))} here; check its scale, and the order of the tests";
        var fixData = isNaNTest && test is { Call: null, Result.Operator: Operator.Equal or Operator.NotEqual }
            ? FixData.Of(FixData.Type, Subject(test).Type.Keyword())
            : null;
        var site = test is { Call: null, Operation: IIsPatternOperation { Syntax: not ExpressionSyntax } arm }
            ? arm.Pattern.Syntax
            : test.Site;
        string outcome = Truth(test) == true ? "true" : "false";
        verdicts.ReportFixable(Rules.SettledTest, isSure, site.GetLocation(), fixData, outcome, reason);
    }
}
