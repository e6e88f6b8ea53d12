using System.Numerics;
using System.Runtime.CompilerServices;
using MaxNorm.Common;
using MaxNorm.Problems;

namespace MaxNorm.Engines.Graphs;

/// <summary>
/// A level of a term, together with the term's dearer entries. Including those changes no answer: either they are forbidden
/// already, or every remaining labeling pays one of them and this level cannot occur. But it shows the solver the whole effect
/// of the level. Forbidding 11 after 00 means that the vertices differ, and forbidding 01 after 00 decides the first one.
/// </summary>
internal readonly struct ScheduledLevel<T> : IRanked<ScheduledLevel<T>>
    where T : unmanaged, INumber<T>
{
    /// <summary>The room that <see cref="Split"/> needs.</summary>
    public const int BufferLength = 4;

    public readonly T Cost;
    public readonly int First;

    private const int AllEntries = (int)TableEntries.All;

    // A vertex takes 28 bits, which leaves four for the entries.
    private readonly uint secondAndEntries;

    private ScheduledLevel(T cost, int first, int second, int entries) =>
        (Cost, First, secondAndEntries) = (cost, first, ((uint)second << 4) | (uint)entries);

    public int Second => (int)(secondAndEntries >> 4);

    /// <summary>The entries that cost <see cref="Cost"/> or more.</summary>
    public TableEntries Entries => (TableEntries)secondAndEntries & TableEntries.All;

    public ulong Key => CostKey.Of(Cost);

    public ulong Rank => ~Key;

    public bool Precedes(ScheduledLevel<T> other) => Cost > other.Cost;

    /// <summary>Writes all of a term's levels but the cheapest, and returns how many there are.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Split(in TermTable<T> term, Span<ScheduledLevel<T>> levels)
    {
        // Unary and symmetric terms have only two costs. Kinds of term mostly come in a pattern, so these branches predict well.
        if (term.HasOneVertex)
            return SplitInTwo(term, TableEntries.FirstFalse, otherEntry: 3, levels);

        if (term.Cost00 == term.Cost11 && term.Cost01 == term.Cost10)
            return SplitInTwo(term, TableEntries.Same, otherEntry: 1, levels);

        // A branch on a comparison of costs would be unpredictable. So a level is written for every entry, and one that is
        // not wanted is left uncounted and overwritten. The cheapest level, whose set is all the entries, is never wanted.
        int count = 0;
        int unwanted = 1 << AllEntries;
        Write(term, term.Cost00, levels, ref count, ref unwanted);
        Write(term, term.Cost01, levels, ref count, ref unwanted);
        Write(term, term.Cost10, levels, ref count, ref unwanted);
        Write(term, term.Cost11, levels, ref count, ref unwanted);
        return count;
    }

    // For a term with two costs: the set likeFirst costs as much as entry 0, and the rest as much as the other entry.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int SplitInTwo(in TermTable<T> term, TableEntries likeFirst, int otherEntry, Span<ScheduledLevel<T>> levels)
    {
        // Multiplying by zero or one selects the dearer entry and its set without a branch.
        int otherIsDearer = Bit(term[otherEntry] > term.Cost00);
        int entries = (int)likeFirst ^ (AllEntries * otherIsDearer);
        levels[0] = new ScheduledLevel<T>(term[otherEntry * otherIsDearer], term.First, term.Second, entries);
        return Bit(term[otherEntry] != term.Cost00);
    }

    // Bit n of unwanted is set if a level whose set of entries is n has been counted already, or is the cheapest.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Write(in TermTable<T> term, T cost, Span<ScheduledLevel<T>> levels, ref int count, ref int unwanted)
    {
        int entries = Bit(term.Cost00 >= cost) | (Bit(term.Cost01 >= cost) << 1)
            | (Bit(term.Cost10 >= cost) << 2) | (Bit(term.Cost11 >= cost) << 3);
        levels[count] = new ScheduledLevel<T>(cost, term.First, term.Second, entries);
        count += (~unwanted >> entries) & 1;
        unwanted |= 1 << entries;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Bit(bool condition) => Unsafe.BitCast<bool, byte>(condition);
}
