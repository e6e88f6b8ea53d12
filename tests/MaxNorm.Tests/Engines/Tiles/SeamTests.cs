using MaxNorm.Common;
using MaxNorm.CompilerServices;
using MaxNorm.Engines.Tiles;
using MaxNorm.Tests.Reference;

namespace MaxNorm.Tests.Engines.Tiles;

public class SeamTests
{
    [Fact]
    public void RimCellsGetOneNodeExactlyIfTheyAreOneCellOfTheJoin()
    {
        var random = new Random(1);
        for (int round = 0; round < 300; round++)
        {
            var size = new GridSize(random.Next(1, 40), random.Next(1, 14), random.Next(1, 7));
            (int, int, int)[] offsets = [(1, 0, 0), (random.Next(-3, 4), random.Next(1, 3), 0), (0, random.Next(-2, 3), random.Next(2))];
            var lattice = new Lattice(size, offsets, (Axes)random.Next(8), hasUnary: false);
            var plan = new TilePlan(lattice, keyBytes: 4, isBinary: true, hasEvenTies: false, threads: 1, TinyTiles.Draw(random));
            for (int tier = 1; tier < plan.TierCount; tier++)
            {
                for (long index = 0; index < plan.Tiers[tier].Count; index++)
                    Check(lattice, plan.Tiers[tier], plan.Tiers[tier - 1], plan.Tiers[tier].Counts.PositionOf(index));
            }
        }
    }

    private static unsafe void Check(Lattice lattice, Tier tier, Tier below, Triple position)
    {
        Region join = tier.At(position, lattice);
        var seams = new Seams(lattice, join, tier, below);

        // Where the join closes a periodic axis, positions that lie a whole length apart are one cell.
        static long Fold(long at, long length, bool closes) => closes ? ((at % length) + length) % length : at;
        (long, long, long) InJoin((long X, long Y, long Z) at) => (
            Fold(at.X, lattice.X.Length, tier.Closes(tier.Counts.X)),
            Fold(at.Y, lattice.Y.Length, tier.Closes(tier.Counts.Y)),
            Fold(at.Z, lattice.Z.Length, tier.Closes(tier.Counts.Z)));

        var nodeOfCell = RimOf(join).Select((at, node) => (at, node)).ToDictionary(rim => InJoin(rim.at), rim => rim.node);
        for (long child = 0; child < tier.Fans.Product; child++)
        {
            if (tier.Child(position, child, below) is not { } at)
                continue;

            Region region = below.At(at, lattice);
            int[] bits = new int[region.Rim];
            fixed (int* start = bits)
                seams.NumberRim(region, new SignedNodes(new UncheckedSpan<int>(start, bits.Length)));

            Assert.Equal(bits.Length, RimOf(region).Count());
            foreach (var (cell, node) in RimOf(region).Select(InJoin).Zip(bits.Select(signed => signed / 2)))
            {
                if (nodeOfCell.TryAdd(cell, node))
                    Assert.InRange(node, join.Rim, join.Rim + seams.InnerNodes - 1);
                Assert.Equal(nodeOfCell[cell], node);
            }
        }

        Assert.Equal(nodeOfCell.Count, nodeOfCell.Values.Distinct().Count());
        Assert.InRange(seams.InnerNodes, 0, tier.InnerNodes);
    }

    private static IEnumerable<(long X, long Y, long Z)> RimOf(Region region) =>
        from z in Enumerable.Range(0, (int)region.Z.Length)
        from y in Enumerable.Range(0, (int)region.Y.Length)
        from x in Enumerable.Range(0, (int)region.X.Length)
        where !(region.X.InCore(x) && region.Y.InCore(y) && region.Z.InCore(z))
        select (region.X.Start + x, region.Y.Start + y, region.Z.Start + z);
}
