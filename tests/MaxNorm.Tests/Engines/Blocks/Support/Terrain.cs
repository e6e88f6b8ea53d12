using MaxNorm.Blocks;
using MaxNorm.Tests.Reference;

namespace MaxNorm.Tests.Engines.Blocks;

/// <summary>A small volume with markers, solved in blocks as a user would.</summary>
internal sealed class Terrain
{
    public static readonly GridSize Size = new(23, 14, 9);
    public static readonly GridSize Block = new(8, 8, 5);

    private readonly byte[] relief = [.. Enumerable.Range(0, (int)Size.CellCount).Select(index => (byte)RandomCosts.Below(3, index))];
    private readonly ushort[] markers = [.. Enumerable.Range(0, (int)Size.CellCount).Select(index => (ushort)(index % 311 == 5 ? index : 0))];

    public ushort[] Labels { get; } = new ushort[Size.CellCount];

    /// <summary>Hears of each window before it is answered.</summary>
    public Action<BlockWindow>? OnWindow { get; set; }

    public BlockJob<int> Job(IBlockStore store, string inputs = "", GridSize? block = null) =>
        Basins.PlanBlocks(Size, block ?? Block).CreateJob(store, Answer, Mosaic.Into(Labels, Size), inputs);

    public void AssertSolved(BlockResult<int> result)
    {
        ushort[] expected = new ushort[Size.CellCount];
        LabelingResult<int> inMemory = new Basins(relief, markers).Solve(Size, expected);
        Term term = inMemory.Bottleneck!.Value;

        Assert.Equal(expected, Labels);
        Assert.Equal((inMemory.Cost, (term.First, term.Second, term.IsUnary)), (result.Cost, result.Bottleneck));
    }

    private void Answer(BlockWindow window)
    {
        OnWindow?.Invoke(window);
        byte[] heights = window.NeedsCosts ? Mosaic.Cut(relief, Size, window.Box) : [];
        new Basins(heights, Mosaic.Cut(markers, Size, window.Box)).AnswerWindow(window);
    }
}

[GridLabeler(Neighborhood.Six, EvenTies = true)]
internal readonly ref partial struct Basins(ReadOnlySpan<byte> relief, ReadOnlySpan<ushort> markers)
{
    private readonly ReadOnlySpan<byte> relief = relief;
    private readonly ReadOnlySpan<ushort> markers = markers;

    [Seed] private ushort? Marker(Cell p) => markers[p.Index] == 0 ? null : markers[p.Index];

    [Pairwise] private int Cut(Cell p, Cell q, bool differ) => differ ? 256 - Math.Max(relief[p.Index], relief[q.Index]) : 0;
}
