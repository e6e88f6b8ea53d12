using System.Collections.Immutable;
using MaxNorm.Generators.Analysis.Ranges;
using Microsoft.CodeAnalysis;

namespace MaxNorm.Generators.Analysis.Evaluation;

/// <summary>What one path has decided and computed so far, the latest first, and the ranges that follow.</summary>
internal sealed record Trail(Bounds Bounds, ImmutableStack<Choice> Choices, ImmutableStack<Step> Steps);

/// <summary>A branch that the labels left open, and the way that a path took.</summary>
internal sealed record Choice(Value Condition, bool Outcome);

/// <summary>One run of a cast, an operator, a call, a pattern or a read by index.</summary>
internal sealed class Step(IOperation operation, IOperation? call, Value result, IReadOnlyList<Value> operands, Trail before)
{
    public IOperation Operation => operation;

    /// <summary>The call in the cost method that led here, if the operation is in a helper.</summary>
    public IOperation? Call => call;

    /// <summary>The code to blame in the cost method.</summary>
    public SyntaxNode Site => (call ?? operation).Syntax;

    public Value Result => result;

    public IReadOnlyList<Value> Operands => operands;

    public Trail Before => before;

    public Interval RangeOf(Value value) => before.Bounds.Of(value);
}
