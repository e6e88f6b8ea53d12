using MaxNorm.Common;
using MaxNorm.CompilerServices;
using MaxNorm.Engines.Bands;

namespace MaxNorm.Tests.Grids;

/// <summary>The band engine's two union-finds, against a list of classes that is rewritten at every join.</summary>
public class BandForestTests
{
    [Theory]
    [InlineData(1, 3)]
    [InlineData(7, 20)]
    [InlineData(300, 150)]
    [InlineData(300, 900)]
    public void AParityForestFindsEachClassAndParity(int count, int joins)
    {
        using var block = new BandBlock(count);
        var cells = new CellMemory(block.Memory, CancellationToken.None);
        var forest = new ParityForest(cells.ParityLinks, cells.States, count, CancellationToken.None);
        var random = new Random(count);

        // For each node, the first node of its class, and whether their labels differ.
        var plain = Enumerable.Range(-1, count + 1).ToDictionary(node => node, node => (Root: node, Parity: 0));
        forest.Fix(count / 2, CellState.Label);
        plain[count / 2] = (-1, 1);
        for (int join = 0; join < joins; join++)
        {
            int p = random.Next(-1, count), q = random.Next(-1, count), parity = random.Next(2);
            SignedNode rootP = forest.Find(p), rootQ = forest.Find(q);
            Assert.Equal(plain[p], ((int)rootP.Node.Number, (int)rootP.Parity));
            Assert.Equal(plain[q], ((int)rootQ.Node.Number, (int)rootQ.Parity));
            if (plain[p].Root == plain[q].Root) continue;

            forest.Join(rootP, rootQ.Flip(parity));
            int kept = Math.Min(plain[p].Root, plain[q].Root), lost = Math.Max(plain[p].Root, plain[q].Root);
            int flip = plain[p].Parity ^ plain[q].Parity ^ parity;
            foreach (int node in plain.Keys.Where(node => plain[node].Root == lost).ToList())
                plain[node] = (kept, plain[node].Parity ^ flip);
        }

        int marked = plain.Values.Max(value => value.Root) is >= 0 and int root ? root : ParityForest.NoClass;
        Assert.Equal(plain.Values.Count(value => value.Root == -1) - 1, forest.WriteStates(marked));
        for (int cell = 0; cell < count; cell++)
        {
            int settled = plain[cell].Root == -1 ? CellState.Decided : plain[cell].Root == marked ? CellState.InLargeClass : 0;
            Assert.Equal(settled | plain[cell].Parity, cells.States[cell]);
        }
    }

    [Fact]
    public void APathAsLongAsTheGridIsFollowedAndCanBeCancelled()
    {
        const int Count = 300_001;
        using var block = new BandBlock(Count);
        using var source = new CancellationTokenSource();
        var cells = new CellMemory(block.Memory, source.Token);
        var forest = new ParityForest(cells.ParityLinks, cells.States, Count, source.Token);
        for (int cell = Count - 1; cell > 0; cell--)
            forest.Join(forest.Find(cell - 1), forest.Find(cell).Flip(1));

        SignedNode root = forest.Find(Count - 2);
        Assert.Equal((0, 1), ((int)root.Node.Number, (int)root.Parity));

        // The first search has only halved the path.
        source.Cancel();
        Assert.Throws<OperationCanceledException>(() => forest.Find(Count - 4));
    }

    [Fact]
    public void TheLargeClassIsTheOneThatMostCellsAreIn()
    {
        const int Count = 1000;
        using var block = new BandBlock(Count);
        var cells = new CellMemory(block.Memory, CancellationToken.None);
        var forest = new ParityForest(cells.ParityLinks, cells.States, Count, CancellationToken.None);
        for (int cell = 201; cell < 900; cell++)
            forest.Join(forest.Find(cell - 1), forest.Find(cell));

        Assert.Equal(200, forest.LargeClass());
    }

    [Theory]
    [InlineData(1, 3)]
    [InlineData(300, 900)]
    public void TheClassesOfASearchKnowTheirSizes(int count, int joins)
    {
        using var block = new BandBlock(count);
        var classes = new TiedClasses(new CellMemory(block.Memory, CancellationToken.None));
        int[] plain = [.. Enumerable.Range(0, count)];
        var random = new Random(count);
        for (int join = 0; join < joins; join++)
        {
            int p = random.Next(count), q = random.Next(count), ofP = plain[p], ofQ = plain[q];
            bool joined = classes.Join(p, q, out int sizeP, out int sizeQ);

            Assert.Equal((ofP != ofQ, plain.Count(of => of == ofP), plain.Count(of => of == ofQ)), (joined, sizeP, sizeQ));
            plain.AsSpan().Replace(ofQ, ofP);
        }
    }
}
