using System.Numerics;
using System.Runtime.CompilerServices;
using MaxNorm.Common;
using MaxNorm.CompilerServices;

namespace MaxNorm.Engines.Bands;

/// <summary>The levels that <see cref="LevelFinder{T, TLane}"/> has marked in a batch.</summary>
/// <param name="batch">The batch.</param>
/// <param name="marks">A bit for each level.</param>
/// <param name="words">The length of <paramref name="marks"/>.</param>
/// <param name="areOfTables">Whether a row has four bits, rather than one.</param>
/// <param name="firstId">An id just before the batch's, to restore the high bits that its lanes lack.</param>
internal readonly unsafe struct FoundLevels<TLane>(TLane* batch, ulong* marks, int words, bool areOfTables, ulong firstId)
    where TLane : unmanaged
{
    private const int Rows = WorkspaceLayout.BatchRows;

    /// <summary>Gives a sink the levels in term order, and returns their number.</summary>
    [MethodImpl(Compile.Inline)]
    public int Feed<TEntry, TSink>(ref TSink sink)
        where TEntry : unmanaged, IEntry<TEntry>
        where TSink : struct, IEntrySink<TEntry> => areOfTables ? Feed<TEntry, TSink>(ref sink, columnBits: 2) : Feed<TEntry, TSink>(ref sink, columnBits: 0);

    // So many low bits of a mark's position are its column, and the rest its row. The JIT sees a constant.
    [MethodImpl(Compile.Inline)]
    private int Feed<TEntry, TSink>(ref TSink sink, int columnBits)
        where TEntry : unmanaged, IEntry<TEntry>
        where TSink : struct, IEntrySink<TEntry>
    {
        int count = 0;
        TLane* rows = batch;
        for (ulong* word = marks, end = marks + words; word < end; word++, rows += 64 >> columnBits)
        {
            count += BitOperations.PopCount(*word);
            for (ulong bits = *word; bits != 0; bits &= bits - 1)
            {
                ulong bit = ulong.TrailingZeroCount(bits);
                TLane* lane = rows + (((bit & ((1UL << columnBits) - 1)) * Rows) + (bit >> columnBits));
                uint id = (uint)Lanes.Read(lane + (TermBatch<TLane>.IdColumn * Rows));
                sink.Add(TEntry.Of(Lanes.RankAt(lane), sizeof(TEntry) == 8 ? id : firstId + (id - (uint)firstId)));
            }
        }

        return count;
    }
}
