namespace MaxNorm.Samples.Volumes;

/// <summary>The geometry of boxes whose cells are stored x fastest.</summary>
internal static class Boxes
{
    public static GridBox AsBox(this GridSize size) => new(0, 0, 0, size.Width, size.Height, size.Depth);

    public static GridSize Size(this GridBox box) => new(box.Width, box.Height, box.Depth);

    public static GridBox Grown(this GridBox box, int margin)
    {
        int more = 2 * margin;
        return new(box.X - margin, box.Y - margin, box.Z - margin, box.Width + more, box.Height + more, box.Depth + more);
    }

    /// <summary>The cells that two overlapping boxes share.</summary>
    public static GridBox Within(this GridBox box, GridBox other)
    {
        (int x, int y, int z) = (Math.Max(box.X, other.X), Math.Max(box.Y, other.Y), Math.Max(box.Z, other.Z));
        int width = Math.Min(box.X - x + box.Width, other.X - x + other.Width);
        int height = Math.Min(box.Y - y + box.Height, other.Y - y + other.Height);
        return new(x, y, z, width, height, Math.Min(box.Z - z + box.Depth, other.Z - z + other.Depth));
    }

    /// <summary>The whole chunks that a box touches.</summary>
    public static IEnumerable<GridBox> Chunks(this GridBox box, GridSize chunk) =>
        from z in Starts(box.Z, box.Depth, chunk.Depth)
        from y in Starts(box.Y, box.Height, chunk.Height)
        from x in Starts(box.X, box.Width, chunk.Width)
        select new GridBox(x, y, z, chunk.Width, chunk.Height, chunk.Depth);

    /// <summary>The indices of a chunk along the last two or three axes of an array.</summary>
    public static int[] ChunkIndices(this GridBox chunk, int axes) =>
        new[] { chunk.Z / chunk.Depth, chunk.Y / chunk.Height, chunk.X / chunk.Width }[^axes..];

    /// <summary>For each row of a box, where it starts among the cells of two boxes that hold it.</summary>
    public static IEnumerable<(int From, int To)> Rows(this GridBox part, GridBox source, GridBox target)
    {
        for (int z = part.Z; z < part.Z + part.Depth; z++)
        {
            for (int y = part.Y; y < part.Y + part.Height; y++)
                yield return (IndexIn(source, part.X, y, z), IndexIn(target, part.X, y, z));
        }
    }

    private static int IndexIn(GridBox box, int x, int y, int z) =>
        ((((z - box.Z) * box.Height) + (y - box.Y)) * box.Width) + (x - box.X);

    private static IEnumerable<int> Starts(int first, int length, int side) =>
        Enumerable.Range(first / side, ((first + length - 1) / side) - (first / side) + 1).Select(index => index * side);
}
