using System.Runtime.CompilerServices;
using MaxNorm.Common;

namespace MaxNorm.Engines.Bands;

// Puts levels on their lists. The pool has room for one batch beyond the capacity, so a deal takes no more at once.
internal unsafe partial struct BandBuckets : ILevelTarget
{
    readonly Band ILevelTarget.Band => Band;

    [MethodImpl(Compile.Hot)]
    public void Take<TEntry, TLane>(in FoundLevels<TLane> found)
        where TEntry : unmanaged, IEntry<TEntry>
        where TLane : unmanaged
    {
        var dealer = new Dealer<TEntry>(ref this);
        int dealt = found.Feed<TEntry, Dealer<TEntry>>(ref dealer);
        if ((Count += dealt) > capacity) EndEarlier<TEntry>();
    }

    /// <summary>Deals what a <see cref="LevelTray"/> has listed.</summary>
    public void Deal(void* levels, int count)
    {
        if (isWide) Deal((WideEntry*)levels, count);
        else Deal((NarrowEntry*)levels, count);
    }

    [MethodImpl(Compile.Hot)]
    private void Deal<TEntry>(TEntry* levels, int count)
        where TEntry : unmanaged, IEntry<TEntry>
    {
        for (int dealt; count > 0; count -= dealt)
        {
            var dealer = new Dealer<TEntry>(ref this);
            dealt = Math.Min(count, WorkspaceLayout.BatchLevels);
            for (TEntry* end = levels + dealt; levels < end; levels++) dealer.Add(*levels);
            if ((Count += dealt) > capacity) EndEarlier<TEntry>();
        }
    }

    /// <summary>Holds what a deal needs in registers. It takes each level outside the band off the count.</summary>
    [method: MethodImpl(Compile.Inline)]
    private readonly struct Dealer<TEntry>(ref BandBuckets buckets) : IEntrySink<TEntry>
        where TEntry : unmanaged, IEntry<TEntry>
    {
        private readonly StackRef<BandBuckets> owner = new(ref buckets);
        private readonly TEntry first = TEntry.Nearest(buckets.Band.First);
        private readonly TEntry last = TEntry.Nearest(buckets.Band.Last);
        private readonly TEntry* pool = (TEntry*)buckets.Lists.Pool;
        private readonly int* tails = buckets.Lists.Tails;
        private readonly ulong top = (ulong)buckets.Height - 1;
        private readonly int blockMask = buckets.Lists.BlockSize - 1;

        [MethodImpl(Compile.Inline)]
        public void Add(TEntry entry)
        {
            ref BandBuckets buckets = ref owner.Value;
            if (entry.Precedes(first) || last.Precedes(entry))
            {
                buckets.Count--;
                return;
            }

            ulong bucket = entry.Rank >> buckets.shift, list = buckets.bottomBucket - bucket;
            if (list > top) list = bucket > buckets.bottomBucket ? 0 : top;
            int tail = tails[list];
            TEntry* place = pool + (uint)tail;
            tails[list] = ++tail;
            *place = entry;
            Cache.Prefetch((byte*)place + WorkspaceLayout.Alignment);
            if ((tail & blockMask) == 0) Cache.Prefetch(pool + buckets.Lists.Grow((nint)list) + (4 * buckets.Lists.BlockSize));
        }
    }
}
