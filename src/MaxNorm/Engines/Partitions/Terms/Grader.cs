using System.Numerics;
using System.Runtime.CompilerServices;
using MaxNorm.Common;
using MaxNorm.CompilerServices;

namespace MaxNorm.Engines.Partitions;

/// <summary>Asks the members about every term, and stores its grade.</summary>
/// <typeparam name="TKey">The unsigned type of a cost's key.</typeparam>
internal static unsafe class Grader<TKey>
    where TKey : unmanaged
{
    /// <summary>Grades a strip's terms. Any partition pays their cheaper costs, so it offers those as the bottleneck.</summary>
    public static void Grade(PartitionMemory* memory, in Members members, Strip strip, in WorkerScratch scratch)
    {
        UncheckedSpan<TKey> ifSame = scratch.KeysIfSame.As<TKey>(), ifDifferent = scratch.KeysIfDifferent.As<TKey>();
        nint lanes = (nint)LaneBits.RoundUp(strip.Length);
        ref Findings findings = ref scratch.Findings;
        for (int plane = 0; plane < memory->Grid.Planes; plane++)
        {
            ifSame.Clear(0, lanes);
            ifDifferent.Clear(0, lanes);
            for (var runs = new TermRuns(&memory->Grid, plane, strip, Members.LongestRun); runs.Next();)
            {
                nint at = runs.P.Index - strip.Start;
                members.AskCosts(plane, runs.P, runs.Q, runs.Length, ifSame.From(at).As<byte>(), ifDifferent.From(at).As<byte>());
            }

            ulong mostPaid = Weigh(ifSame, ifDifferent, lanes, memory->Scale);
            (bool attracts, bool repels) = Store(ifDifferent, lanes, memory->Grades.Plane(plane).From(strip.Start));
            if (attracts) findings.AttractingPlanes |= 1U << plane;
            if (repels) findings.RepellingPlanes |= 1U << plane;

            // Where there is no term the keys are zero too, so that key is left to BottleneckSearch.
            if (mostPaid == 0 || mostPaid < findings.Bottleneck.Key) continue;

            uint id = memory->Grid.IdOf(strip.Start + IndexOf(ifSame, mostPaid), plane);
            findings.Bottleneck.Offer(memory->Grid.Paying(mostPaid, id));
        }
    }

    /// <summary>Replaces each term's two keys with the cheaper of them, and with its grade.</summary>
    /// <returns>The largest of the cheaper keys.</returns>
    [MethodImpl(Compile.Hot)]
    private static ulong Weigh(UncheckedSpan<TKey> ifSame, UncheckedSpan<TKey> ifDifferent, nint lanes, in GradeScale scale)
    {
        Vector<TKey> one = Unsigned.Repeat<TKey>(1), repels = Unsigned.Repeat<TKey>(Grades.Repels), mostPaid = default;
        Span<Vector<TKey>> starts = stackalloc Vector<TKey>[GradeScale.Steps];
        for (int step = 0; step < starts.Length; step++) starts[step] = Unsigned.Repeat<TKey>(scale.Starts[step]);

        for (nint lane = 0; lane < lanes; lane += Vector<TKey>.Count)
        {
            Vector<TKey> same = ifSame.Load(lane), differ = ifDifferent.Load(lane);
            Vector<TKey> cheaper = Vector.Min(same, differ), dearer = Vector.Max(same, differ);
            Vector<TKey> grade = one | (Vector.GreaterThan(same, differ) & repels);

            // A comparison that holds gives −1.
            foreach (Vector<TKey> start in starts) grade -= Vector.GreaterThanOrEqual(dearer, start);
            mostPaid = Vector.Max(mostPaid, cheaper);
            ifSame.Store(lane, cheaper);
            ifDifferent.Store(lane, Vector.AndNot(grade, Vector.Equals(same, differ)));
        }

        return Unsigned.Widen(LaneExtremes.Most(mostPaid));
    }

    /// <returns>Whether any of the terms attracts, and whether any repels.</returns>
    [MethodImpl(Compile.Hot)]
    private static (bool Attracts, bool Repels) Store(UncheckedSpan<TKey> wide, nint lanes, UncheckedSpan<byte> grades)
    {
        // As signed bytes, the grades of repelling terms are negative.
        Vector<sbyte> most = default, least = default;
        for (nint lane = 0; lane < lanes; lane += Vector<byte>.Count)
        {
            Vector<byte> narrow = LaneWidths.LoadBytes(wide, lane);
            grades.Store(lane, narrow);
            most = Vector.Max(most, Vector.AsVectorSByte(narrow));
            least = Vector.Min(least, Vector.AsVectorSByte(narrow));
        }

        return (most != default, least != default);
    }

    /// <summary>Finds a key that is known to be there.</summary>
    [MethodImpl(Compile.Hot)]
    private static nint IndexOf(UncheckedSpan<TKey> keys, ulong key)
    {
        for (nint lane = 0; ; lane += Vector<TKey>.Count)
        {
            ulong equal = LaneBits.Of(Vector.Equals(keys.Load(lane), Unsigned.Repeat<TKey>(key)));
            if (equal != 0) return lane + LaneBits.Lowest(equal);
        }
    }
}
