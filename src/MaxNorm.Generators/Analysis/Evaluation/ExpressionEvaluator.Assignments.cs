using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace MaxNorm.Generators.Analysis.Evaluation;

internal sealed partial class ExpressionEvaluator
{
    // The places are found before the value, and once only: their indices may have effects.
    private Value Assignment(IAssignmentOperation assignment)
    {
        var store = Locate(assignment.Target, assignment.Value.Type);
        var value = Evaluate(assignment.Value);
        store(value);
        return value;
    }

    private Value CompoundAssignment(ICompoundAssignmentOperation compound)
    {
        var (before, operand) = (Evaluate(compound.Target), Evaluate(compound.Value));
        var after = compound is { OperatorMethod: null, IsLifted: false, InConversion.IsUserDefined: false }
            ? Arithmetic(compound, compound.OperatorKind, before, operand, compound.Type)
            : state.Effect(compound, before, operand);
        return Replace(compound.Target, before, after);
    }

    private Value Increment(IIncrementOrDecrementOperation step)
    {
        var before = Evaluate(step.Target);
        var kind = step.Kind == OperationKind.Increment ? BinaryOperatorKind.Add : BinaryOperatorKind.Subtract;
        var after = step.OperatorMethod is null ? Arithmetic(step, kind, before, pool.Constant(1), step.Type) : state.Effect(step, before);
        Replace(step.Target, before, after);
        return step.IsPostfix ? before : after;
    }

    /// <summary>Evaluates what picks the place, and returns how to store a value of type <paramref name="given"/> there.</summary>
    private Action<Value> Locate(IOperation target, ITypeSymbol? given)
    {
        switch (state.Source(target))
        {
            case IDeclarationExpressionOperation declaration:
                return Locate(declaration.Expression, given);
            case ITupleOperation tuple:
                var parts = tuple.Elements.Select((element, index) => LocateElement(element, given, index)).ToList();
                return whole => parts.ForEach(store => store(whole));
            case IDiscardOperation:
                return _ => { };
            case var place:
                var before = place.Variable() is null ? Evaluate(target) : null;
                return value => Replace(target, before, value);
        }
    }

    // A deconstruction shows neither its conversions nor its call of Deconstruct.
    private Action<Value> LocateElement(IOperation target, ITypeSymbol? whole, int index)
    {
        var given = whole is INamedTypeSymbol { IsTupleType: true } tuple && index < tuple.TupleElements.Length ? tuple.TupleElements[index].Type : null;
        var store = Locate(target, given);
        return SymbolEqualityComparer.Default.Equals(given, target.Type)
            ? value => store(pool.Element(value, index))
            : value => store(state.Effect(target, value));
    }

    private Value Replace(IOperation target, Value? before, Value after)
    {
        if (state.Source(target).Variable() is { } variable)
            state.Write(variable, after);
        else
            state.Effect("store", before!, after);
        return after;
    }
}
