using System.Text.Json.Serialization;

namespace MaxNorm;

/// <summary>The unary term of a labeler with many labels: one label is free, and any other has a cost.</summary>
/// <typeparam name="TLabel">The label type.</typeparam>
/// <typeparam name="T">The cost type.</typeparam>
/// <param name="label">The label that costs zero.</param>
/// <param name="cost">The cost of any other, which may not be negative.</param>
[method: JsonConstructor]
public readonly struct Preference<TLabel, T>(TLabel label, T cost)
{
    /// <summary>The label that costs zero.</summary>
    public TLabel Label { get; } = label;

    /// <summary>The cost of any other label.</summary>
    public T Cost { get; } = cost;
}
