using System.Diagnostics.CodeAnalysis;
using System.Numerics;
using System.Runtime.CompilerServices;
using MaxNorm.Common;
using MaxNorm.Problems;

namespace MaxNorm;

/// <summary>
/// A max-norm labeling problem on any graph, for <see cref="IncrementalSolver"/> or <see cref="AspvallSolver"/>.
/// Ties between terms go by the order of adding. Any number of threads may solve a problem while none changes it.
/// </summary>
/// <typeparam name="T">
/// The cost type: a built-in integer type of up to 64 bits, <see cref="float"/> or <see cref="double"/>.
/// </typeparam>
public sealed class LabelingProblem<T>
    where T : unmanaged, INumber<T>
{
    private bool?[]? pins;

    /// <summary>Makes a problem with no terms.</summary>
    /// <param name="vertexCount">The number of vertices, at most 2^28.</param>
    /// <exception cref="ArgumentOutOfRangeException">The count is negative or past the limit.</exception>
    /// <exception cref="NotSupportedException"><typeparamref name="T"/> is not a supported cost type.</exception>
    public LabelingProblem(int vertexCount)
    {
        if (!CostKey.IsSupported<T>())
        {
            throw new NotSupportedException(
                $"{typeof(T)} is not a cost type. Use a built-in integer type of up to 64 bits, float or double.");
        }

        ArgumentOutOfRangeException.ThrowIfNegative(vertexCount);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(vertexCount, Literal.VariableLimit);
        VertexCount = vertexCount;
    }

    /// <summary>The number of vertices, which are numbered from zero.</summary>
    public int VertexCount { get; }

    internal TermList<T> Terms { get; } = new();

    /// <summary>Each vertex's pin. The span is empty if no vertex is pinned.</summary>
    internal ReadOnlySpan<bool?> Pins => pins;

    /// <summary>Adds a term on one vertex.</summary>
    /// <param name="vertex">The vertex.</param>
    /// <param name="ifFalse">The cost of labeling it false.</param>
    /// <param name="ifTrue">The cost of labeling it true.</param>
    /// <exception cref="ArgumentOutOfRangeException">The problem has no such vertex.</exception>
    /// <exception cref="NotFiniteNumberException">A cost is NaN.</exception>
    /// <exception cref="InvalidOperationException">The problem has 2^28 terms already.</exception>
    public void AddUnary(int vertex, T ifFalse, T ifTrue)
    {
        CheckVertex(vertex);
        Add(TermTable<T>.Unary(vertex, ifFalse, ifTrue));
    }

    /// <summary>
    /// Adds a term on two vertices. If they are the same, <paramref name="c01"/> and <paramref name="c10"/> are ignored.
    /// </summary>
    /// <param name="u">The first vertex.</param>
    /// <param name="v">The second vertex.</param>
    /// <param name="c00">The cost when both are false.</param>
    /// <param name="c01">The cost when <paramref name="u"/> is false and <paramref name="v"/> is true.</param>
    /// <param name="c10">The cost when <paramref name="u"/> is true and <paramref name="v"/> is false.</param>
    /// <param name="c11">The cost when both are true.</param>
    /// <exception cref="ArgumentOutOfRangeException">The problem has no such vertex.</exception>
    /// <exception cref="NotFiniteNumberException">A cost is NaN.</exception>
    /// <exception cref="InvalidOperationException">The problem has 2^28 terms already.</exception>
    public void AddPairwise(int u, int v, T c00, T c01, T c10, T c11)
    {
        CheckVertex(u);
        CheckVertex(v);
        Add(TermTable<T>.Pairwise(u, v, c00, c01, c10, c11));
    }

    /// <summary>Fixes a vertex's label, whatever that costs. Its terms still count.</summary>
    /// <param name="vertex">The vertex.</param>
    /// <param name="label">Its label.</param>
    /// <exception cref="ArgumentOutOfRangeException">The problem has no such vertex.</exception>
    /// <exception cref="ArgumentException">The vertex is pinned to the other label.</exception>
    public void Pin(int vertex, bool label)
    {
        CheckVertex(vertex);
        pins ??= new bool?[VertexCount];
        if (pins[vertex] == !label)
        {
            string message = $"Vertex {vertex} is pinned to {Word(!label)}, so it cannot be pinned to {Word(label)}.";
            throw new ArgumentException(message, nameof(label));
        }

        pins[vertex] = Canonical.Bool(label);
    }

    /// <summary>The largest term cost of a labeling, whether or not it respects the pins.</summary>
    /// <param name="labels">A label for each vertex.</param>
    /// <returns>The largest cost, or zero if there are no terms.</returns>
    /// <exception cref="ArgumentException">The labels have the wrong length.</exception>
    public T Evaluate(ReadOnlySpan<bool> labels)
    {
        CheckLength(labels);
        return ResultOf(labels, CancellationToken.None).Cost;
    }

    internal LabelingResult<T> ResultOf(ReadOnlySpan<bool> labels, CancellationToken cancellation)
    {
        if (Terms.Count == 0)
            return new LabelingResult<T>(T.Zero, null);

        Term bottleneck = Terms[0].Name;
        T largest = Terms[0].CostOf(labels);
        for (int block = 0; block < Terms.BlockCount; block++)
        {
            cancellation.ThrowIfCancellationRequested();
            foreach (ref readonly TermTable<T> term in Terms.Block(block))
            {
                T cost = term.CostOf(labels);
                if (cost > largest)
                    (largest, bottleneck) = (cost, term.Name);
            }
        }

        // Adding zero turns −0.0 into 0.0.
        return new LabelingResult<T>(largest + T.Zero, bottleneck);
    }

    internal void CheckLength(ReadOnlySpan<bool> labels)
    {
        if (labels.Length != VertexCount)
        {
            string message = $"The problem has {VertexCount} vertices, but there are {labels.Length} labels.";
            throw new ArgumentException(message, nameof(labels));
        }
    }

    private static string Word(bool label) => label ? "true" : "false";

    [DoesNotReturn]
    private static void ThrowNaN(TermTable<T> term)
    {
        int entry = term.Entries.ToArray().First(candidate => T.IsNaN(term[candidate]));
        string labels = term.Name.IsUnary ? $"label {Word(entry == 3)}" : $"labels ({Word(entry >= 2)}, {Word(entry % 2 == 1)})";
        throw new NotFiniteNumberException($"The cost of the {term.Name} is NaN for the {labels}.", double.NaN);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Add(in TermTable<T> term)
    {
        if (T.IsNaN(term.Cost00) || T.IsNaN(term.Cost01) || T.IsNaN(term.Cost10) || T.IsNaN(term.Cost11))
            ThrowNaN(term);

        Terms.Add(term);
    }

    private void CheckVertex(int vertex, [CallerArgumentExpression(nameof(vertex))] string? name = null)
    {
        if ((uint)vertex >= (uint)VertexCount)
            ThrowNoSuchVertex(vertex, name);
    }

    [DoesNotReturn]
    private void ThrowNoSuchVertex(int vertex, string? name) =>
        throw new ArgumentOutOfRangeException(name, vertex, $"The problem has {VertexCount} vertices, numbered from zero.");
}
