namespace MaxNorm.Engines.Bands;

/// <summary>Cuts a band that has been collected into chunks, from the dearest on. That uses up its lists.</summary>
internal struct ChunkCutter(in BandBuckets buckets, in BandMemory memory)
{
    private readonly int capacity = memory.Layout.SortCapacity;
    private readonly int partLength = PartLength(memory);
    private BandBuckets buckets = buckets;

    // What is left of the list that was last taken off the stack.
    private BlockLists.Reader rest = BlockLists.Reader.Finished;
    private bool goesInParts;

    /// <summary>Frees the blocks of a chunk, and replaces it by the next.</summary>
    /// <returns>False when the band is used up.</returns>
    public bool Next<TLevel>(ref Chunk chunk)
        where TLevel : unmanaged, IRankedLevel<TLevel>
    {
        ref BlockLists lists = ref buckets.Lists;
        if (chunk.HasBlocks) lists.Free(chunk.Source.Block, chunk.LastBlock);
        if (rest.IsFinished)
        {
            if (buckets.Height == 0) return false;
            while (lists.Count(buckets.Height - 1) > capacity)
            {
                if (!buckets.TrySplitTop<TLevel>(BandPlanner.BucketSize(capacity))) break;
            }

            // A list that is still too long has one cost, so it is in order already and can go in parts.
            rest = lists.Read(--buckets.Height);
            goesInParts = rest.Left > capacity;
        }

        int list = buckets.Height;
        chunk = new Chunk { HasBlocks = true, HasOneRank = lists.HasOneRank[list] };
        chunk.Source = lists.CutFront(list, ref rest, goesInParts ? partLength : capacity, out chunk.LastBlock);
        return true;
    }

    /// <summary>The levels in each part of a list that is too long for a tray: a whole number of blocks.</summary>
    private static int PartLength(in BandMemory memory)
    {
        // Handing a part to another core has a fixed cost, which a longer part spreads.
        int wanted = (memory.Trays.Workers > 1 ? 4 : 1) * BandPlanner.CachedLevels;
        return Math.Min(wanted, memory.Layout.SortCapacity) & -memory.Layout.BlockSize;
    }
}
