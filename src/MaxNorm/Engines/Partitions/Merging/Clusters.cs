using System.Numerics;
using System.Runtime.CompilerServices;
using MaxNorm.Common;
using MaxNorm.CompilerServices;

namespace MaxNorm.Engines.Partitions;

/// <summary>
/// Merges most cells without sorting anything. A <i>cluster</i> is what the attracting terms from some grade up connect. It is
/// <i>contested</i> if it has two seeds, or if a repelling term from that grade up runs between two of its parts. In any other
/// cluster no merge can fail, whatever their order, and no dearer attracting term leaves it. So it becomes one part at once.
/// </summary>
/// <param name="parents">A union-find forest, in which each cluster's root is its first cell.</param>
/// <param name="states">What is known of each cluster, at its root.</param>
internal readonly unsafe struct Clusters(UncheckedSpan<int> parents, UncheckedSpan<byte> states)
{
    private const byte Plain = 0;
    private const byte Seeded = 1;
    private const byte Contested = 2;

    /// <summary>Makes each part a cluster.</summary>
    public void Start(PartitionMemory* memory, Strip strip) =>
        memory->Parts.AsSpan(strip.Start, strip.Length).CopyTo(parents.AsSpan(strip.Start, strip.Length));

    /// <summary>Connects the ends of a strip's attracting terms of one grade. Threads may do that side by side.</summary>
    [MethodImpl(Compile.Hot)]
    public void Connect(PartitionMemory* memory, Strip strip, int grade)
    {
        UncheckedSpan<int> forest = parents;
        bool isShared = memory->Workers > 1;
        for (uint planes = memory->AttractingPlanes; planes != 0; planes &= planes - 1)
        {
            int plane = BitOperations.TrailingZeroCount(planes);
            UncheckedSpan<byte> grades = memory->Grades.Plane(plane);
            for (var words = new TermWords(&memory->Grid, plane, strip); words.Next();)
            {
                nint p = words.P, q = words.Q;
                ulong terms = Grades.Attracting(grades.From(p), grade) & words.Lanes;
                if (terms != 0) terms &= LaneBits.Differing(forest.From(p), forest.From(q));
                for (; terms != 0; terms &= terms - 1)
                {
                    nint lane = LaneBits.Lowest(terms);
                    Unite(forest, p + lane, q + lane, isShared);
                }
            }
        }
    }

    /// <summary>Points each cell to its root, and finds the clusters with two seeds. The strips must come in order.</summary>
    [MethodImpl(Compile.Hot)]
    public void Flatten(PartitionMemory* memory, Strip strip, bool hasSeeds)
    {
        // A parent comes before its child, so it points to the root already.
        UncheckedSpan<int> forest = parents;
        for (nint cell = strip.Start; cell < strip.End; cell++) forest[cell] = forest[forest[cell]];

        states.Clear(strip.Start, strip.Length);
        if (!hasSeeds || !memory->Numbers.AsSpan(strip.Start, strip.Length).ContainsAnyExcept(0)) return;
        for (nint cell = strip.Start; cell < strip.End; cell++)
        {
            if (memory->Numbers[cell] != 0) states[forest[cell]] = states[forest[cell]] == Plain ? Seeded : Contested;
        }
    }

    /// <summary>Finds the clusters that a strip's repelling terms contest. Threads may do that side by side.</summary>
    [MethodImpl(Compile.Hot)]
    public void Contest(PartitionMemory* memory, Strip strip, int leastGrade)
    {
        UncheckedSpan<int> roots = parents, parts = memory->Parts;
        for (uint planes = memory->RepellingPlanes; planes != 0; planes &= planes - 1)
        {
            int plane = BitOperations.TrailingZeroCount(planes);
            UncheckedSpan<byte> grades = memory->Grades.Plane(plane);
            for (var words = new TermWords(&memory->Grid, plane, strip); words.Next();)
            {
                nint p = words.P, q = words.Q;
                ulong terms = Grades.Repelling(grades.From(p), leastGrade) & words.Lanes;
                if (terms != 0) terms &= ~LaneBits.Differing(roots.From(p), roots.From(q));
                if (terms != 0) terms &= LaneBits.Differing(parts.From(p), parts.From(q));
                for (; terms != 0; terms &= terms - 1) states[roots[p + LaneBits.Lowest(terms)]] = Contested;
            }
        }
    }

    /// <summary>Makes one part of each cluster that is not contested, named after its first cell.</summary>
    /// <returns>How many of the strip's cells are in the other clusters.</returns>
    [MethodImpl(Compile.Hot)]
    public int Merge(PartitionMemory* memory, Strip strip)
    {
        UncheckedSpan<int> roots = parents, parts = memory->Parts;
        UncheckedSpan<byte> known = states;
        nint contested = 0;
        for (nint cell = strip.Start; cell < strip.End; cell++)
        {
            nint root = roots[cell], isContested = Branchless.IsLess(Seeded, known[root]);
            parts[cell] = (int)Branchless.Select(isContested, parts[cell], root);
            contested -= isContested;
        }

        return (int)contested;
    }

    [MethodImpl(Compile.Inline)]
    private static void Unite(UncheckedSpan<int> forest, nint p, nint q, bool isShared)
    {
        while (true)
        {
            p = RootOf(forest, p);
            q = RootOf(forest, q);
            nint first = Branchless.Min(p, q), second = p ^ q ^ first;
            if (!isShared)
            {
                forest[second] = (int)first;
                return;
            }

            // Another thread may have given the root a parent since.
            if (p == q || Interlocked.CompareExchange(ref forest[second], (int)first, (int)second) == second) return;
        }
    }

    // It halves the path. That writes to no root, and any ancestor is a valid parent, so threads need not agree on it.
    [MethodImpl(Compile.Inline)]
    private static nint RootOf(UncheckedSpan<int> forest, nint cell)
    {
        while (true)
        {
            nint parent = forest[cell], grandparent = forest[parent];
            if (grandparent == parent) return parent;
            forest[cell] = (int)grandparent;
            cell = grandparent;
        }
    }
}
