using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace MaxNorm.Problems;

/// <summary>
/// A term with its costs. Entry 2a + b is the cost when the first vertex has label a and the second b.
/// A term on one vertex has only entries 0 and 3.
/// </summary>
[StructLayout(LayoutKind.Sequential)]
internal readonly struct TermTable<T>
    where T : unmanaged, INumber<T>
{
    public readonly int First;
    public readonly T Cost00;
    public readonly T Cost01;
    public readonly T Cost10;
    public readonly T Cost11;

    private const int NoVertex = -1;
    private readonly int second;

    private TermTable(int first, int second, T cost00, T cost01, T cost10, T cost11) =>
        (First, this.second, Cost00, Cost01, Cost10, Cost11) = (first, second, cost00, cost01, cost10, cost11);

    public int Second => second == NoVertex ? First : second;

    public bool HasOneVertex => First == Second;

    public Term Name => new(First, Second, second == NoVertex);

    /// <summary>The entries that exist.</summary>
    public ReadOnlySpan<byte> Entries => HasOneVertex ? [0, 3] : [0, 1, 2, 3];

    public T Cheapest => T.Min(T.Min(Cost00, Cost01), T.Min(Cost10, Cost11));

    /// <summary>The cost of an entry from 0 to 3, read by its address, since a branch on labels is unpredictable.</summary>
    public T this[int entry] => Unsafe.Add(ref Unsafe.AsRef(in Cost00), entry & 3);

    public static TermTable<T> Unary(int vertex, T ifFalse, T ifTrue) => new(vertex, NoVertex, ifFalse, ifFalse, ifTrue, ifTrue);

    // On one vertex, the entries that cannot occur repeat those that can, so that they never change a minimum or maximum.
    public static TermTable<T> Pairwise(int first, int second, T cost00, T cost01, T cost10, T cost11) =>
        first == second ? new(first, second, cost00, cost00, cost11, cost11) : new(first, second, cost00, cost01, cost10, cost11);

    public T CostOf(ReadOnlySpan<bool> labels) => this[(2 * (labels[First] ? 1 : 0)) + (labels[Second] ? 1 : 0)];

    /// <summary>The clause that forbids an entry: one of the vertices must have the other label.</summary>
    public (Literal U, Literal V) ClauseAgainst(int entry) => (Literal.Of(First, entry < 2), Literal.Of(Second, entry % 2 == 0));
}
