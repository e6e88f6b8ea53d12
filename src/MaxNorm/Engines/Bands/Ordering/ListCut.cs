using System.Runtime.CompilerServices;
using MaxNorm.Common;

namespace MaxNorm.Engines.Bands;

/// <summary>Shortens a list of a band that has overflowed.</summary>
internal static unsafe class ListCut
{
    /// <summary>The entry that comes first in the order of levels. The list must not be empty.</summary>
    [MethodImpl(Compile.Hot)]
    public static TEntry First<TEntry>(in BlockLists lists, int list, CancellationToken cancellation)
        where TEntry : unmanaged, IEntry<TEntry>
    {
        TEntry* pool = (TEntry*)lists.Pool;
        TEntry first = TEntry.Nearest(WideEntry.End);
        for (BlockLists.Reader reader = lists.Read(list); lists.Peek(ref reader, out int start, out int count);)
        {
            cancellation.ThrowIfCancellationRequested();
            for (int i = start; i < start + count; i++)
            {
                if (pool[i].Precedes(first)) first = pool[i];
            }
        }

        return first;
    }

    /// <summary>An entry that about three quarters of a long list precede, and at least one does.</summary>
    public static TEntry NearLastQuarter<TEntry>(in BlockLists lists, int list)
        where TEntry : unmanaged, IEntry<TEntry>
    {
        const int Samples = 64;
        TEntry* sample = stackalloc TEntry[Samples];
        BlockLists.Reader reader = lists.Read(list);
        int stride = reader.Left / Samples, taken = 0, next = Jitter.Within(0, stride);
        for (int passed = 0; taken < Samples && lists.Peek(ref reader, out int start, out int count); passed += count)
        {
            for (; taken < Samples && next < passed + count; next = (taken * stride) + Jitter.Within(taken, stride))
            {
                sample[taken++] = ((TEntry*)lists.Pool)[start + next - passed];
            }
        }

        EntrySort.Insert(sample, Samples, long.MaxValue);
        return sample[3 * Samples / 4];
    }

    [MethodImpl(Compile.Hot)]
    public static void KeepBefore<TEntry>(ref BlockLists lists, int list, TEntry cut, CancellationToken cancellation)
        where TEntry : unmanaged, IEntry<TEntry>
    {
        TEntry* pool = (TEntry*)lists.Pool;
        BlockLists.Reader reader = lists.Read(list);
        lists.Open(list);
        while (lists.Peek(ref reader, out int start, out int count))
        {
            cancellation.ThrowIfCancellationRequested();
            for (int i = start; i < start + count; i++)
            {
                if (pool[i].Precedes(cut)) lists.Append(list, pool[i]);
            }

            lists.Free(start, start);
        }
    }
}
