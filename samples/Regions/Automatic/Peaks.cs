namespace MaxNorm.Samples.Regions;

/// <summary>Finds the summits of a height map that stand clear of every higher one.</summary>
internal static class Peaks
{
    /// <summary>Numbers the summits from 1, in the order of the cells.</summary>
    /// <param name="heights">Zero is the sea, which parts islands.</param>
    /// <param name="size">The grid.</param>
    /// <param name="leastDrop">How far one must descend from a summit, at least, to reach a higher one.</param>
    /// <param name="leastHeight">How high a summit must be.</param>
    public static int[] Mark(int[] heights, GridSize size, int leastDrop, int leastHeight)
    {
        // The water falls. A dry cell leads by its links, which count from 1, to the summit of its island.
        int[] links = new int[heights.Length];
        int SummitOf(int cell)
        {
            while (links[cell] != cell + 1)
                cell = (links[cell] = links[links[cell] - 1]) - 1;
            return cell;
        }

        List<int> summits = [];
        int[] order = ByFallingHeight(heights);
        ReadOnlySpan<(int Step, int Length)> axes = [(1, size.Width), (size.Width, size.Height), (size.Width * size.Height, size.Depth)];
        foreach (int cell in order)
        {
            int own = cell;
            links[cell] = cell + 1;
            void Join(int neighbor)
            {
                if (links[neighbor] == 0 || SummitOf(neighbor) is var other && other == own)
                    return;

                int lower = heights[own] < heights[other] || (heights[own] == heights[other] && own > other) ? own : other;
                own = lower == own ? other : own;
                links[lower] = own + 1;
                if (heights[lower] - heights[cell] >= leastDrop)
                    summits.Add(lower);
            }

            foreach ((int step, int length) in axes)
            {
                int place = cell / step % length;
                if (place > 0)
                    Join(cell - step);
                if (place < length - 1)
                    Join(cell + step);
            }
        }

        summits.AddRange(order.Where(cell => links[cell] == cell + 1));
        Array.Clear(links);
        foreach ((int index, int cell) in summits.Where(cell => heights[cell] >= leastHeight).Order().Index())
            links[cell] = index + 1;
        return links;
    }

    private static int[] ByFallingHeight(int[] heights)
    {
        int[] ends = new int[heights.Max() + 2];
        foreach (int height in heights)
            ends[height]++;
        for (int height = ends.Length - 2; height > 0; height--)
            ends[height] += ends[height + 1];

        int[] order = new int[ends[1]];
        for (int cell = heights.Length - 1; cell >= 0; cell--)
        {
            if (heights[cell] > 0)
                order[--ends[heights[cell]]] = cell;
        }

        return order;
    }
}
