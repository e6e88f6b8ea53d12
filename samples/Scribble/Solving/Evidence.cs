using System.Runtime.CompilerServices;

namespace MaxNorm.Samples.Scribble;

/// <summary>What speaks for an outline: the contrast between neighbours, times a weight from the learnt colours if there are any.</summary>
internal sealed record Evidence
{
    /// <summary>No weight is more, which keeps a strength within an <see cref="int"/>.</summary>
    public const int MostWeight = 1 << 13;

    // Lets the colours speak where there is no contrast. It is a share of the picture's range.
    private const double Softness = 0.05;

    // For each pixel, its contrast to the right and then downward.
    private readonly ushort[] contrasts;
    private readonly byte[]? alpha;
    private readonly int leastContrast;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Evidence(DeepPicture picture)
    {
        (Size, alpha, contrasts) = (picture.Size, picture.Alpha, new ushort[2 * picture.CellCount]);
        int coarseness = picture.Top / (ushort.MaxValue + 1) + 1;
        leastContrast = 1 + (int)(Softness * picture.Top / coarseness);
        foreach ((int way, int step) in (ReadOnlySpan<(int, int)>)[(0, 1), (1, Size.Width)])
        {
            for (int cell = 0; cell + step < picture.CellCount; cell++)
                contrasts[2 * cell + way] = (ushort)(DeepPicture.Contrast(picture.Channels, cell, cell + step) / coarseness);
        }
    }

    public GridSize Size { get; }

    /// <summary>For each pixel, how sharply the colours change there from one label's to another's.</summary>
    public ushort[]? Weights { get; init; }

    public bool IsVisible(Cell p) => alpha is null || alpha[p.Index] > 0;

    /// <summary>For a pixel and the one to its right or below it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Strength(Cell p, Cell q) =>
        (leastContrast + contrasts[2 * p.Index + q.Y - p.Y]) * (Weights is { } weights ? weights[p.Index] + weights[q.Index] : 1);
}
