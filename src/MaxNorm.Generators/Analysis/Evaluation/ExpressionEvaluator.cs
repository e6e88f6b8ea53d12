using MaxNorm.Generators.Analysis.Ranges;
using MaxNorm.Generators.Parsing;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.FlowAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace MaxNorm.Generators.Analysis.Evaluation;

/// <summary>Evaluates the operations of a basic block, which have no branches left in them.</summary>
internal sealed partial class ExpressionEvaluator(ValuePool pool, PathState state, Helpers helpers, Budget budget)
{
    public Value Evaluate(IOperation operation)
    {
        budget.Spend();
        var value = Dispatch(operation);
        if (value is { Constant: null, Type: SpecialType.None })
            value.Type = operation.Type.Special();
        return value;
    }

    private static bool IsTable(ITypeSymbol? type) =>
        type.Is(KnownTypes.Library, "UnaryTable`1") || type.Is(KnownTypes.Library, "PairTable`1") || type.Is(KnownTypes.Library, "Preference`2");

    private static bool IsNullable(ITypeSymbol? type) => type?.OriginalDefinition.SpecialType == SpecialType.System_Nullable_T;

    private static string Unnamed(IFieldSymbol element) => (element.CorrespondingTupleField ?? element).Name;

    private Value Dispatch(IOperation operation) => operation switch
    {
        { ConstantValue.HasValue: true } => pool.Constant(operation.ConstantValue.Value),
        _ when operation.Variable() is { } variable => Frame?.Read(variable) ?? state.Read(variable),
        IDefaultValueOperation when IsNullable(operation.Type) => pool.Constant(null),
        IInstanceReferenceOperation => pool.Apply("this"),
        IFlowCaptureOperation capture => state.Capture(capture, Evaluate(capture.Value)),
        IFlowCaptureReferenceOperation reference when state.Captured(reference) is { } captured => captured,
        IExpressionStatementOperation statement => Evaluate(statement.Operation),
        IArgumentOperation argument => Evaluate(argument.Value),

        ISimpleAssignmentOperation or IDeconstructionAssignmentOperation => Assignment((IAssignmentOperation)operation),
        ICompoundAssignmentOperation compound => CompoundAssignment(compound),
        IIncrementOrDecrementOperation step => Increment(step),

        IConversionOperation { OperatorMethod: null } conversion => Conversion(conversion),
        IUnaryOperation { OperatorMethod: null, IsLifted: false } unary => Unary(unary),
        IBinaryOperation binary => Binary(binary),
        ITupleOperation tuple => pool.Tuple(Operands(tuple)),
        ITupleBinaryOperation comparison => TupleComparison(comparison),
        IIsPatternOperation test => Pattern(test),

        // Only a helper has these. In the method itself they have become branches.
        IConditionalOperation { WhenFalse: { } otherwise } choice => Select(choice.Condition, choice.WhenTrue, otherwise),

        IFieldReferenceOperation { Instance: { Type: INamedTypeSymbol { IsTupleType: true } tuple } instance } element
            when tuple.TupleElements.Select(Unnamed).ToList().IndexOf(Unnamed(element.Field)) is >= 0 and var index => pool.Element(Evaluate(instance), index),
        IPropertyReferenceOperation { Instance: { } cell } coordinate when cell.Type.IsCell() => Coordinate(coordinate.Property, Evaluate(cell)),
        IMemberReferenceOperation member => Load(member.Member, member),
        IArrayElementReferenceOperation => Load("array", operation),
        IObjectCreationOperation { Arguments.IsEmpty: false, Initializer: null } table when IsTable(table.Type) => pool.Tuple(Operands(table)),
        IInvocationOperation call => Call(call),

        // Only this very operation, on the same operands and memory, is known to do the same again.
        _ => state.Effect(operation, Operands(operation)),
    };

    /// <summary>Evaluates the children as they are written, and lists named arguments in the order of their parameters.</summary>
    private List<Value> Operands(IOperation operation) =>
        [.. operation.ChildOperations
            .Select(child => (Value: Evaluate(child), Place: (child as IArgumentOperation)?.Parameter?.Ordinal ?? -1))
            .OrderBy(operand => operand.Place)
            .Select(operand => operand.Value)];

    private Value Coordinate(IPropertySymbol axis, Value cell)
    {
        var value = pool.Apply(axis, cell);
        if (cell.ReadsData)
            return value;

        value.Axis = cell.Cells == 0 ? null : axis.Name;
        return value.AsCoordinateOf(cell.Cells);
    }

