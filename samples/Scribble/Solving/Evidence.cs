using System.Runtime.CompilerServices;

namespace MaxNorm.Samples.Scribble;

/// <summary>What speaks for an outline: the gradient, times a weight from the learnt colours if there are any.</summary>
internal sealed record Evidence
{
    /// <summary>No weight is more, which keeps a cost within an <see cref="int"/>.</summary>
    public const int MostWeight = 1 << 13;

    // The strength of an edge across the picture's whole range of greys. An edge of hues can be three times as strong.
    private const int FullStrength = 1 << 14;

    // Lets the colours speak where there is no contrast.
    private const int LeastStrength = FullStrength / 20;

    private readonly OutlineCosts outlines;
    private readonly ushort[] strengthOfCost = new ushort[ushort.MaxValue + 1];
    private readonly byte[]? alpha;

    public Evidence(DeepPicture picture)
    {
        (Size, alpha, outlines) = (picture.Size, picture.Alpha, new OutlineCosts(picture));
        for (int cost = 1; cost < strengthOfCost.Length; cost++)
        {
            double share = outlines.ToContrast(cost) / Math.Max(1, picture.Top);
            strengthOfCost[cost] = (ushort)Math.Min(LeastStrength + FullStrength * share, ushort.MaxValue);
        }
    }

    public GridSize Size { get; }

    /// <summary>For each pixel, how sharply the colours change there from one label's to another's.</summary>
    public ushort[]? Weights { get; init; }

    public bool IsVisible(Cell p) => alpha is null || alpha[p.Index] > 0;

    /// <summary>For a pixel and the one to its right or below it. The stronger the outline, the less it costs.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int CutCost(Cell p, Cell q) => Weights is { } weights
        ? int.MaxValue - strengthOfCost[outlines.Between(p, q)] * (weights[p.Index] + weights[q.Index])
        : outlines.Between(p, q);
}
