using System.ComponentModel;
using System.Runtime.CompilerServices;
using MaxNorm.Common;
using MaxNorm.Engines.Bands;

namespace MaxNorm.CompilerServices;

/// <summary>
/// For generated code: the place where a sweep writes its next term. A batch keeps each entry in a column of its own, so
/// that the library can find the levels of many terms at once.
/// </summary>
/// <typeparam name="T">The cost type.</typeparam>
[EditorBrowsable(EditorBrowsableState.Never)]
public unsafe struct TermBatch<T>
    where T : unmanaged
{
    /// <summary>Four columns of costs come first, then four of level ids.</summary>
    internal const int IdColumn = 4;

    internal byte* Next;

    /// <summary>Narrow costs are widened, so that costs and ids line up.</summary>
    internal static int LaneBytes => sizeof(T) == 8 ? 8 : 4;

    /// <summary>Adds a whole table.</summary>
    /// <param name="id">From <see cref="Level.Id"/>, with the states of both cells in its low bits, p's above q's.</param>
    /// <param name="table">The costs.</param>
    [MethodImpl(Compile.Inline)]
    public void Add(int id, PairTable<T> table)
    {
        Store(Next, table.C00);
        Store(Next + (WorkspaceLayout.BatchRows * LaneBytes), table.C01);
        Store(Next + (2 * WorkspaceLayout.BatchRows * LaneBytes), table.C10);
        Store(Next + (3 * WorkspaceLayout.BatchRows * LaneBytes), table.C11);
        EndRow(id);
    }

    /// <summary>Adds a choice between two costs, of which the dearer is a level.</summary>
    /// <param name="id">From <see cref="Level.Id"/>, with a set of entries in its low bits.</param>
    /// <param name="inside">The cost of those entries.</param>
    /// <param name="outside">The cost of the others.</param>
    [MethodImpl(Compile.Inline)]
    public void Add(int id, T inside, T outside)
    {
        Store(Next, inside);
        Store(Next + (WorkspaceLayout.BatchRows * LaneBytes), outside);
        EndRow(id);
    }

    [MethodImpl(Compile.Inline)]
    private static void Store(byte* lane, T cost)
    {
        if (sizeof(T) < 4) *(int*)lane = (int)CostKey.Of(cost);
        else *(T*)lane = cost;
    }

    [MethodImpl(Compile.Inline)]
    private void EndRow(int id)
    {
        byte* lane = Next + (IdColumn * WorkspaceLayout.BatchRows * LaneBytes);
        if (sizeof(T) == 8) *(long*)lane = id;
        else *(int*)lane = id;
        Next += LaneBytes;
    }
}
