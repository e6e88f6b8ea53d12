using System.Runtime.InteropServices;

namespace MaxNorm.Imaging.Tests;

/// <summary>The code of docs/interop.md for arrays.</summary>
internal static partial class ArrayExamples
{
    /// <summary>Segments the right half of an RGB image, with markers for that half alone.</summary>
    public static void SegmentRightHalf(byte[] rgb, int width, int height, int[] markers)
    {
        int left = width / 2;
        var half = ImageView.FromSpan(rgb.AsSpan(3 * left), new GridSize(width - left, height), channels: 3, rowBytes: 3 * width);
        Watershed.OfImage(half, markers, labels: markers);
    }

    public static int[,] FindBasins(float[,] heights, int[,] markers)
    {
        var size = new GridSize(width: heights.GetLength(1), height: heights.GetLength(0));
        int[,] labels = new int[size.Height, size.Width];
        new Basins(heights, markers).Solve(size, MemoryMarshal.CreateSpan(ref labels[0, 0], labels.Length));
        return labels;
    }

    // The left and right borders meet, as on a map of the world.
    [GridLabeler(Neighborhood.Four, Wrap = Axes.X, EvenTies = true)]
    private sealed partial class Basins(float[,] heights, int[,] markers)
    {
        [Seed]
        private int? Marker(Cell p) => markers[p.Y, p.X] == 0 ? null : markers[p.Y, p.X];

        [Pairwise]
        private ulong Cut(Cell p, Cell q, bool differ) => differ ? CutCosts.OfRelief(heights[p.Y, p.X], heights[q.Y, q.X]) : 0;
    }
}
