using MaxNorm.Benchmarks.Labelers;

namespace MaxNorm.Benchmarks.Watersheds;

/// <summary>The labels that the contrast labelers must give, by Kruskal's algorithm. It shares no code with the library.</summary>
internal static class PlainRegions
{
    /// <summary>The label of each cell's marker, which <paramref name="labelAt"/> gives for the marker's cell.</summary>
    public static TLabel[] Of<TLabel>(MarkedScene scene, Func<int, TLabel> labelAt)
    {
        int[] parents = [.. Enumerable.Range(0, scene.Gray.Length)];
        foreach (var (p, q) in TermsByFallingCost(scene))
        {
            // A marked cell stays the root of its region, and two marked regions never join.
            int one = Root(p), other = Root(q);
            if (scene.Markers[other] == 0) parents[other] = one;
            else if (scene.Markers[one] == 0) parents[one] = other;
        }

        return [.. Enumerable.Range(0, parents.Length).Select(cell => labelAt(Root(cell)))];

        int Root(int cell)
        {
            while (parents[cell] != cell)
                cell = parents[cell] = parents[parents[cell]];

            return cell;
        }
    }

    // A bucket for each cost keeps ties in term order.
    private static IEnumerable<(int P, int Q)> TermsByFallingCost(MarkedScene scene)
    {
        GridSize size = scene.Size;
        List<(int, int)>[] buckets = [.. Enumerable.Range(0, 256).Select(_ => new List<(int, int)>())];
        for (int index = 0; index < size.CellCount; index++)
        {
            Cell p = size.CellAt(index);
            if (p.X + 1 < size.Width) Add(index, index + 1);
            if (p.Y + 1 < size.Height) Add(index, index + size.Width);
            if (p.Z + 1 < size.Depth) Add(index, index + (size.Width * size.Height));
        }

        return Enumerable.Reverse(buckets).SelectMany(bucket => bucket);

        void Add(int p, int q) => buckets[Contrast.ByteCut(scene.Gray[p], scene.Gray[q])].Add((p, q));
    }
}
