using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics.X86;
using MaxNorm.Imaging.Common;

namespace MaxNorm.Imaging.Solving;

/// <summary>What a cut between two neighbours costs. Each kind is a struct, so that the JIT inlines it.</summary>
internal interface ICutCosts<TCost>
{
    /// <summary>At least one, or zero if the cells are not joined at all.</summary>
    /// <param name="p">A cell.</param>
    /// <param name="q">A later neighbour of it.</param>
    /// <param name="offset">The <see cref="Offset.Number"/> of the step between them.</param>
    TCost Between(Cell p, Cell q, int offset);
}

/// <summary>Costs that were worked out beforehand, in one plane for each offset.</summary>
/// <param name="planes">The planes by their offsets' numbers.</param>
/// <param name="width">The number of cells in a row.</param>
internal readonly unsafe struct StoredCosts(ushort** planes, int width) : ICutCosts<ushort>
{
    /// <summary>The solver reads a short piece of each row, and the processor cannot guess where the next one lies.</summary>
    private const int RowsAhead = 4;

    private readonly nint cellsAhead = RowsAhead * (nint)width;

    [MethodImpl(Compile.Inline)]
    public ushort Between(Cell p, Cell q, int offset)
    {
        ushort* cost = planes[offset] + p.Index;
        if (Sse.IsSupported) Sse.Prefetch0(cost + cellsAhead);
        return *cost;
    }
}

/// <summary>Joins no cell that is outside a mask, which therefore gets the label zero.</summary>
/// <param name="costs">The costs within the mask.</param>
/// <param name="inside">One or zero for each cell.</param>
internal readonly unsafe struct MaskedCosts<TCosts, TCost>(TCosts costs, byte* inside) : ICutCosts<TCost>
    where TCosts : struct, ICutCosts<TCost>
    where TCost : IBinaryInteger<TCost>
{
    [MethodImpl(Compile.Inline)]
    public TCost Between(Cell p, Cell q, int offset) =>
        costs.Between(p, q, offset) * TCost.CreateTruncating(inside[p.Index] & inside[q.Index]);
}
