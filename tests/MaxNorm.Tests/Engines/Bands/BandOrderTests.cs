using MaxNorm.CompilerServices;
using MaxNorm.Engines.Bands;

namespace MaxNorm.Tests.Grids;

/// <summary>Dealing, cutting and sorting together, against a plain sort.</summary>
public class BandOrderTests
{
    private const int Cells = 4000;

    // The buckets are planned for ranks from 1,000 to 2,000, so other ranges overflow the end buckets and must be split.
    [Theory]
    [InlineData(0, 0, 1)]
    [InlineData(5000, 1000, 2000)]
    [InlineData(5000, 1500, 1501)]
    [InlineData(12_000, 0, int.MaxValue)]
    [InlineData(28_000, 0, 3000)]
    [InlineData(28_000, 7, 8)]
    public void ABandGivesItsLevelsInOrder(int count, int fromRank, int toRank)
    {
        using var block = new BandBlock(Cells);
        BandMemory memory = block.Memory;
        Tray tray = memory.TrayAt(0);
        var random = new Random(count);
        WideLevel LevelOf(int term) => new((ulong)random.Next(fromRank, toRank), ((ulong)term << 4) | 1);
        WideLevel[] levels = [.. Enumerable.Range(0, count).Select(LevelOf)];

        var buckets = new BandBuckets(memory, CancellationToken.None);
        buckets.Begin(new Band(default, WideLevel.End), 1000, 2000, memory.Layout.BucketCount);
        foreach (WideLevel[] piece in levels.Chunk(memory.Layout.SortCapacity))
        {
            for (int index = 0; index < piece.Length; index++)
                tray.Listed<NarrowLevel>()[index] = NarrowLevel.Nearest(piece[index]);

            buckets.Deal(tray, piece.Length);
        }

        List<ulong> given = [];
        var cutter = new ChunkCutter(buckets, memory);
        for (Chunk chunk = default; cutter.Next<NarrowLevel>(ref chunk);)
        {
            new ChunkSorter(memory).Sort<NarrowLevel, NoTopology>(ref chunk, tray, filter: default, filters: false);
            given.AddRange(Enumerable.Range(0, chunk.Sorted.Count).Select(index => tray.SortedIds<NarrowLevel>()[index]));
        }

        WideLevel last = buckets.Band.Last;
        Assert.Equal(levels.Where(level => level.Precedes(last)).OrderBy(level => level.Rank).Select(level => level.Id), given);
        Assert.Equal(count <= memory.Layout.BandCapacity, last.IsEnd);
        Assert.InRange(given.Count, Math.Min(count, memory.Layout.BandCapacity / 4), memory.Layout.BandCapacity);
    }

    private readonly struct NoTopology : ITopology
    {
        public int SlotBits => throw new NotSupportedException();

        public nint Neighbor(nint cell, int slot) => throw new NotSupportedException();
    }
}
