using System.Numerics;
using System.Runtime.CompilerServices;
using MaxNorm.Common;
using MaxNorm.CompilerServices;

namespace MaxNorm.Engines.Bands;

/// <summary>
/// Finds the levels of a batch that lie in a band, a vector of terms at a time and without branches. It leaves each
/// level's key and id in the batch, and a bit for each in <c>found</c>, in term order.
/// </summary>
/// <typeparam name="T">The cost type.</typeparam>
/// <typeparam name="TLane">The signed integer of a lane's size.</typeparam>
internal static unsafe class LevelFinder<T, TLane>
    where T : unmanaged
    where TLane : unmanaged
{
    private const int Rows = WorkspaceLayout.BatchRows;
    private const int Ids = TermBatch<T>.IdColumn * Rows;

    /// <summary>Sets bit 4 × row + entry for the first entry of each level.</summary>
    [MethodImpl(Compile.Hot)]
    public static void InTables(TLane* batch, int rows, in Band band, ref BatchFloor floor, ulong* found)
    {
        Vector<TLane> dearest = Lanes.KeyOfRank<TLane>(band.First.Rank), cheapest = Lanes.KeyOfRank<TLane>(band.Last.Rank);
        Vector<TLane> one = Lanes.Repeat<TLane>(1), two = one + one, four = two + two, eight = four + four;
        Vector<TLane> floorKey = Lanes.KeyOfRank<TLane>(floor.Rank);
        ulong word = 0;
        for (int row = 0; row < rows; row += Vector<TLane>.Count)
        {
            TLane* at = batch + row;
            Vector<TLane> k0 = Lanes.LoadKeys<T, TLane>(at), k1 = Lanes.LoadKeys<T, TLane>(at + Rows);
            Vector<TLane> k2 = Lanes.LoadKeys<T, TLane>(at + (2 * Rows)), k3 = Lanes.LoadKeys<T, TLane>(at + (3 * Rows));
            Vector<TLane> id = *(Vector<TLane>*)(at + Ids);

            // A decided end overwrites the entries that it rules out with those that it leaves.
            if ((id & (eight | two)) != Vector<TLane>.Zero)
            {
                Vector<TLane> p = id & (eight | four), q = id & (two | one);
                Overwrite(Vector.Equals(p, eight), Vector.Equals(p, eight | four), ref k0, ref k1, ref k2, ref k3);
                Overwrite(Vector.Equals(q, two), Vector.Equals(q, two | one), ref k0, ref k2, ref k1, ref k3);
                id = Vector.AndNot(id, eight | four | two | one);
            }
            else
            {
                id = Vector.AndNot(id, four | one);
            }

            Vector<TLane> least = Vector.Min(Vector.Min(k0, k1), Vector.Min(k2, k3));
            if (Vector.GreaterThanAny(least, floorKey)) floorKey = Raise(ref floor, least, row);

            Vector<TLane> e01 = Vector.Equals(k0, k1), e02 = Vector.Equals(k0, k2), e03 = Vector.Equals(k0, k3);
            Vector<TLane> e12 = Vector.Equals(k1, k2), e13 = Vector.Equals(k1, k3), e23 = Vector.Equals(k2, k3);
            Store(at, k0, id | one | (e01 & two) | (e02 & four) | (e03 & eight));
            Store(at + Rows, k1, id | two | (e12 & four) | (e13 & eight));
            Store(at + (2 * Rows), k2, id | four | (e23 & eight));
            Store(at + (3 * Rows), k3, id | eight);

            ulong bits = Lanes.Bits(
                Keep(k0, least, Vector<TLane>.Zero, dearest, cheapest),
                Keep(k1, least, e01, dearest, cheapest),
                Keep(k2, least, e02 | e12, dearest, cheapest),
                Keep(k3, least, e03 | e13 | e23, dearest, cheapest));
            word = ((row & 15) == 0 ? 0 : word) | (bits << (4 * row));
            found[row >> 4] = word;
        }
    }

    /// <summary>Sets the bit of each row whose two costs differ.</summary>
    [MethodImpl(Compile.Hot)]
    public static void InChoices(TLane* batch, int rows, in Band band, ref BatchFloor floor, ulong* found)
    {
        Vector<TLane> dearest = Lanes.KeyOfRank<TLane>(band.First.Rank), cheapest = Lanes.KeyOfRank<TLane>(band.Last.Rank);
        Vector<TLane> floorKey = Lanes.KeyOfRank<TLane>(floor.Rank);
        ulong word = 0;
        for (int row = 0; row < rows; row += Vector<TLane>.Count)
        {
            TLane* at = batch + row;
            Vector<TLane> inside = Lanes.LoadKeys<T, TLane>(at), outside = Lanes.LoadKeys<T, TLane>(at + Rows);
            Vector<TLane> least = Vector.Min(inside, outside), most = Vector.Max(inside, outside);
            if (Vector.GreaterThanAny(least, floorKey)) floorKey = Raise(ref floor, least, row);

            Store(at, most, *(Vector<TLane>*)(at + Ids) ^ (Vector.GreaterThan(outside, inside) & Lanes.Repeat<TLane>(15)));
            word = ((row & 63) == 0 ? 0 : word) | (LaneBits.Of(Keep(most, least, Vector<TLane>.Zero, dearest, cheapest)) << row);
            found[row >> 6] = word;
        }
    }

    [MethodImpl(Compile.Inline)]
    private static void Overwrite(
        Vector<TLane> isFalse, Vector<TLane> isTrue, ref Vector<TLane> false0, ref Vector<TLane> false1, ref Vector<TLane> true0, ref Vector<TLane> true1)
    {
        false0 = Vector.ConditionalSelect(isTrue, true0, false0);
        false1 = Vector.ConditionalSelect(isTrue, true1, false1);
        true0 = Vector.ConditionalSelect(isFalse, false0, true0);
        true1 = Vector.ConditionalSelect(isFalse, false1, true1);
    }

    [MethodImpl(Compile.Inline)]
    private static void Store(TLane* at, Vector<TLane> key, Vector<TLane> id)
    {
        *(Vector<TLane>*)at = key;
        *(Vector<TLane>*)(at + Ids) = id;
    }

    [MethodImpl(Compile.Inline)]
    private static Vector<TLane> Keep(Vector<TLane> key, Vector<TLane> least, Vector<TLane> repeats, Vector<TLane> dearest, Vector<TLane> cheapest) =>
        Vector.AndNot(Vector.GreaterThan(key, least), repeats | Vector.GreaterThan(key, dearest) | Vector.GreaterThan(cheapest, key));

    [MethodImpl(Compile.Inline)]
    private static Vector<TLane> Raise(ref BatchFloor floor, Vector<TLane> least, int row)
    {
        Vector<TLane> copy = least;
        for (int lane = 0; lane < Vector<TLane>.Count; lane++)
        {
            ulong rank = Lanes.RankAt((TLane*)&copy + lane);
            if (rank < floor.Rank) (floor.Rank, floor.Row) = (rank, row + lane);
        }

        return Lanes.KeyOfRank<TLane>(floor.Rank);
    }
}

/// <summary>The dearest of the terms' cheapest costs so far, and the first row of this batch that raised it.</summary>
internal struct BatchFloor
{
    public ulong Rank;
    public int Row;
}
