namespace MaxNorm.Samples.Scribble;

/// <summary>
/// The paintings that were used last, within a budget. It is only a cache: a page keeps its own file and strokes, and sends them again
/// if its painting is gone.
/// </summary>
internal sealed class PaintingStore(int mostPaintings = 8, long mostPixels = 50_000_000) : IDisposable
{
    private readonly OrderedDictionary<Guid, Painting> byLastUse = [];
    private readonly Lock gate = new();

    /// <summary>Drops others to make room. A painting that is over the budget by itself stays, alone.</summary>
    public Guid Add(Painting painting)
    {
        var id = Guid.NewGuid();
        lock (gate)
        {
            byLastUse.Add(id, painting);
            while (byLastUse.Count > 1 && (byLastUse.Count > mostPaintings || byLastUse.Values.Sum(kept => kept.Picture.Size.CellCount) > mostPixels))
                Remove(byLastUse.GetAt(0).Key);
        }

        return id;
    }

    /// <exception cref="ObjectDisposedException">The painting is gone.</exception>
    public Painting Use(Guid id)
    {
        lock (gate)
        {
            ObjectDisposedException.ThrowIf(!byLastUse.Remove(id, out Painting? painting), typeof(Painting));
            return byLastUse[id] = painting;
        }
    }

    public void Remove(Guid id)
    {
        lock (gate)
        {
            if (byLastUse.Remove(id, out Painting? painting))
                painting.Dispose();
        }
    }

    public void Dispose()
    {
        lock (gate)
            Array.ForEach([.. byLastUse.Keys], Remove);
    }
}
