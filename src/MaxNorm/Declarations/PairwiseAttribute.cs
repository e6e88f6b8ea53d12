namespace MaxNorm;

/// <summary>
/// Marks a pure member that gives the cost of the labels of cells p and q = p + offset:
/// <c>T M(Cell p, Cell q, bool a, bool b)</c>, <c>T M(Cell p, Cell q, bool differ)</c>,
/// <c>PairTable&lt;T&gt; M(Cell p, Cell q)</c> or <c>static ReadOnlySpan&lt;T&gt; M => [c00, c01, c10, c11]</c>.
/// </summary>
[AttributeUsage(AttributeTargets.Method | AttributeTargets.Property, AllowMultiple = true, Inherited = false)]
public sealed class PairwiseAttribute : Attribute
{
    /// <summary>Covers every offset of the neighborhood that has no member of its own.</summary>
    public PairwiseAttribute()
    {
    }

    /// <summary>Covers one offset, which joins the topology if it is new.</summary>
    /// <param name="dx">The step from p to q along the width.</param>
    /// <param name="dy">The step from p to q along the height.</param>
    public PairwiseAttribute(int dx, int dy)
        : this(dx, dy, 0)
    {
    }

    /// <summary>Covers one offset in 3D, which joins the topology if it is new.</summary>
    /// <param name="dx">The step from p to q along the width.</param>
    /// <param name="dy">The step from p to q along the height.</param>
    /// <param name="dz">The step from p to q along the depth.</param>
    public PairwiseAttribute(int dx, int dy, int dz) => (Dx, Dy, Dz) = (dx, dy, dz);

    /// <summary>The step from p to q along the width.</summary>
    public int Dx { get; }

    /// <summary>The step from p to q along the height.</summary>
    public int Dy { get; }

    /// <summary>The step from p to q along the depth.</summary>
    public int Dz { get; }
}
