using MaxNorm.Generators.Analysis.Ranges;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace MaxNorm.Generators.Analysis.Evaluation;

/// <summary>Evaluates whether a value matches a pattern, and binds the variables that the pattern declares.</summary>
internal sealed class PatternMatcher(ValuePool pool, PathState state)
{
    public Value Match(IPatternOperation pattern, Value input) => pattern switch
    {
        IDiscardPatternOperation => pool.Constant(true),
        IDeclarationPatternOperation { MatchesNull: true } declaration => Bind(declaration.DeclaredSymbol, input),
        IConstantPatternOperation constant when constant.Value.ConstantValue is { HasValue: true, Value: not (null or float.NaN or double.NaN) } =>
            Compare(BinaryOperatorKind.Equals, input, constant.Value),
        IRelationalPatternOperation relation => Compare(relation.OperatorKind, input, relation.Value),
        INegatedPatternOperation negation => pool.Not(Match(negation.Pattern, input)),
        IBinaryPatternOperation { OperatorKind: BinaryOperatorKind.And } both => pool.And(Match(both.LeftPattern, input), Match(both.RightPattern, input)),
        IBinaryPatternOperation either => pool.Or(Match(either.LeftPattern, input), Match(either.RightPattern, input)),
        IRecursivePatternOperation { InputType.IsTupleType: true, PropertySubpatterns.IsEmpty: true, DeconstructSymbol: null } tuple =>
            tuple.DeconstructionSubpatterns
                .Select((element, index) => Match(element, pool.Element(input, index)))
                .Aggregate(Bind(tuple.DeclaredSymbol, input), pool.And),
        _ => Unknown(pattern, input),
    };

    private Value Compare(BinaryOperatorKind kind, Value input, IOperation constant)
    {
        var bound = pool.Constant(constant.ConstantValue.Value);

        // Against an object, the pattern tests the type too.
        return input.Constant is not null || input.Type == constant.Type.Special()
            ? pool.Binary(kind, input, bound, SpecialType.System_Boolean, ("pattern", constant.Type))
            : pool.Apply(("pattern", kind, constant.Type), input, bound);
    }

    private Value Bind(ISymbol? variable, Value input)
    {
        if (variable is not null)
            state.Write(variable, input);
        return pool.Constant(true);
    }

    private Value Unknown(IPatternOperation pattern, Value input)
    {
        var result = pool.Apply(pattern, input, state.Memory);
        foreach (var part in pattern.DescendantsAndSelf())
        {
            var declared = part switch
            {
                IDeclarationPatternOperation declaration => declaration.DeclaredSymbol,
                IRecursivePatternOperation recursive => recursive.DeclaredSymbol,
                IListPatternOperation list => list.DeclaredSymbol,
                _ => null,
            };
            Bind(declared, pool.Apply(part, result));
        }

        return result;
    }
}
