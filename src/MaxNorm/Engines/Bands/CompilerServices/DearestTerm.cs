using System.ComponentModel;
using System.Runtime.CompilerServices;
using MaxNorm.Common;

namespace MaxNorm.CompilerServices;

/// <summary>For generated code: the first of the terms so far that has their largest cost.</summary>
/// <typeparam name="T">The cost type.</typeparam>
[EditorBrowsable(EditorBrowsableState.Never)]
public struct DearestTerm<T>
    where T : unmanaged
{
    private ulong key;
    private int cell;
    private int slot;
    private bool exists;

    /// <summary>Takes the next term in term order.</summary>
    /// <param name="cost">What it costs.</param>
    /// <param name="cell">Its first cell.</param>
    /// <param name="slot">Its slot there.</param>
    [MethodImpl(Compile.Inline)]
    public void Offer(T cost, int cell, int slot)
    {
        ulong offered = CostKey.Of(cost);
        if (offered > key || !exists) (key, this.cell, this.slot, exists) = (offered, cell, slot, true);
    }

    /// <summary>Takes the dearest of some later terms.</summary>
    internal void Offer(in DearestTerm<T> later)
    {
        if (later.key > key || !exists) this = later;
    }

    internal readonly LabelingResult<T> ToResult<TTopology>(TTopology topology)
        where TTopology : struct, ITopology
    {
        if (!exists) return default;
        return new(CostKey.ToCost<T>(key), new Term(cell, (int)topology.Neighbor(cell, slot), isUnary: slot == 0));
    }
}
