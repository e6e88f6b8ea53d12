using System.Diagnostics;
using System.Runtime.CompilerServices;
using MaxNorm.Common;
using MaxNorm.CompilerServices;

namespace MaxNorm.Engines.Bands;

/// <summary>Shortens a list of a band that has overflowed.</summary>
internal static unsafe class ListCut
{
    /// <summary>The level of a list that would be taken first.</summary>
    [MethodImpl(Compile.Hot)]
    public static TLevel First<TLevel>(in BlockLists lists, int list, CancellationToken cancellation)
        where TLevel : unmanaged, IRankedLevel<TLevel>
    {
        Debug.Assert(lists.Count(list) > 0);
        TLevel first = TLevel.Nearest(WideLevel.End);
        BlockLists.Reader reader = lists.Read(list);
        while (lists.NextBlock(ref reader, out UncheckedSpan<TLevel> levels, out int length))
        {
            cancellation.ThrowIfCancellationRequested();
            for (nint index = 0; index < length; index++)
            {
                if (levels[index].Precedes(first)) first = levels[index];
            }
        }

        return first;
    }

    /// <summary>A level that about three quarters of a long list precede, and at least one does.</summary>
    public static TLevel NearLastQuarter<TLevel>(in BlockLists lists, int list)
        where TLevel : unmanaged, IRankedLevel<TLevel>
    {
        const int Samples = 64;
        Debug.Assert(lists.Count(list) >= Samples);
        TLevel* memory = stackalloc TLevel[Samples];
        var sample = new UncheckedSpan<TLevel>(memory, Samples);
        BlockLists.Reader reader = lists.Read(list);
        int stride = reader.Left / Samples, taken = 0, passed = 0, next = Jitter.Within(0, stride);
        while (taken < Samples && lists.NextBlock(ref reader, out UncheckedSpan<TLevel> levels, out int length))
        {
            while (taken < Samples && next < passed + length)
            {
                sample[taken++] = levels[next - passed];
                next = (taken * stride) + Jitter.Within(taken, stride);
            }

            passed += length;
        }

        EntrySort.Insert(memory, Samples, moves: long.MaxValue);
        return sample[3 * Samples / 4];
    }

    /// <summary>Drops the levels of a list that do not precede a cut.</summary>
    [MethodImpl(Compile.Hot)]
    public static void KeepBefore<TLevel>(ref BlockLists lists, int list, TLevel cut, CancellationToken cancellation)
        where TLevel : unmanaged, IRankedLevel<TLevel>
    {
        BlockLists.Reader reader = lists.Read(list);
        lists.Open(list);
        for (int block = reader.Block; lists.NextBlock(ref reader, out UncheckedSpan<TLevel> levels, out int length);)
        {
            cancellation.ThrowIfCancellationRequested();
            for (nint index = 0; index < length; index++)
            {
                if (levels[index].Precedes(cut)) lists.Append(list, levels[index]);
            }

            lists.Free(block, block);
            block = reader.Block;
        }
    }
}
