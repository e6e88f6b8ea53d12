using System.Collections.Immutable;
using MaxNorm.Generators.Analysis.Ranges;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.FlowAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace MaxNorm.Generators.Analysis.Evaluation;

/// <summary>What is known at one point of one path through a method.</summary>
internal sealed class PathState(ValuePool pool, TrackedVariables tracked, Budget budget)
{
    private ImmutableDictionary<ISymbol, Value> variables = ImmutableDictionary.Create<ISymbol, Value>(SymbolEqualityComparer.Default);
    private ImmutableDictionary<CaptureId, (Value Value, IOperation Source)> captures = ImmutableDictionary<CaptureId, (Value, IOperation)>.Empty;

    /// <summary>
    /// Stands for all of memory. Whatever may write memory replaces it and whatever may read memory depends on it, so a
    /// label that was stored anywhere still makes a difference to what is read later.
    /// </summary>
    public Value Memory { get; private set; } = pool.Apply(nameof(Memory));

    /// <summary>The first integer division by zero, which keeps this path from returning.</summary>
    public IOperation? DivisionByZero { get; set; }

    public Trail Trail { get; private set; } =
        new(new Bounds(ImmutableDictionary<Value, Interval>.Empty, budget), ImmutableStack<Choice>.Empty, ImmutableStack<Step>.Empty);

    /// <summary>The state of the paths on which <paramref name="condition"/> has this outcome.</summary>
    public PathState Fork(Value condition, bool outcome)
    {
        var fork = (PathState)MemberwiseClone();
        fork.Trail = Trail with { Bounds = Trail.Bounds.Assume(condition, outcome), Choices = Trail.Choices.Push(new(condition, outcome)) };
        return fork;
    }

    /// <summary>Keeps a computation for the checks to look at, and returns its result.</summary>
    public Value Note(IOperation operation, IOperation? call, Value result, params IReadOnlyList<Value> operands)
    {
        Trail = Trail with { Steps = Trail.Steps.Push(new(operation, call, result, operands, Trail)) };
        return result;
    }

    /// <summary>Records something that may write memory, and returns its unknown result.</summary>
    public Value Effect(object tag, params IReadOnlyList<Value> operands) => Memory = pool.Apply(tag, [.. operands, Memory]);

    public Value Read(ISymbol variable) => variables.TryGetValue(variable, out var value) ? value : pool.Apply(variable, Memory);

    public void Write(ISymbol variable, Value value)
    {
        if (tracked.Contains(variable))
            variables = variables.SetItem(variable, value);
        else
            Effect(variable, value);
    }

    public Value Capture(IFlowCaptureOperation capture, Value value)
    {
        captures = captures.SetItem(capture.Id, (value, Source(capture.Value)));
        return value;
    }

    public Value? Captured(IFlowCaptureReferenceOperation reference) => captures.TryGetValue(reference.Id, out var capture) ? capture.Value : null;

    /// <summary>The expression that <paramref name="operation"/> stands for on this path: the arm that was taken, and so on.</summary>
    public IOperation Source(IOperation operation) => operation switch
    {
        IFlowCaptureReferenceOperation reference when captures.TryGetValue(reference.Id, out var capture) => capture.Source,
        IConversionOperation { IsImplicit: true } conversion => Source(conversion.Operand),
        _ => operation,
    };
}
