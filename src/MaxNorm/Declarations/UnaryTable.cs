using System.Text.Json.Serialization;

namespace MaxNorm;

/// <summary>The costs of both labels of one vertex.</summary>
/// <typeparam name="T">The cost type.</typeparam>
/// <param name="ifFalse">The cost of false.</param>
/// <param name="ifTrue">The cost of true.</param>
[method: JsonConstructor]
public readonly struct UnaryTable<T>(T ifFalse, T ifTrue)
{
    /// <summary>The cost of false.</summary>
    public T IfFalse { get; } = ifFalse;

    /// <summary>The cost of true.</summary>
    public T IfTrue { get; } = ifTrue;

    /// <summary>The cost of a label.</summary>
    /// <param name="label">The vertex's label.</param>
    public T this[bool label] => label ? IfTrue : IfFalse;
}
