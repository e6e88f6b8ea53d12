using System.Text.Json.Serialization;

namespace MaxNorm;

/// <summary>What a solve found, beside the labels.</summary>
/// <typeparam name="T">The cost type.</typeparam>
public readonly record struct LabelingResult<T>
{
    /// <summary>Makes a result from its parts, as a serializer does.</summary>
    /// <param name="cost">The largest term cost.</param>
    /// <param name="bottleneck">The first term that has it, or null.</param>
    [JsonConstructor]
    public LabelingResult(T cost, Term? bottleneck) => (Cost, Bottleneck) = (cost, bottleneck);

    /// <summary>The largest term cost of the labeling, or zero if there are no terms.</summary>
    public T Cost { get; }

    /// <summary>The first term, in term order, whose cost is <see cref="Cost"/>, or null if there are no terms.</summary>
    public Term? Bottleneck { get; }
}
