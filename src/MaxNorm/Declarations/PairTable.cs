using System.Text.Json.Serialization;

namespace MaxNorm;

/// <summary>The costs of the four label pairs of two vertices, the first vertex's label first.</summary>
/// <typeparam name="T">The cost type.</typeparam>
/// <param name="c00">The cost of false, false.</param>
/// <param name="c01">The cost of false, true.</param>
/// <param name="c10">The cost of true, false.</param>
/// <param name="c11">The cost of true, true.</param>
[method: JsonConstructor]
public readonly struct PairTable<T>(T c00, T c01, T c10, T c11)
{
    /// <summary>The cost of false, false.</summary>
    public T C00 { get; } = c00;

    /// <summary>The cost of false, true.</summary>
    public T C01 { get; } = c01;

    /// <summary>The cost of true, false.</summary>
    public T C10 { get; } = c10;

    /// <summary>The cost of true, true.</summary>
    public T C11 { get; } = c11;

    /// <summary>The cost of a pair of labels.</summary>
    /// <param name="a">The first vertex's label.</param>
    /// <param name="b">The second vertex's label.</param>
    public T this[bool a, bool b] => a ? (b ? C11 : C10) : (b ? C01 : C00);
}
