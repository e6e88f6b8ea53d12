using System.Runtime.CompilerServices;
using MaxNorm.Imaging;

namespace MaxNorm.Samples;

/// <summary>What a watershed charges for an outline between two pixels: the steeper the picture's gradient, the less.</summary>
public sealed class OutlineCosts
{
    private readonly ushort[] right, down;
    private readonly double grayStep;

    public OutlineCosts(DeepPicture picture)
    {
        var image = PackedPicture.OfColors(picture);
        (right, down, grayStep) = (new ushort[picture.CellCount], new ushort[picture.CellCount], image.GrayStep);
        CutCosts.OfImage(image.View, offset: (1, 0, 0), right, mask: picture.Alpha);
        CutCosts.OfImage(image.View, offset: (0, 1, 0), down, mask: picture.Alpha);
    }

    /// <summary>For a pixel and the one to its right or below it. It is at least 1 if both are visible.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Between(Cell p, Cell q) => (p.Y == q.Y ? right : down)[p.Index];

    /// <summary>The contrast that a cost stands for: the levels between two greys whose sharp edge costs as much.</summary>
    public double ToContrast(int cost) => CutCosts.ToGradient((ushort)cost) / grayStep;
}
