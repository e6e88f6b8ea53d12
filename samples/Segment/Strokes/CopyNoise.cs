using SkiaSharp;

namespace MaxNorm.Samples.Segment;

/// <summary>How large a change saving alone may have made to each pixel of a copy. JPEG errs most beside strong contrast, and PNG nowhere.</summary>
internal sealed class CopyNoise
{
    private const int Block = 8;
    private const float Rounding = 6, ShareOfContrast = 0.45f;

    private readonly int width, columns;
    private readonly float[] blocks;

    public CopyNoise(Picture copy, Picture original)
    {
        (width, columns) = (copy.Width, (copy.Width + Block - 1) / Block);
        IsLossy = AreEdgesDisturbed(copy, original);
        blocks = new float[columns * ((copy.Height + Block - 1) / Block)];
        for (int block = 0; block < blocks.Length; block++)
            blocks[block] = IsLossy ? 2 * Rounding + ShareOfContrast * Range(copy, block % columns * Block, block / columns * Block) : Rounding;
    }

    public bool IsLossy { get; }

    public float this[int index] => blocks[index / width / Block * columns + index % width / Block];

    // Strokes cross few of a picture's edges, but JPEG disturbs most of the strong ones.
    private static bool AreEdgesDisturbed(Picture copy, Picture original)
    {
        long balance = 0;
        for (int index = 0; index < original.Pixels.Length; index++)
        {
            foreach (int next in (ReadOnlySpan<int>)[index + 1, index + original.Width])
            {
                int contrast = next < original.Pixels.Length ? original.Pixels[index].DistanceTo(original.Pixels[next]) : 0;
                if (contrast > 0)
                    balance += contrast * contrast * (copy.Pixels[index] != original.Pixels[index] && copy.Pixels[next] != original.Pixels[next] ? 2 : -1);
            }
        }

        return balance > 0;
    }

    // JPEG keeps colour in blocks of 16, so an edge disturbs pixels that far away.
    private static int Range(Picture copy, int left, int top)
    {
        SKColor own = copy.Pixels[top * copy.Width + left];
        int range = 0;
        for (int y = Math.Max(0, top - Block); y < Math.Min(copy.Height, top + 2 * Block); y++)
        {
            for (int x = Math.Max(0, left - Block); x < Math.Min(copy.Width, left + 2 * Block); x++)
                range = Math.Max(range, own.DistanceTo(copy.Pixels[y * copy.Width + x]));
        }

        return range;
    }
}
