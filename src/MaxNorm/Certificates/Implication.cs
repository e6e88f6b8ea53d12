using System.Text.Json.Serialization;

namespace MaxNorm;

/// <summary>
/// A step of a <see cref="Certificate{T}.Chain"/>: in any labeling that would be better, <see cref="If"/> implies
/// <see cref="Then"/>. When both are about one vertex, the step simply rules <see cref="If"/> out.
/// </summary>
/// <typeparam name="T">The cost type.</typeparam>
public readonly record struct Implication<T>
{
    /// <summary>Makes a step from its parts, as a serializer does.</summary>
    /// <param name="if">A vertex and a label for it.</param>
    /// <param name="then">The vertex and the label that follow.</param>
    /// <param name="termIndex">The index of the term that is the reason, or null for a pin.</param>
    /// <param name="term">That term, or null for a pin.</param>
    /// <param name="cost">What the term would cost otherwise.</param>
    [JsonConstructor]
    public Implication(Literal @if, Literal then, int? termIndex, Term? term, T cost) =>
        (If, Then, TermIndex, Term, Cost) = (@if, then, termIndex, term, cost);

    /// <summary>A vertex and a label for it.</summary>
    public Literal If { get; }

    /// <summary>The vertex and the label that follow.</summary>
    public Literal Then { get; }

    /// <summary>The term that is the reason, or null if the reason is a pin.</summary>
    public Term? Term { get; }

    /// <summary>That term's index in the order of adding, from zero, or null if the reason is a pin.</summary>
    public int? TermIndex { get; }

    /// <summary>What the term costs when <see cref="If"/> holds and <see cref="Then"/> does not. Zero for a pin.</summary>
    public T Cost { get; }
}
