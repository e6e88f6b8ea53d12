using MaxNorm.Generators.Analysis.Ranges;
using Microsoft.CodeAnalysis;

namespace MaxNorm.Generators.Analysis.Evaluation;

/// <summary>
/// What an expression evaluates to: a constant, a tuple, or something unknown. Values come from a
/// <see cref="ValuePool"/>, so one object means provably one value, while two objects prove nothing.
/// </summary>
/// <param name="rest">The same operation on all of the operands but the last.</param>
/// <param name="last">The last operand.</param>
internal sealed class Value(Value? rest, Value? last)
{
    private readonly bool operandsReadData = rest?.operandsReadData == true || last?.ReadsData == true;
    private bool isCoordinate;

    /// <summary>A <see cref="bool"/>, a <see cref="long"/> for any integer or a <see cref="double"/> for any floating-point number.</summary>
    public object? Constant { get; set; }

    /// <summary>The elements of a tuple, or the entries of a table.</summary>
    public IReadOnlyList<Value>? Elements { get; set; }

    /// <summary>Its type, unless it is a constant, which serves every type that holds it.</summary>
    public SpecialType Type { get; set; }

    public Operator Operator { get; set; }

    /// <summary>All that it is computed from, whether or not the operator is known.</summary>
    public IReadOnlyList<Value> Operands { get; set; } = [];

    public int Depth { get; } = Math.Max(rest?.Depth ?? 0, last is null ? 0 : last.Depth + 1);

    /// <summary>The cells that it may depend on: 1 for the first, 2 for the second.</summary>
    public int Cells { get; private set; } = (rest?.Cells ?? 0) | (last?.Cells ?? 0);

    /// <summary>Whether it may depend on a cell by more than arithmetic on the cell's coordinates.</summary>
    public bool ReadsData => Cells != 0 && !isCoordinate && (Operator == Operator.Unknown || operandsReadData);

    /// <summary>Where it is stored, if it is read straight from a cell's data.</summary>
    public Datum? Datum { get; set; }

    /// <summary>The array and the indices, if it is read by index or is a member of something that is.</summary>
    public Address? Address { get; set; }

    /// <summary>The name of the cell's property that it is, if it is one.</summary>
    public string? Axis { get; set; }

    /// <summary>For a nullable value that is not null, the value inside.</summary>
    public Value? Content { get; set; }

    public bool IsNull { get; set; }

    public bool IsFloating => Constant is double || Type.IsFloating();

    /// <summary>The value without the helper calls and the exact conversions around it.</summary>
    public Value Plain => (Operator, Operands) switch
    {
        (Operator.Same, [var inner, ..]) => inner.Plain,
        (Operator.Convert, [var inner]) when inner.Type.IsInteger() && Type.Capacity().Covers(inner.Type.Limits()) && (!IsFloating || inner.Type.IsNarrow()) =>
            inner.Plain,
        _ => this,
    };

    public Value AsCoordinateOf(int cells)
    {
        (Cells, isCoordinate) = (cells, true);
        return this;
    }
}

/// <summary>A value that is stored for a cell, such as <c>pixels[p.Index].Red</c>.</summary>
/// <param name="Source">Stands for the array and the member, whatever the cell.</param>
/// <param name="Cells">The cells that pick it.</param>
/// <param name="Memory">The memory that it is read from.</param>
internal sealed record Datum(Value Source, int Cells, Value Memory);

/// <summary>A place in an array. The indices of nested arrays, as in <c>rows[y][x]</c>, make one list.</summary>
internal sealed record Address(Value Array, IReadOnlyList<Value> Indices);
