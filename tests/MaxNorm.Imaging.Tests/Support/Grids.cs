namespace MaxNorm.Imaging.Tests;

/// <summary>Plain geometry and random contents, written without the package.</summary>
internal static class Grids
{
    public static TheoryData<Neighborhood> Neighborhoods =>
        [Neighborhood.Four, Neighborhood.Eight, Neighborhood.Six, Neighborhood.Eighteen, Neighborhood.TwentySix];

    public static bool IsFlat(this Neighborhood neighborhood) => neighborhood is Neighborhood.Four or Neighborhood.Eight;

    public static T[] Fill<T>(this GridSize size, Func<Cell, T> value) =>
        [.. Enumerable.Range(0, (int)size.CellCount).Select(index => value(size.CellAt(index)))];

    /// <summary>The index of the cell at an offset, or null beyond the border.</summary>
    public static int? Beside(this GridSize size, Cell p, (int X, int Y, int Z) offset)
    {
        (int x, int y, int z) = (p.X + offset.X, p.Y + offset.Y, p.Z + offset.Z);
        bool isWithin = x >= 0 && x < size.Width && y >= 0 && y < size.Height && z >= 0 && z < size.Depth;
        return isWithin ? x + size.Width * (y + size.Height * z) : null;
    }

    public static (int X, int Y, int Z)[] Offsets(this Neighborhood neighborhood)
    {
        int mostAxes = neighborhood switch { Neighborhood.Four or Neighborhood.Six => 1, Neighborhood.TwentySix => 3, _ => 2 };
        return
        [
            .. new GridSize(3, 3, 3).Fill(p => (X: p.X - 1, Y: p.Y - 1, Z: p.Z - 1))
                .Where(step => step != (0, 0, 0) && Math.Abs(step.X) + Math.Abs(step.Y) + Math.Abs(step.Z) <= mostAxes),
        ];
    }

    public static int[][] Neighbors(this GridSize size, Neighborhood neighborhood)
    {
        (int X, int Y, int Z)[] offsets = neighborhood.Offsets();
        return size.Fill(p => offsets.Select(offset => size.Beside(p, offset)).OfType<int>().ToArray());
    }

    public static double Distance(Cell p, (double X, double Y, double Z) point, (double X, double Y, double Z) spacing)
    {
        (double x, double y, double z) = ((p.X - point.X) * spacing.X, (p.Y - point.Y) * spacing.Y, (p.Z - point.Z) * spacing.Z);
        return Math.Sqrt(x * x + y * y + z * z);
    }

    /// <summary>A few markers, each with a number of its own, of which about half are negative.</summary>
    public static int[] Markers(this Random random, GridSize size, int oneIn) =>
        size.Fill(p => random.Next(oneIn) == 0 ? (p.Index + 1) * (random.Next(2) * 2 - 1) : 0);

    public static bool[] Mask(this Random random, GridSize size) => size.Fill(_ => random.Next(4) > 0);

    /// <summary>For each cell, the least height that water from any of the sources must rise to, to reach it.</summary>
    public static double?[] FloodLevels(
        double[] heights, int[][] neighbors, IEnumerable<int> sources, Func<int, int, bool> mayPass)
    {
        double?[] levels = new double?[heights.Length];
        var queue = new PriorityQueue<int, double>(sources.Select(source => (source, heights[source])));
        while (queue.TryDequeue(out int cell, out double level))
        {
            if (levels[cell] is not null) continue;
            levels[cell] = level;
            foreach (int next in neighbors[cell].Where(next => mayPass(cell, next)))
            {
                queue.Enqueue(next, Math.Max(level, heights[next]));
            }
        }

        return levels;
    }
}
