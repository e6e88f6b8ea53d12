using System.Numerics;
using System.Runtime.CompilerServices;
using MaxNorm.Common;
using MaxNorm.CompilerServices;
using MaxNorm.Problems;

namespace MaxNorm.Engines.Graphs;

/// <summary>
/// A level of a term, together with the term's dearer entries. Including them changes no answer: either they are
/// forbidden already, or every remaining labeling is among them and the level is moot. But it shows what the level
/// amounts to: forbidding 11 after 00 ties two vertices together, and forbidding 01 after 00 decides one.
/// </summary>
internal readonly struct ScheduledLevel<T> : IRanked<ScheduledLevel<T>>
    where T : unmanaged, INumber<T>
{
    /// <summary>The room that <see cref="Split"/> needs.</summary>
    public const int BufferLength = 4;

    public readonly T Cost;
    public readonly int First;

    private const int AllEntries = 0b1111;

    // A vertex takes 28 bits, which leaves four for the entries.
    private readonly uint secondAndEntries;

    private ScheduledLevel(T cost, int first, int second, int entries) => (Cost, First, secondAndEntries) = (cost, first, ((uint)second << 4) | (uint)entries);

    public int Second => (int)(secondAndEntries >> 4);

    /// <summary>Bit 2a + b is set if the entry for labels a and b costs <see cref="Cost"/> or more.</summary>
    public int Entries => (int)secondAndEntries & AllEntries;

    public ulong Key => CostKey.Of(Cost);

    public ulong Rank => ~Key;

    public bool Precedes(ScheduledLevel<T> other) => Cost > other.Cost;

    /// <summary>Writes all of a term's levels but the cheapest, and returns how many there are.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Split(in TermTable<T> term, Span<ScheduledLevel<T>> levels)
    {
        // Unary and symmetric terms have two costs. Kinds of term mostly come in a pattern, which these branches learn.
        if (term.HasOneVertex)
            return SplitInTwo(term, 0b0011, other: 3, levels);

        if (term.Cost00 == term.Cost11 && term.Cost01 == term.Cost10)
            return SplitInTwo(term, EntrySets.Same, other: 1, levels);

        // Comparing costs is unpredictable, so every entry is written and only the count depends on it.
        int count = 0;
        int taken = 1 << AllEntries;
        Write(term, term.Cost00, levels, ref count, ref taken);
        Write(term, term.Cost01, levels, ref count, ref taken);
        Write(term, term.Cost10, levels, ref count, ref taken);
        Write(term, term.Cost11, levels, ref count, ref taken);
        return count;
    }

    // The entries given cost as much as 00, and the rest as much as the other entry.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int SplitInTwo(in TermTable<T> term, int entries, int other, Span<ScheduledLevel<T>> levels)
    {
        int otherIsDearer = Bit(term[other] > term.Cost00);
        levels[0] = new ScheduledLevel<T>(term[other * otherIsDearer], term.First, term.Second, entries ^ (AllEntries * otherIsDearer));
        return Bit(term[other] != term.Cost00);
    }

    // Bit n of taken says that the set of entries n needs no further level.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Write(in TermTable<T> term, T cost, Span<ScheduledLevel<T>> levels, ref int count, ref int taken)
    {
        int entries = Bit(term.Cost00 >= cost) | (Bit(term.Cost01 >= cost) << 1) | (Bit(term.Cost10 >= cost) << 2) | (Bit(term.Cost11 >= cost) << 3);
        levels[count] = new ScheduledLevel<T>(cost, term.First, term.Second, entries);
        count += (~taken >> entries) & 1;
        taken |= 1 << entries;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Bit(bool condition) => Unsafe.BitCast<bool, byte>(condition);
}
