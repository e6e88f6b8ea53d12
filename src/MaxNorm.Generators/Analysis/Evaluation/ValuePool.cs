using System.Globalization;
using MaxNorm.Generators.Analysis.Ranges;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace MaxNorm.Generators.Analysis.Evaluation;

/// <summary>Numbers values: the same operation on the same operands gives the same <see cref="Value"/>.</summary>
internal sealed class ValuePool
{
    // Ranges are found by recursion, and a loop can build a value of any depth.
    private const int MaxDepth = 64;

    private readonly Dictionary<(object Head, Value? Operand), Value> values = [];

    /// <summary>The unknown result of an operation, which <paramref name="tag"/> tells from other operations by its equality.</summary>
    public Value Apply(object tag, params IReadOnlyList<Value> operands)
    {
        var value = operands.Aggregate(Intern(tag, null), Intern);
        value.Operands = operands;
        return value;
    }

    /// <summary>The result of an operation that ranges can be followed through.</summary>
    public Value Compute(Operator kind, SpecialType type, object tag, params IReadOnlyList<Value> operands)
    {
        var value = Apply((kind, type, tag), operands);
        (value.Operator, value.Type) = (value.Depth <= MaxDepth ? kind : Operator.Unknown, type);
        return value;
    }

    public Value Binary(BinaryOperatorKind kind, Value left, Value right, SpecialType type, object? tag = null) => kind switch
    {
        BinaryOperatorKind.And or BinaryOperatorKind.ConditionalAnd when type == SpecialType.System_Boolean => And(left, right),
        BinaryOperatorKind.Or or BinaryOperatorKind.ConditionalOr when type == SpecialType.System_Boolean => Or(left, right),
        _ when Folding.Binary(kind, left.Constant, right.Constant, type) is { } folded => Constant(folded),
        _ => Compute(type.IsNumber() || type == SpecialType.System_Boolean ? Operators.Of(kind) : Operator.Unknown, type, (kind, tag), left, right),
    };

    /// <summary>A conversion between two of the built-in numeric types.</summary>
    public Value Convert(Value operand, SpecialType type, bool isChecked) =>
        Folding.Convert(operand.Constant, type) is { } folded ? Constant(folded) : Compute(Operator.Convert, type, isChecked, operand);

    /// <summary>An element, field or property, read from <paramref name="memory"/>. The instance, if any, is the first operand.</summary>
    public Value Load(object tag, IReadOnlyList<Value> operands, Value memory)
    {
        var value = Apply(tag, [.. operands, memory]);
        if (operands is [var outer, _, ..])
            value.Address = new(outer.Address?.Array ?? outer, [.. outer.Address?.Indices ?? [], .. operands.Skip(1)]);
        else if (operands is [var whole])
            value.Address = whole.Address;

        if (operands is [var instance, ..] && operands.Skip(1).All(index => !index.ReadsData))
        {
            int cells = operands.Skip(1).Aggregate(instance.Datum?.Cells ?? 0, (all, index) => all | index.Cells);
            if (cells != 0)
                value.Datum = new(Apply(("source", tag), instance.Datum?.Source ?? instance), cells, memory);
        }

        return value;
    }

    public Value Constant(object? constant)
    {
        object? widened = constant switch
        {
            sbyte or byte or short or ushort or int or uint or long or (ulong and <= long.MaxValue) =>
                System.Convert.ToInt64(constant, CultureInfo.InvariantCulture),
            float single => (double)single,
            double or bool => constant,
            _ => null,
        };

        // As doubles, zeros of either sign would be one key.
        var value = widened is double number ? Apply(("double", BitConverter.DoubleToInt64Bits(number))) : Apply(("constant", widened ?? constant));
        (value.Constant, value.IsNull) = (widened, constant is null);
        return value;
    }

    public Value Nullable(Value content, ITypeSymbol type)
    {
        var value = Apply(("nullable", type), content);
        value.Content = content;
        return value;
    }

    public Value Tuple(IReadOnlyList<Value> elements)
    {
        var value = Apply("tuple", elements);
        value.Elements = elements;
        return value;
    }

    public Value Element(Value tuple, int index)
    {
        if (tuple.Elements is { } elements && index < elements.Count)
            return elements[index];

        var value = Apply(("element", index), tuple);
        value.Datum = tuple.Datum is { } whole ? whole with { Source = Apply(("source", index), whole.Source) } : null;
        return value;
    }

    public Value Select(Value condition, Value whenTrue, Value whenFalse, SpecialType type) =>
        Compute(Operator.Select, type, "select", condition, whenTrue, whenFalse);

    public Value Not(Value operand) => operand.Constant is bool known ? Constant(!known) : Compute(Operator.Not, SpecialType.System_Boolean, "not", operand);

    public Value And(Value left, Value right) => Junction(left, right, decisive: false);

    public Value Or(Value left, Value right) => Junction(left, right, decisive: true);

    private Value Junction(Value left, Value right, bool decisive) => (left.Constant, right.Constant) switch
    {
        (bool known, _) => known == decisive ? left : right,
        (_, bool known) => known == decisive ? right : left,
        _ => Compute(decisive ? Operator.Or : Operator.And, SpecialType.System_Boolean, "junction", left, right),
    };

    private Value Intern(object head, Value? operand)
    {
        if (!values.TryGetValue((head, operand), out var value))
            values[(head, operand)] = value = new Value(head as Value, operand);
        return value;
    }
}
