using System.ComponentModel;
using System.Runtime.CompilerServices;
using MaxNorm.Common;
using MaxNorm.Engines.Bands;

namespace MaxNorm.CompilerServices;

/// <summary>
/// For generated code: the row of a batch in which a sweep writes its next term. A batch keeps each entry in a column of its own,
/// so that the library can find the levels of many terms at once.
/// </summary>
/// <typeparam name="T">The cost type.</typeparam>
[EditorBrowsable(EditorBrowsableState.Never)]
public unsafe struct TermBatch<T>
    where T : unmanaged
{
    private const int IdColumn = BatchColumns<int>.FirstIdColumn;

    private UncheckedSpan<byte> row;

    /// <summary>Starts at row zero. The view ends with the first ids, so that a Debug build catches a row too many.</summary>
    [MethodImpl(Compile.Inline)]
    internal TermBatch(UncheckedSpan<byte> batch) => row = batch.Slice(0, (IdColumn + 1) * WorkspaceLayout.BatchRows * LaneBytes);

    /// <summary>Narrow costs are widened, so that costs and ids line up.</summary>
    private static int LaneBytes => sizeof(T) == 8 ? 8 : 4;

    /// <summary>Adds a whole table.</summary>
    /// <param name="id">From <see cref="Level.Id"/>, with the states of both cells in its low bits, p's above q's.</param>
    /// <param name="table">The costs.</param>
    [MethodImpl(Compile.Inline)]
    public void Add(int id, PairTable<T> table)
    {
        Store(row, 0, table.C00);
        Store(row, 1, table.C01);
        Store(row, 2, table.C10);
        Store(row, 3, table.C11);
        EndRow(id);
    }

    /// <summary>Adds a choice between two costs, of which the dearer is a level.</summary>
    /// <param name="id">From <see cref="Level.Id"/>, with a set of entries in its low bits.</param>
    /// <param name="inside">The cost of those entries.</param>
    /// <param name="outside">The cost of the others.</param>
    [MethodImpl(Compile.Inline)]
    public void Add(int id, T inside, T outside)
    {
        Store(row, 0, inside);
        Store(row, 1, outside);
        EndRow(id);
    }

    /// <summary>The number of rows that have been written.</summary>
    [MethodImpl(Compile.Inline)]
    internal readonly int RowsIn(UncheckedSpan<byte> batch) => (int)(row.Start - batch.Start) / LaneBytes;

    [MethodImpl(Compile.Inline)]
    private static void Store(UncheckedSpan<byte> row, int column, T cost)
    {
        if (sizeof(T) < 4) *(int*)Lane(row, column) = (int)CostKey.Of(cost);
        else *(T*)Lane(row, column) = cost;
    }

    [MethodImpl(Compile.Inline)]
    private static byte* Lane(UncheckedSpan<byte> row, int column) =>
        row.Address(column * WorkspaceLayout.BatchRows * LaneBytes, LaneBytes);

    [MethodImpl(Compile.Inline)]
    private void EndRow(int id)
    {
        if (sizeof(T) == 8) *(long*)Lane(row, IdColumn) = id;
        else *(int*)Lane(row, IdColumn) = id;
        row = row.From(LaneBytes);
    }
}
