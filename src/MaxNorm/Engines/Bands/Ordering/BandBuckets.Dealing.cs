using System.Runtime.CompilerServices;
using MaxNorm.Common;
using MaxNorm.CompilerServices;

namespace MaxNorm.Engines.Bands;

// Puts levels on their lists. The pool has room for one batch beyond the capacity, so a deal takes no more at once.
internal unsafe partial struct BandBuckets : ILevelTarget
{
    readonly Band ILevelTarget.Band => Band;

    [MethodImpl(Compile.Hot)]
    public void Add<TLevel, TLane>(in FoundLevels<TLane> found)
        where TLevel : unmanaged, IRankedLevel<TLevel>
        where TLane : unmanaged
    {
        var dealer = new Dealer<TLevel>(ref this);
        int dealt = found.Feed<TLevel, Dealer<TLevel>>(ref dealer);
        Count += dealt;
        if (Count > capacity) EndEarlier<TLevel>();
    }

    /// <summary>Deals the levels that a <see cref="LevelLister"/> has put on a tray.</summary>
    public void Deal(in Tray tray, int count)
    {
        if (isWide) Deal(tray.Listed<WideLevel>(), count);
        else Deal(tray.Listed<NarrowLevel>(), count);
    }

    [MethodImpl(Compile.Hot)]
    private void Deal<TLevel>(UncheckedSpan<TLevel> levels, int count)
        where TLevel : unmanaged, IRankedLevel<TLevel>
    {
        for (nint index = 0; index < count;)
        {
            var dealer = new Dealer<TLevel>(ref this);
            int dealt = Math.Min(count - (int)index, WorkspaceLayout.BatchLevels);
            for (nint end = index + dealt; index < end; index++) dealer.Add(levels[index]);
            Count += dealt;
            if (Count > capacity) EndEarlier<TLevel>();
        }
    }

    /// <summary>
    /// Holds what a deal needs in registers. Its user adds every level to <see cref="Count"/>, so it takes off the few that
    /// lie outside the band.
    /// </summary>
    [method: MethodImpl(Compile.Inline)]
    private readonly struct Dealer<TLevel>(ref BandBuckets buckets) : ILevelSink<TLevel>
        where TLevel : unmanaged, IRankedLevel<TLevel>
    {
        /// <summary>A fresh pool hands out its blocks in order, so one so far ahead is worth fetching.</summary>
        private const int BlocksAhead = 4;

        private readonly CallerRef<BandBuckets> owner = new(ref buckets);
        private readonly TLevel first = TLevel.Nearest(buckets.Band.First);
        private readonly TLevel last = TLevel.Nearest(buckets.Band.Last);
        private readonly UncheckedSpan<TLevel> pool = buckets.Lists.Pool<TLevel>();
        private readonly UncheckedSpan<int> tails = buckets.Lists.Tails;
        private readonly ulong topList = (ulong)buckets.Height - 1;
        private readonly ulong bottomBucket = buckets.bottomBucket;
        private readonly int bucketShift = buckets.bucketShift;
        private readonly int blockMask = buckets.Lists.BlockSize - 1;

        [MethodImpl(Compile.Inline)]
        public void Add(TLevel level)
        {
            if (level.Precedes(first) || last.Precedes(level))
            {
                owner.Value.Count--;
                return;
            }

            // A bucket past the bottom makes the unsigned difference wrap, so one comparison finds both ends.
            ulong bucket = level.Rank >> bucketShift, list = bottomBucket - bucket;
            if (list > topList) list = bucket > bottomBucket ? 0 : topList;

            int tail = tails[(nint)list];
            UncheckedSpan<TLevel> free = pool.From((nint)(uint)tail);
            tails[(nint)list] = ++tail;
            free[0] = level;
            free.Prefetch(WorkspaceLayout.Alignment / sizeof(TLevel));
            if ((tail & blockMask) == 0) pool.Prefetch(owner.Value.Lists.Grow((nint)list) + (BlocksAhead * (blockMask + 1)));
        }
    }
}
