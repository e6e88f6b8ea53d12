using System.Numerics;
using System.Runtime.CompilerServices;
using MaxNorm.Common;
using MaxNorm.CompilerServices;

namespace MaxNorm.Engines.Bands;

/// <summary>
/// Finds the levels of a batch that lie in a band, a vector of terms at a time and without branches. It leaves each level's
/// key and id in the batch, and sets a mark for each, in term order. The rows must be filled up to a whole vector.
/// </summary>
/// <typeparam name="T">The cost type.</typeparam>
/// <typeparam name="TLane">The signed integer of a lane's size.</typeparam>
internal static unsafe class LevelFinder<T, TLane>
    where T : unmanaged
    where TLane : unmanaged
{
    // The entry bits of a table's id hold its cells' states, until its levels get their entries.
    private const int LabelOfP = CellState.Label << 2;
    private const int DecidedP = CellState.Decided << 2;
    private const int LabelOfQ = CellState.Label;
    private const int DecidedQ = CellState.Decided;

    /// <summary>Sets mark 4 × row + entry for the first entry of each level.</summary>
    [MethodImpl(Compile.Hot)]
    public static void InTables(
        BatchColumns<TLane> batch, int rows, in Band band, ref BatchFloor floor, UncheckedSpan<ulong> marks)
    {
        const int RowsPerWord = 64 / 4;
        Vector<TLane> dearest = Lanes.KeyOfRank<TLane>(band.First.Rank), cheapest = Lanes.KeyOfRank<TLane>(band.Last.Rank);
        Vector<TLane> floorKey = Lanes.KeyOfRank<TLane>(floor.Rank);
        Vector<TLane> entry0 = Each(0b0001), entry1 = Each(0b0010), entry2 = Each(0b0100), entry3 = Each(0b1000);
        ulong word = 0;
        for (int row = 0; row < rows; row += Vector<TLane>.Count)
        {
            BatchColumns<TLane> at = batch.From(row);
            Vector<TLane> k0 = Keys(at, 0), k1 = Keys(at, 1), k2 = Keys(at, 2), k3 = Keys(at, 3);
            Vector<TLane> id = at.Ids(0).Load(0);
            if ((id & Each(DecidedP | DecidedQ)) != Vector<TLane>.Zero)
            {
                Vector<TLane> p = id & Each(DecidedP | LabelOfP), q = id & Each(DecidedQ | LabelOfQ);
                Restrict(isFalse: Is(p, DecidedP), isTrue: Is(p, DecidedP | LabelOfP), ref k0, ref k1, ref k2, ref k3);
                Restrict(isFalse: Is(q, DecidedQ), isTrue: Is(q, DecidedQ | LabelOfQ), ref k0, ref k2, ref k1, ref k3);
            }

            Vector<TLane> least = Vector.Min(Vector.Min(k0, k1), Vector.Min(k2, k3));
            if (Vector.GreaterThanAny(least, floorKey)) floorKey = Raise(ref floor, least, row);

            // Entries of equal cost are one level, which goes in the column of the first.
            Vector<TLane> e01 = Vector.Equals(k0, k1), e02 = Vector.Equals(k0, k2), e03 = Vector.Equals(k0, k3);
            Vector<TLane> e12 = Vector.Equals(k1, k2), e13 = Vector.Equals(k1, k3), e23 = Vector.Equals(k2, k3);
            id = Vector.AndNot(id, Each(EntrySets.All));
            Store(at, 0, k0, id | entry0 | (e01 & entry1) | (e02 & entry2) | (e03 & entry3));
            Store(at, 1, k1, id | entry1 | (e12 & entry2) | (e13 & entry3));
            Store(at, 2, k2, id | entry2 | (e23 & entry3));
            Store(at, 3, k3, id | entry3);

            ulong bits = Lanes.InterleavedBits(
                IsWanted(k0, least, isRepeat: Vector<TLane>.Zero, dearest, cheapest),
                IsWanted(k1, least, isRepeat: e01, dearest, cheapest),
                IsWanted(k2, least, isRepeat: e02 | e12, dearest, cheapest),
                IsWanted(k3, least, isRepeat: e03 | e13 | e23, dearest, cheapest));
            int rowInWord = row & (RowsPerWord - 1);
            word = (rowInWord == 0 ? 0 : word) | (bits << (4 * rowInWord));
            marks[(nint)((uint)row / RowsPerWord)] = word;
        }
    }

    /// <summary>Marks each row whose two costs differ. The dearer is the level, and goes in the first column.</summary>
    [MethodImpl(Compile.Hot)]
    public static void InChoices(
        BatchColumns<TLane> batch, int rows, in Band band, ref BatchFloor floor, UncheckedSpan<ulong> marks)
    {
        const int RowsPerWord = 64;
        Vector<TLane> dearest = Lanes.KeyOfRank<TLane>(band.First.Rank), cheapest = Lanes.KeyOfRank<TLane>(band.Last.Rank);
        Vector<TLane> floorKey = Lanes.KeyOfRank<TLane>(floor.Rank);
        ulong word = 0;
        for (int row = 0; row < rows; row += Vector<TLane>.Count)
        {
            BatchColumns<TLane> at = batch.From(row);
            Vector<TLane> inside = Keys(at, 0), outside = Keys(at, 1);
            Vector<TLane> least = Vector.Min(inside, outside), most = Vector.Max(inside, outside);
            if (Vector.GreaterThanAny(least, floorKey)) floorKey = Raise(ref floor, least, row);

            // The id has the entries that cost "inside". If the others are dearer, the level is the complement.
            Store(at, 0, most, at.Ids(0).Load(0) ^ (Vector.GreaterThan(outside, inside) & Each(EntrySets.All)));
            ulong bits = LaneBits.Of(IsWanted(most, least, isRepeat: Vector<TLane>.Zero, dearest, cheapest));
            int rowInWord = row & (RowsPerWord - 1);
            word = (rowInWord == 0 ? 0 : word) | (bits << rowInWord);
            marks[(nint)((uint)row / RowsPerWord)] = word;
        }
    }

    [MethodImpl(Compile.Inline)]
    private static Vector<TLane> Each(int value) => Lanes.Repeat<TLane>(value);

    [MethodImpl(Compile.Inline)]
    private static Vector<TLane> Is(Vector<TLane> lanes, int value) => Vector.Equals(lanes, Each(value));

    [MethodImpl(Compile.Inline)]
    private static Vector<TLane> Keys(BatchColumns<TLane> at, int entry) => Lanes.Keys<T, TLane>(at.Costs(entry).Load(0));

    [MethodImpl(Compile.Inline)]
    private static void Store(BatchColumns<TLane> at, int entry, Vector<TLane> keys, Vector<TLane> ids)
    {
        at.Costs(entry).Store(0, keys);
        at.Ids(entry).Store(0, ids);
    }

    /// <summary>Where a cell is decided, overwrites the entries that it rules out with those that it leaves.</summary>
    [MethodImpl(Compile.Inline)]
    private static void Restrict(
        Vector<TLane> isFalse,
        Vector<TLane> isTrue,
        ref Vector<TLane> false0,
        ref Vector<TLane> false1,
        ref Vector<TLane> true0,
        ref Vector<TLane> true1)
    {
        false0 = Vector.ConditionalSelect(isTrue, true0, false0);
        false1 = Vector.ConditionalSelect(isTrue, true1, false1);
        true0 = Vector.ConditionalSelect(isFalse, false0, true0);
        true1 = Vector.ConditionalSelect(isFalse, false1, true1);
    }

    /// <summary>Whether a key is above its term's least, repeats no earlier entry's, and is in the band's range.</summary>
    [MethodImpl(Compile.Inline)]
    private static Vector<TLane> IsWanted(
        Vector<TLane> key, Vector<TLane> least, Vector<TLane> isRepeat, Vector<TLane> dearest, Vector<TLane> cheapest)
    {
        Vector<TLane> isOutside = Vector.GreaterThan(key, dearest) | Vector.GreaterThan(cheapest, key);
        return Vector.AndNot(Vector.GreaterThan(key, least), isRepeat | isOutside);
    }

    /// <summary>Raises the floor to the highest of some terms' least keys, and returns its new key.</summary>
    [MethodImpl(Compile.Inline)]
    private static Vector<TLane> Raise(ref BatchFloor floor, Vector<TLane> least, int row)
    {
        // Taking the address of the original would keep it out of a register in the caller's loop.
        Vector<TLane> copy = least;
        var keys = new UncheckedSpan<TLane>(&copy, Vector<TLane>.Count);
        for (int lane = 0; lane < Vector<TLane>.Count; lane++)
        {
            ulong rank = Lanes.RankOfKey(keys, lane);
            if (rank < floor.Rank) (floor.Rank, floor.Row) = (rank, row + lane);
        }

        return Lanes.KeyOfRank<TLane>(floor.Rank);
    }
}

/// <summary>The dearest of the terms' cheapest costs so far, and the first row of this batch that has it.</summary>
internal struct BatchFloor
{
    /// <summary>The row if the term is in an earlier batch.</summary>
    public const int NoRow = -1;

    public ulong Rank;
    public int Row;
}
