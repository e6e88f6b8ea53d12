using MaxNorm.Generators.Analysis.Checks;
using MaxNorm.Generators.Analysis.Evaluation;
using MaxNorm.Generators.Analysis.Ranges;
using MaxNorm.Generators.Parsing;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace MaxNorm.Generators.Analysis.Labelers;

/// <summary>What a datum is in every cell that a mask keeps: one value, or one that is not finite.</summary>
/// <param name="Tested">The datum, or whatever else is tested.</param>
/// <param name="Text">The value, for a message.</param>
/// <param name="MayBeNaN">Whether NaN is kept.</param>
/// <param name="Site">The test.</param>
/// <param name="IsWholeMask">Whether the mask returns just that test.</param>
internal sealed record KeptValue(Value Tested, string Text, bool MayBeNaN, SyntaxNode Site, bool IsWholeMask)
{
    public static IEnumerable<KeptValue> In(MemberReading mask, Entry entry)
    {
        List<KeptValue> singles = [];
        foreach (var test in mask.Steps)
        {
            if (OnlyValue(test) is not { } value || !IsNeeded(test.Result, entry))
                continue;

            bool isWholeMask = test.Call is null && test.Result == entry.Value;
            singles.Add(new(Unwidened(test.Operands[0]), Words.Number(value), double.IsNaN(value), test.Site, isWholeMask));
        }

        var others = mask.Steps.Where(step => TestName(step) is not null)
            .GroupBy(test => Unwidened(test.Operands[0]))
            .Where(tests => !singles.Any(single => single.Tested == tests.Key))
            .Select(tests => NotFinite(tests.Key, [.. tests], entry));
        return singles.Concat(others.OfType<KeptValue>());
    }

    /// <summary>Whether the mask is true only where the test is.</summary>
    private static bool IsNeeded(Value test, Entry mask) =>
        mask.Returns.Where(exit => !exit.Range.Is(0)).ToList() is { Count: > 0 } keeping
        && keeping.All(exit => exit.Trail.Bounds.Assume(exit.Result!, true).Truth(test) == true);

    /// <summary>The one value of its first operand that passes a test; null if there are more.</summary>
    private static double? OnlyValue(Step test) => TestName(test) switch
    {
        "IsNaN" => double.NaN,
        "IsInfinity" => double.PositiveInfinity,
        _ when test is { Result.Operator: Operator.Equal, Operands: [_, { Constant: long or double } constant] } =>
            test.RangeOf(constant).Min,
        _ => null,
    };

    /// <summary>The name of the method, if the step asks whether a number is finite, infinite or NaN.</summary>
    private static string? TestName(Step step) =>
        step is { Operands: [_], Operation: IInvocationOperation { TargetMethod: var method } }
        && method.Name is "IsNaN" or "IsFinite" or "IsInfinity" or "IsPositiveInfinity" or "IsNegativeInfinity"
        && method.IsIn("System")
            ? method.Name
            : null;

    private static KeptValue? NotFinite(Value tested, List<Step> tests, Entry mask)
    {
        // A finite number passes one of the tests, and NaN another.
        bool KeepsNoneThatPass(string name)
        {
            var facts = tests.Aggregate(
                tests[0].Before.Bounds.Anywhere(), (bounds, test) => bounds.Assume(test.Result, TestName(test) == name));
            return Probe.Range(mask, facts).Is(0);
        }

        if (!KeepsNoneThatPass("IsFinite") || KeepsNoneThatPass("IsNaN"))
            return null;

        var site = tests[0].Site;
        while (site.Parent?.Kind() is SyntaxKind.LogicalNotExpression or SyntaxKind.ParenthesizedExpression
            or SyntaxKind.LogicalOrExpression or SyntaxKind.BitwiseOrExpression)
        {
            site = site.Parent;
        }

        bool isWholeMask = tests[0].Call is null && site.Parent is ArrowExpressionClauseSyntax;
        return new(tested, "NaN or infinite", MayBeNaN: true, site, isWholeMask);
    }

    private static Value Unwidened(Value value) =>
        value.Plain is { Operator: Operator.Convert, IsFloating: true, Operands: [var single] } ? single.Plain : value.Plain;
}
