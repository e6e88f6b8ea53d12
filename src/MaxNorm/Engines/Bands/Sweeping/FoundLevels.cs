using System.Runtime.CompilerServices;
using MaxNorm.Common;
using MaxNorm.CompilerServices;

namespace MaxNorm.Engines.Bands;

/// <summary>Copies the levels that <see cref="LevelFinder{T, TLane}"/> has marked in a batch to a list of entries.</summary>
internal static unsafe class FoundLevels
{
    private const int Rows = WorkspaceLayout.BatchRows;

    [MethodImpl(Compile.Hot)]
    public static TEntry* OfTables<TEntry, TLane>(TLane* batch, ulong* found, int words, ulong firstId, TEntry* next)
        where TEntry : unmanaged, IEntry<TEntry>
        where TLane : unmanaged => Copy(batch, found, found + words, columnBits: 2, firstId, next);

    [MethodImpl(Compile.Hot)]
    public static TEntry* OfChoices<TEntry, TLane>(TLane* batch, ulong* found, int words, ulong firstId, TEntry* next)
        where TEntry : unmanaged, IEntry<TEntry>
        where TLane : unmanaged => Copy(batch, found, found + words, columnBits: 0, firstId, next);

    /// <summary>Copies levels, and returns the list's new end.</summary>
    /// <param name="batch">The batch.</param>
    /// <param name="found">A bit for each level.</param>
    /// <param name="end">The end of <paramref name="found"/>.</param>
    /// <param name="columnBits">A constant: how many of a bit's position's low bits are its column. The rest are its row.</param>
    /// <param name="firstId">An id just before the batch's, to restore the high bits that its lanes lack.</param>
    /// <param name="next">The list's end.</param>
    [MethodImpl(Compile.Inline)]
    private static TEntry* Copy<TEntry, TLane>(TLane* batch, ulong* found, ulong* end, int columnBits, ulong firstId, TEntry* next)
        where TEntry : unmanaged, IEntry<TEntry>
        where TLane : unmanaged
    {
        for (; found < end; found++, batch += 64 >> columnBits)
        {
            for (ulong bits = *found; bits != 0; bits &= bits - 1)
            {
                ulong bit = ulong.TrailingZeroCount(bits);
                TLane* lane = batch + (((bit & ((1UL << columnBits) - 1)) * Rows) + (bit >> columnBits));
                uint id = (uint)Lanes.Read(lane + (TermBatch<TLane>.IdColumn * Rows));
                *next++ = TEntry.Of(Lanes.RankAt(lane), sizeof(TEntry) == 8 ? id : firstId + (id - (uint)firstId));
            }
        }

        return next;
    }
}
