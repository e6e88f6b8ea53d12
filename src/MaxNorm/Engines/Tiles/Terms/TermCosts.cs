using System.Numerics;
using System.Runtime.CompilerServices;
using MaxNorm.Common;
using MaxNorm.CompilerServices;

namespace MaxNorm.Engines.Tiles;

/// <summary>
/// Turns a term's two costs into what the forest needs. A term pays its cheaper cost if it is kept, and its dearer cost if it
/// is broken. So the dearer one is its priority, and the cheaper one matters only to the bottleneck.
/// </summary>
/// <typeparam name="TKey">The unsigned type of a cost's key.</typeparam>
internal static class TermCosts<TKey>
    where TKey : unmanaged
{
    /// <summary>
    /// Leaves each term of a plane with the key of its dearer cost, or zero if both are the same, and notes whether it repels.
    /// Offers the cheaper costs as the bottleneck, since every labeling pays them.
    /// </summary>
    [MethodImpl(Compile.Hot)]
    public static void Weigh(ref TermPlanes terms, int plane)
    {
        UncheckedSpan<TKey> ifSame = terms.KeysIfSame<TKey>(), keys = terms.Keys<TKey>().From(plane * terms.Stride);
        UncheckedSpan<ulong> repels = terms.Repels.From(plane * terms.Stride / LaneBits.Word);
        TKey bound = Bound(terms);
        ulong anyRepels = 0;
        for (nint first = 0, word = 0, end = terms.Cells; first < end; first += LaneBits.Word, word++)
        {
            ulong repelling = 0;
            Vector<TKey> mostPaid = default;
            for (int lane = 0; lane < LaneBits.Word; lane += Vector<TKey>.Count)
            {
                Vector<TKey> same = ifSame.Load(first + lane), differ = keys.Load(first + lane);
                Vector<TKey> cheaper = Vector.Min(same, differ);
                mostPaid = Vector.Max(mostPaid, cheaper);
                repelling |= LaneBits.Of(Vector.GreaterThan(same, differ)) << lane;
                keys.Store(first + lane, Vector.AndNot(Vector.Max(same, differ), Vector.Equals(same, differ)));
                ifSame.Store(first + lane, cheaper);
            }

            repels[word] = repelling;
            anyRepels |= repelling;
            if (Vector.GreaterThanAny(mostPaid, new Vector<TKey>(bound)))
            {
                nint dearest = Dearest(ifSame, first, ulong.MaxValue);
                bound = ifSame[dearest];
                terms.Offer(Unsigned.Widen(bound), dearest, plane);
            }
        }

        terms.HasRepelling |= anyRepels != 0;
    }

    /// <summary>
    /// The key that a term must exceed to be offered. An equal cost counts too, since a later plane may have an earlier term.
    /// </summary>
    [MethodImpl(Compile.Inline)]
    public static TKey Bound(in TermPlanes terms) => Unsigned.Narrow<TKey>(Math.Max(terms.Bottleneck.Key, 1) - 1);

    /// <summary>The first cell with the largest key, among those of a word that have a bit in <paramref name="cells"/>.</summary>
    [MethodImpl(Compile.Hot)]
    public static nint Dearest(UncheckedSpan<TKey> keys, nint first, ulong cells)
    {
        nint dearest = first + BitOperations.TrailingZeroCount(cells);
        for (; cells != 0; cells &= cells - 1)
        {
            nint cell = first + BitOperations.TrailingZeroCount(cells);
            if (Unsigned.Widen(keys[cell]) > Unsigned.Widen(keys[dearest])) dearest = cell;
        }

        return dearest;
    }
}
