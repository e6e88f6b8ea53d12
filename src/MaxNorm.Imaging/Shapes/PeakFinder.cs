using System.Runtime.CompilerServices;
using MaxNorm.Imaging.Common;

namespace MaxNorm.Imaging.Shapes;

/// <summary>
/// Finds peaks by letting the water fall. Each summit starts an island. Where two islands meet, the lower summit is a peak if it
/// stands far enough above the water, and the higher goes on for both.
/// </summary>
internal readonly ref struct PeakFinder
{
    private const int CellsBetweenReports = 1 << 16;

    private readonly ReadOnlySpan<float> heights;

    /// <summary>Zero under water. Otherwise one more than the next cell on the way to the island's summit.</summary>
    private readonly Span<int> links;
    private readonly double leastDrop;
    private readonly List<int> peaks = [];

    private PeakFinder(ReadOnlySpan<float> heights, Span<int> links, double leastDrop)
    {
        this.heights = heights;
        this.links = links;
        this.leastDrop = leastDrop;
    }

    /// <summary>Numbers the peaks within the job's mask from one, clears the other markers, and returns the count.</summary>
    public static int Mark(Job job, ReadOnlySpan<float> heights, Span<int> markers, double leastDrop, double leastHeight)
    {
        // The links pass through the markers' own memory.
        markers.Clear();
        List<int> peaks = new PeakFinder(heights, markers, leastDrop).Find(job);
        job.Work.ThrowIfCancelled();
        peaks.Sort();

        markers.Clear();
        int count = 0;
        foreach (int peak in peaks)
        {
            if (heights[peak] >= leastHeight) markers[peak] = ++count;
        }

        job.Work.Report(1);
        return count;
    }

    [MethodImpl(Compile.Hot)]
    private List<int> Find(Job job)
    {
        GridSize size = job.Size;
        Offset[] forward = Offset.Forward(job.Neighborhood);
        Offset[] offsets = [.. forward, .. forward.Select(offset => new Offset(-offset.X, -offset.Y, -offset.Z))];
        ulong[] order = FallingOrder.Of(job, heights);
        for (int done = 0; done < order.Length; done++)
        {
            if (done % CellsBetweenReports == 0)
            {
                job.Work.ThrowIfCancelled();
                job.Work.Report((double)done / order.Length);
            }

            Cell cell = size.CellAt((int)(uint)order[done]);
            int summit = cell.Index;
            links[summit] = summit + 1;
            foreach (Offset offset in offsets)
            {
                (int x, int y, int z) = (cell.X + offset.X, cell.Y + offset.Y, cell.Z + offset.Z);
                if ((uint)x >= (uint)size.Width || (uint)y >= (uint)size.Height || (uint)z >= (uint)size.Depth) continue;

                int neighbor = (z * size.Height + y) * size.Width + x;
                if (links[neighbor] != 0) summit = Join(summit, SummitOf(neighbor), water: heights[cell.Index]);
            }
        }

        for (int cell = 0; cell < links.Length; cell++)
        {
            if (links[cell] == cell + 1) peaks.Add(cell);
        }

        return peaks;
    }

    /// <summary>Joins two islands, and returns the summit of both.</summary>
    [MethodImpl(Compile.Inline)]
    private int Join(int summit, int other, float water)
    {
        if (summit == other) return summit;

        bool isHigher = heights[summit] > heights[other] || (heights[summit] == heights[other] && summit < other);
        (int higher, int lower) = isHigher ? (summit, other) : (other, summit);
        links[lower] = higher + 1;
        if (heights[lower] > water && (double)heights[lower] - water >= leastDrop) peaks.Add(lower);
        return higher;
    }

    /// <summary>Follows the links, and halves the path on the way.</summary>
    [MethodImpl(Compile.Inline)]
    private int SummitOf(int cell)
    {
        while (links[cell] != cell + 1)
        {
            links[cell] = links[links[cell] - 1];
            cell = links[cell] - 1;
        }

        return cell;
    }
}
