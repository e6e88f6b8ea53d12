using System.Numerics;
using System.Runtime.CompilerServices;
using MaxNorm.Common;
using MaxNorm.CompilerServices;

namespace MaxNorm.Engines.Bands;

/// <summary>The levels that <see cref="LevelFinder{T, TLane}"/> has marked in a batch.</summary>
/// <param name="batch">The batch.</param>
/// <param name="marks">A bit for each level.</param>
/// <param name="words">The length of <paramref name="marks"/>.</param>
/// <param name="areOfTables">Whether a row has four bits, one for each entry, rather than one.</param>
/// <param name="firstId">An id just before the batch's, to restore the high bits that its lanes lack.</param>
internal readonly struct FoundLevels<TLane>(
    BatchColumns<TLane> batch, UncheckedSpan<ulong> marks, int words, bool areOfTables, ulong firstId)
    where TLane : unmanaged
{
    /// <summary>The whole id with given low bits, which is less than 2³² after a known id.</summary>
    [MethodImpl(Compile.Inline)]
    public static ulong WholeId(uint lowBits, ulong firstId) => firstId + (lowBits - (uint)firstId);

    /// <summary>Gives a sink the levels in term order, and returns their number.</summary>
    [MethodImpl(Compile.Inline)]
    public int Feed<TLevel, TSink>(ref TSink sink)
        where TLevel : unmanaged, IRankedLevel<TLevel>
        where TSink : struct, ILevelSink<TLevel> =>
        areOfTables ? Feed<TLevel, TSink>(ref sink, entryBits: 2) : Feed<TLevel, TSink>(ref sink, entryBits: 0);

    // So many low bits of a mark's position are its entry, and the rest its row. The JIT sees a constant.
    [MethodImpl(Compile.Inline)]
    private int Feed<TLevel, TSink>(ref TSink sink, int entryBits)
        where TLevel : unmanaged, IRankedLevel<TLevel>
        where TSink : struct, ILevelSink<TLevel>
    {
        int count = 0;
        BatchColumns<TLane> rows = batch;
        for (nint word = 0; word < words; word++, rows = rows.From(64 >> entryBits))
        {
            ulong bits = marks[word];
            count += BitOperations.PopCount(bits);
            for (; bits != 0; bits = SetBits.WithoutLowest(bits))
            {
                var position = (nint)ulong.TrailingZeroCount(bits);
                nint entry = position & ((1 << entryBits) - 1), row = position >> entryBits;

                // The level's key and id are at the same distance from the first columns of costs and of ids.
                BatchColumns<TLane> level = rows.From((entry * WorkspaceLayout.BatchRows) + row);
                uint id = Lanes.LowBits(level.Ids(0), 0);
                ulong rank = Lanes.RankOfKey(level.Costs(0), 0);
                sink.Add(TLevel.Of(rank, typeof(TLevel) == typeof(NarrowLevel) ? id : WholeId(id, firstId)));
            }
        }

        return count;
    }
}
