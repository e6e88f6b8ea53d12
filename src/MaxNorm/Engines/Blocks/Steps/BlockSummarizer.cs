using MaxNorm.Common;
using MaxNorm.CompilerServices;
using MaxNorm.Engines.Tiles;

namespace MaxNorm.Engines.Blocks;

/// <summary>Has the tile engine reduce a block up to a root that keeps the block's rim, and stores that root's summary.</summary>
internal static unsafe class BlockSummarizer
{
    public static long Bytes(BlockRegion block) =>
        block.Plan.TilesOf(block).Bytes + CellDeciders.Bytes(block) + OuterSeeds.BytesAround(block);

    public static void Summarize(BlockRegion block, StepContext context, CancellationToken cancellation)
    {
        GridSize volume = context.Plan.Size;
        CellBox window = context.Plan.WindowOf(block);
        Outside? outside = context.Plan.HasEvenTies ? OuterSeeds.Around(block, context.Entries, cancellation) : null;
        TilePlan plan = context.Plan.TilesOf(block);
        var memory = new NativeBlock(plan.Bytes, context.Plan.Declaration.Use | BlockUse.OneSolve);
        try
        {
            *(TilePlan*)memory.Start = plan;
            context.AskAbout(window, needsCosts: true, labeler =>
            {
                TileJob job = context.JobFor(labeler, cancellation) with { Memory = memory.Start, Outside = outside };
                new TileEngine(job).ReduceAll();
            });

            var deciders = new CellDeciders(memory.Start, block.Cells.CountedFrom(window), cancellation);
            context.Entries.Write(block.Name(Entries.Deciders), writer => deciders.Write(new RunWriter(writer)));
            context.Entries.Write(block.Name(Entries.Terms), writer => WriteTerms(memory.Start, window, volume, writer));
        }
        finally
        {
            memory.Free();
        }
    }

    private static void WriteTerms(byte* memory, CellBox window, GridSize volume, EntryWriter writer)
    {
        int keyBytes = ((TilePlan*)memory)->KeyBytes;
        if (keyBytes == 1) WriteTerms<byte>(memory, window, volume, writer);
        else if (keyBytes == 2) WriteTerms<ushort>(memory, window, volume, writer);
        else if (keyBytes == 4) WriteTerms<uint>(memory, window, volume, writer);
        else WriteTerms<ulong>(memory, window, volume, writer);
    }

    private static void WriteTerms<TKey>(byte* memory, CellBox window, GridSize volume, EntryWriter writer)
        where TKey : unmanaged
    {
        ref readonly TilePlan plan = ref *(TilePlan*)memory;
        var root = new Summary(memory, plan, plan.Tiers[plan.TierCount - 1], 0);
        GridSize windowSize = window.Size;
        long InVolume(long index)
        {
            Cell cell = windowSize.CellAt((int)index);
            long row = window.Y.First + cell.Y + (volume.Height * (window.Z.First + cell.Z));
            return window.X.First + cell.X + (volume.Width * row);
        }

        Bottleneck found = root.Head.Bottleneck;
        if (found.Exists) found = new Bottleneck(found.Key, InVolume(found.GridIndex), found.Slot, found.Turn);
        StoredTerm.WriteBottleneck(writer, found);
        writer.Write((ulong)root.Head.DeferredCount);
        UncheckedSpan<DeferredTerm<TKey>> terms = root.Deferred<TKey>();
        for (nint index = 0; index < root.Head.DeferredCount; index++)
        {
            DeferredTerm<TKey> term = terms[index];
            writer.Write(StoredNode.Of(term.Ends.A, root).Bits);
            writer.Write(StoredNode.Of(term.Ends.B, root).Bits);
            new StoredTerm
            {
                Key = Unsigned.Widen(term.Key),
                GridIndex = InVolume(term.GridIndex),
                Tiebreak = plan.HasEvenTies ? root.Tiebreaks[index] : 0,
                Slot = term.Slot,
            }.Write(writer);
        }
    }
}
