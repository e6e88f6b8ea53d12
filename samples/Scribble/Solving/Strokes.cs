namespace MaxNorm.Samples.Scribble;

/// <summary>A list of dabs, and the markers that they leave.</summary>
internal sealed class Strokes(GridSize size)
{
    public const byte Background = 1;
    public const int MostDabs = 200_000;

    private readonly List<Dab> dabs = [];

    public IReadOnlyList<Dab> Dabs => dabs;

    /// <summary>The label painted on each pixel, or 0.</summary>
    public byte[] Markers { get; } = new byte[size.CellCount];

    /// <summary>Keeps the first dabs and puts others after them, which is all that painting, undo and redo need.</summary>
    /// <returns>A box around the markers that may have changed.</returns>
    public GridBox Edit(int keep, Dab[] added)
    {
        if (keep < 0 || keep > dabs.Count || !Array.TrueForAll(added, dab => dab.IsSound()))
            throw new SampleException("Those strokes do not fit the picture.");
        if (keep + added.Length > MostDabs)
            throw new SampleException("There are too many strokes. Undo or clear some.");

        GridBox undone = Around(default, dabs.Skip(keep));
        dabs.RemoveRange(keep, dabs.Count - keep);
        if (undone.Height > 0)
        {
            for (int y = undone.Y; y < undone.Y + undone.Height; y++)
                Markers.AsSpan(y * size.Width + undone.X, undone.Width).Clear();
            dabs.ForEach(dab => dab.Paint(Markers, size, undone));
        }

        foreach (Dab dab in added)
            dab.Paint(Markers, size, dab.Bounds(size));
        dabs.AddRange(added);
        return Around(undone, added);
    }

    private static GridBox Union(GridBox box, GridBox other)
    {
        int x = Math.Min(box.X, other.X), y = Math.Min(box.Y, other.Y);
        return new GridBox(x, y, Math.Max(box.X + box.Width, other.X + other.Width) - x, Math.Max(box.Y + box.Height, other.Y + other.Height) - y);
    }

    private GridBox Around(GridBox start, IEnumerable<Dab> more) => more
        .Select(dab => dab.Bounds(size))
        .Where(bounds => bounds is { Width: > 0, Height: > 0 })
        .Aggregate(start, (box, bounds) => box.Height == 0 ? bounds : Union(box, bounds));
}