    private Value Load(object tag, IOperation read)
    {
        var operands = Operands(read);
        var value = pool.Load(tag, operands, state.Memory);
        return operands.Count > 1 ? Note(read, value, operands) : value;
    }

    private Value Pattern(IIsPatternOperation test)
    {
        var input = Evaluate(test.Value);
        return Note(test, new PatternMatcher(pool, state).Match(test.Pattern, input), input);
    }

    private Value Select(IOperation condition, IOperation whenTrue, IOperation whenFalse)
    {
        var test = Evaluate(condition);
        return test.Constant is bool known
            ? Evaluate(known ? whenTrue : whenFalse)
            : pool.Select(test, Evaluate(whenTrue), Evaluate(whenFalse), whenTrue.Type.Special());
    }

    private Value Note(IOperation operation, Value result, params IReadOnlyList<Value> operands) => state.Note(operation, Frame?.Call, result, operands);

    private Value Conversion(IConversionOperation conversion)
    {
        var operand = Evaluate(conversion.Operand);
        if (conversion.Conversion.IsIdentity || SymbolEqualityComparer.Default.Equals(conversion.Type, conversion.Operand.Type))
            return operand;
        if (IsNullable(conversion.Type) && operand.IsNull)
            return operand;
        if (IsNullable(conversion.Type) && conversion.Operand.Type is { IsValueType: true } inner && !IsNullable(inner))
            return pool.Nullable(operand, conversion.Type!);
        if (IsNullable(conversion.Type) && operand.Content is { } content)
            return pool.Nullable(content, conversion.Type!);
        if (!conversion.Type.Special().IsNumber() || !conversion.Operand.Type.Special().IsNumber())
        {
            return Folding.Convert(operand.Constant, conversion.Type.Special()) is { } folded
                ? pool.Constant(folded)
                : pool.Apply((conversion.Operand.Type, conversion.Type, conversion.IsChecked, conversion.IsTryCast), operand);
        }

        var result = pool.Convert(operand, conversion.Type.Special(), conversion.IsChecked);
        return conversion.IsImplicit ? result : Note(conversion, result, operand);
    }

    private Value Unary(IUnaryOperation unary)
    {
        var (operand, type) = (Evaluate(unary.Operand), unary.Type.Special());
        return unary.OperatorKind switch
        {
            UnaryOperatorKind.Not => pool.Not(operand),
            UnaryOperatorKind.Minus when Folding.Negate(operand.Constant, type) is { } negated => pool.Constant(negated),
            var kind => pool.Compute(type.IsNumber() ? Operators.Of(kind) : Operator.Unknown, type, (kind, unary.Type), operand),
        };
    }

    private Value Binary(IBinaryOperation binary)
    {
        var (left, right) = (Evaluate(binary.LeftOperand), Evaluate(binary.RightOperand));
        return binary is { OperatorMethod: null, IsLifted: false }
            ? Arithmetic(binary, binary.OperatorKind, left, right, binary.Type)
            : Note(binary, state.Effect(binary, left, right), left, right);
    }

    private Value Arithmetic(IOperation operation, BinaryOperatorKind kind, Value left, Value right, ITypeSymbol? declared)
    {
        if (kind is BinaryOperatorKind.Divide or BinaryOperatorKind.Remainder && declared.Special().IsInteger() && state.Trail.Bounds.Of(right).Is(0))
            state.DivisionByZero ??= Frame?.Call ?? operation;

        // Only an assignment such as += has a narrow type, and it computes in int.
        var type = declared.Special().IsNarrow() ? SpecialType.System_Int32 : declared.Special();
        var result = Note(operation, pool.Binary(kind, left, right, type, type == SpecialType.None ? declared : null), left, right);
        return type == declared.Special() ? result : Note(operation, pool.Convert(result, declared.Special(), isChecked: false), result);
    }

    private Value TupleComparison(ITupleBinaryOperation comparison)
    {
        var (left, right) = (Evaluate(comparison.LeftOperand), Evaluate(comparison.RightOperand));
        if (left.Elements is null || right.Elements is null || left.Elements.Concat(right.Elements).Any(element => element.Constant is null))
            return state.Effect(comparison, left, right);

        var equal = left.Elements.Zip(right.Elements, (x, y) => pool.Binary(BinaryOperatorKind.Equals, x, y, SpecialType.System_Boolean)).Aggregate(pool.And);
        return comparison.OperatorKind == BinaryOperatorKind.Equals ? equal : pool.Not(equal);
    }
}
