using System.Runtime.CompilerServices;
using MaxNorm.Common;
using MaxNorm.Engines.Tiles;

namespace MaxNorm.Engines.Blocks;

/// <summary>
/// Finds, for each cell of a block that has been reduced, the label or the node of the block's rim that decides it. It goes down
/// the tiers as the <see cref="Painter"/> does, but hands down those in place of labels.
/// </summary>
internal sealed unsafe class CellDeciders
{
    private readonly byte* memory;
    private readonly CellBox block;
    private readonly CancellationToken cancellation;

    /// <summary>For each tile, what decides each of its rim nodes.</summary>
    private readonly StoredNode[][] tileRims;

    /// <summary>Resolves the rims of all tiles.</summary>
    /// <param name="memory">The tile engine's memory, which starts with its plan.</param>
    /// <param name="block">The block's cells within its window.</param>
    /// <param name="cancellation">Stops the work.</param>
    public CellDeciders(byte* memory, CellBox block, CancellationToken cancellation)
    {
        this.memory = memory;
        this.block = block;
        this.cancellation = cancellation;
        tileRims = new StoredNode[Plan.Tiers[0].Count][];

        int root = Plan.TierCount - 1;
        var rim = new StoredNode[SummaryOf(root, 0).Head.Rim];
        for (int node = 0; node < rim.Length; node++) rim[node] = StoredNode.OfRim(new Node(node).Signed);
        HandDown(root, 0, rim);
    }

    private ref readonly TilePlan Plan => ref *(TilePlan*)memory;

    public static long Bytes(BlockRegion block)
    {
        TilePlan plan = block.Plan.TilesOf(block);
        long rimNodes = 0;
        for (int tier = 0; tier < plan.TierCount; tier++) rimNodes += plan.Tiers[tier].Count * plan.Tiers[tier].Rim;
        return rimNodes * sizeof(StoredNode);
    }

    /// <summary>Writes what decides each cell, x fastest.</summary>
    public void Write(RunWriter runs)
    {
        ref readonly Tier tiles = ref Plan.Tiers[0];
        for (long z = block.Z.First; z < block.Z.End; z++)
        {
            for (long y = block.Y.First; y < block.Y.End; y++)
            {
                for (long column = 0; column < tiles.Counts.X; column++)
                {
                    cancellation.ThrowIfCancellationRequested();
                    var position = new Triple(column, (y - block.Y.First) / tiles.Sides.Y, (z - block.Z.First) / tiles.Sides.Z);
                    Region tile = tiles.At(position, Plan.Lattice);
                    nint first = (nint)tile.CellAt(tile.X.OwnStart, y - tile.Y.Start, z - tile.Z.Start);
                    WriteRow(tiles.Counts.IndexOf(position), first, first + (nint)tile.X.OwnLength, runs);
                }
            }
        }

        runs.Flush();
    }

    [MethodImpl(Compile.Inline)]
    private static StoredNode Resolve(SignedNode decider, in Summary summary, StoredNode[] rim) =>
        decider.IsGround ? StoredNode.OfLabel(summary.LabelOf(decider)) : rim[decider.Node.Number].Flip(decider.Parity);

    private Summary SummaryOf(int tier, long index) => new(memory, Plan, Plan.Tiers[tier], index);

    [MethodImpl(Compile.Hot)]
    private void WriteRow(long tile, nint first, nint end, RunWriter runs)
    {
        Summary summary = SummaryOf(0, tile);
        StoredNode[] rim = tileRims[tile];
        for (nint cell = first; cell < end; cell++) runs.Add(Resolve(summary.DeciderOf(cell), summary, rim));
    }

    [MethodImpl(Compile.Hot)]
    private void HandDown(int tierNumber, long index, StoredNode[] rim)
    {
        cancellation.ThrowIfCancellationRequested();
        if (tierNumber == 0)
        {
            tileRims[index] = rim;
            return;
        }

        ref readonly Tier tier = ref Plan.Tiers[tierNumber], below = ref Plan.Tiers[tierNumber - 1];
        Summary summary = SummaryOf(tierNumber, index);
        for (long child = 0; child < tier.Fans.Product; child++)
        {
            if (tier.Child(tier.Counts.PositionOf(index), child, below) is not { } position) continue;

            long childIndex = below.Counts.IndexOf(position);
            var childRim = new StoredNode[SummaryOf(tierNumber - 1, childIndex).Head.Rim];
            nint first = (nint)(child * below.Rim);
            for (int node = 0; node < childRim.Length; node++)
            {
                childRim[node] = Resolve(summary.DeciderOf(first + node), summary, rim);
            }

            HandDown(tierNumber - 1, childIndex, childRim);
        }
    }
}
