using SkiaSharp;

namespace MaxNorm.Imaging.Tests;

/// <summary>The code of docs/interop.md for SkiaSharp.</summary>
internal static partial class SkiaExamples
{
    /// <summary>For a bitmap with a byte for each channel, such as Bgra8888, Rgba8888 or Gray8.</summary>
    public static void Segment(SKBitmap bitmap, int[,] markers)
    {
        var size = new GridSize(bitmap.Width, bitmap.Height);
        var image = ImageView.FromPointer<byte>(bitmap.GetPixels(), size, channels: bitmap.BytesPerPixel, bitmap.RowBytes);
        Watershed.OfImage(image, markers, labels: markers);
        GC.KeepAlive(bitmap);
    }

    /// <summary>Finds the ink in a Gray8 bitmap.</summary>
    public static bool[] FindInk(SKBitmap bitmap)
    {
        bool[] labels = new bool[bitmap.Width * bitmap.Height];
        new Ink(bitmap.GetPixelSpan(), bitmap.RowBytes).Solve(new GridSize(bitmap.Width, bitmap.Height), labels);
        GC.KeepAlive(bitmap);
        return labels;
    }

    [GridLabeler(Neighborhood.Four)]
    private readonly ref partial struct Ink(ReadOnlySpan<byte> pixels, int rowBytes)
    {
        private readonly ReadOnlySpan<byte> pixels = pixels;

        private int Gray(Cell p) => pixels[p.Y * rowBytes + p.X];

        [Unary]
        private int Misfit(Cell p, bool isInk) => isInk ? Gray(p) : 255 - Gray(p);

        [Pairwise]
        private int Cut(Cell p, Cell q, bool differ) => differ ? Math.Max(0, 160 - Math.Abs(Gray(p) - Gray(q))) : 0;
    }
}
