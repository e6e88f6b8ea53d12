using System.ComponentModel;

namespace MaxNorm.CompilerServices;

/// <summary>For generated code: the cells of one row that a sweep must visit.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly ref struct SweepRun
{
    internal SweepRun(Cell first, ReadOnlySpan<byte> distances, int settled)
    {
        First = first;
        Distances = distances;
        Settled = settled;
    }

    /// <summary>Where the run starts.</summary>
    public Cell First { get; }

    /// <summary>How far from there each of its cells is.</summary>
    public ReadOnlySpan<byte> Distances { get; }

    /// <summary>A pairwise term may be skipped if its cells share one of these state bits.</summary>
    public int Settled { get; }
}
