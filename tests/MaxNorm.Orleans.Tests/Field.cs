using MaxNorm.Blocks;

namespace MaxNorm.Orleans.Tests;

/// <summary>A random picture of 3 × 2 blocks, with the store and the labels that a caller and its workers share.</summary>
internal sealed class Field : IDisposable
{
    private static readonly GridSize Size = new(22, 15), Block = new(8, 8);

    private readonly DirectoryInfo store = Directory.CreateTempSubdirectory();
    private readonly byte[] gray = new byte[Size.CellCount];
    private readonly int[] markers = new int[Size.CellCount];
    private readonly int[] labels = new int[Size.CellCount];

    public Field()
    {
        var random = new Random(5);
        random.NextBytes(gray);
        for (int marker = 1; marker <= 5; marker++) markers[random.Next(markers.Length)] = marker;
    }

    /// <summary>Hears the worker's name and the window's box, whenever a block is to be summarised.</summary>
    public Action<string, GridBox> OnWindow { get; set; } = (_, _) => { };

    public static bool IsOfFirstBlock(GridBox window) => window is { X: 0, Y: 0 };

    public BlockJob<int> CreateJob(string worker = "caller", string inputs = "the field") =>
        Basins.PlanBlocks(Size, Block)
            .CreateJob(new FolderStore(store.FullName), window => Answer(worker, window), Write, inputs);

    public void AssertSolved(BlockResult<int> result)
    {
        int[] expected = new int[labels.Length];
        Assert.Equal(new Basins(gray, markers).Solve(Size, expected).Cost, result.Cost);
        Assert.Equal(expected, labels);
    }

    public void Dispose() => store.Delete(recursive: true);

    private static T[] Crop<T>(T[] cells, GridBox box) =>
        [.. Enumerable.Range(box.Y, box.Height).SelectMany(y => cells.Skip((y * Size.Width) + box.X).Take(box.Width))];

    private void Answer(string worker, BlockWindow window)
    {
        OnWindow(worker, window.Box);
        new Basins(Crop(gray, window.Box), Crop(markers, window.Box)).AnswerWindow(window);
    }

    private void Write(GridBox block, ReadOnlySpan<int> found)
    {
        for (int y = 0; y < block.Height; y++)
        {
            found.Slice(y * block.Width, block.Width).CopyTo(labels.AsSpan(((block.Y + y) * Size.Width) + block.X));
        }
    }
}

[GridLabeler(Neighborhood.Four)]
internal sealed partial class Basins(byte[] gray, int[] markers)
{
    [Seed]
    private int? Marker(Cell p) => markers[p.Index] == 0 ? null : markers[p.Index];

    [Pairwise]
    private int Cut(Cell p, Cell q, bool differ) => differ ? 256 - Math.Abs(gray[p.Index] - gray[q.Index]) : 0;
}
