using System.Runtime.InteropServices;
using SkiaSharp;

namespace MaxNorm.Samples;

public static class PngEncoder
{
    // Skia's default tries every filter on every row, which takes far longer than the solve.
    private static readonly SKPngEncoderOptions Quick = new(SKPngEncoderFilterFlags.Sub, zLibLevel: 3);

    public static byte[] Encode(Picture picture) => Encode(picture.Pixels, Picture.Layout(picture.Width, picture.Height));

    /// <summary>An 8-bit grey PNG, white for true and black for false.</summary>
    public static byte[] EncodeMask(bool[] labels, GridSize size) => Encode(
        Array.ConvertAll(labels, label => label ? byte.MaxValue : byte.MinValue),
        new SKImageInfo(size.Width, size.Height, SKColorType.Gray8, SKAlphaType.Opaque));

    private static byte[] Encode(Array pixels, SKImageInfo layout)
    {
        GCHandle pinned = GCHandle.Alloc(pixels, GCHandleType.Pinned);
        try
        {
            using var pixmap = new SKPixmap(layout, pinned.AddrOfPinnedObject());
            using SKData png = pixmap.Encode(Quick) ?? throw new SampleException($"Cannot make a PNG of {layout.Width} × {layout.Height} pixels.");
            return png.ToArray();
        }
        finally
        {
            pinned.Free();
        }
    }
}
