using MaxNorm.Blocks;

namespace MaxNorm.Tests.Engines.Blocks;

/// <summary>Cuts windows out of a volume in memory, and puts blocks into one.</summary>
internal static class Mosaic
{
    public static IEnumerable<int> IndicesOf(GridBox box, GridSize volume) =>
        from z in Enumerable.Range(box.Z, box.Depth)
        from y in Enumerable.Range(box.Y, box.Height)
        from x in Enumerable.Range(box.X, box.Width)
        select x + (volume.Width * (y + (volume.Height * z)));

    public static T[] Cut<T>(T[] values, GridSize volume, GridBox box) => [.. IndicesOf(box, volume).Select(index => values[index])];

    public static BlockLabelWriter<TLabel> Into<TLabel>(TLabel[] all, GridSize volume) => (block, labels) =>
    {
        int next = 0;
        foreach (int index in IndicesOf(block, volume))
            all[index] = labels[next++];
        Assert.Equal(labels.Length, next);
    };
}
