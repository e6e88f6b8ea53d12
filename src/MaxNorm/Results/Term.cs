using System.Text.Json.Serialization;
using MaxNorm.Common;

namespace MaxNorm;

/// <summary>Names a term by its vertices. On a grid they are cell indices: see <see cref="GridSize.CellAt"/>.</summary>
public readonly record struct Term
{
    /// <summary>Makes a term's name from its parts, as a serializer does.</summary>
    /// <param name="first">The first vertex.</param>
    /// <param name="second">The second vertex, or the first again for a unary term.</param>
    /// <param name="isUnary">Whether the term is unary.</param>
    /// <exception cref="ArgumentOutOfRangeException">A vertex is negative, or a unary term has two.</exception>
    [JsonConstructor]
    public Term(int first, int second, bool isUnary)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(first);
        ArgumentOutOfRangeException.ThrowIfNegative(second);
        if (isUnary)
            ArgumentOutOfRangeException.ThrowIfNotEqual(second, first);

        (First, Second, IsUnary) = (first, second, Canonical.Bool(isUnary));
    }

    /// <summary>The term's first vertex: on a grid, p.</summary>
    public int First { get; }

    /// <summary>The term's second vertex: on a grid, p + offset. A unary term repeats <see cref="First"/>.</summary>
    public int Second { get; }

    /// <summary>Whether the term is unary. A pairwise term may also have one vertex at both ends.</summary>
    public bool IsUnary { get; }

    /// <summary>Describes the term, as in "pairwise term (3, 4)".</summary>
    /// <returns>Its kind and its vertices.</returns>
    public override string ToString() => IsUnary ? $"unary term ({First})" : $"pairwise term ({First}, {Second})";
}
