using System.Numerics;
using SkiaSharp;

namespace MaxNorm.Samples;

/// <summary>A raster whose samples lie in one array, cell by cell.</summary>
public sealed class Raster<T>(GridSize size, int channels, T[] samples, double black, double white) : Raster(size, channels, black, white)
    where T : unmanaged, INumber<T>
{
    public override bool IsFloat => T.CreateTruncating(0.5) != T.Zero;

    public override double this[int cell, int channel] => double.CreateTruncating(samples[cell * Channels + channel]);

    internal override Cell? FindNonNumber() =>
        IsFloat && Array.FindIndex(samples, sample => !T.IsFinite(sample)) is >= 0 and int index ? Size.CellAt(index / Channels) : null;

    internal override Raster TurnUpright(SKEncodedOrigin origin)
    {
        if (origin is < SKEncodedOrigin.TopRight or > SKEncodedOrigin.LeftBottom || Size.Depth > 1)
            return this;

        // The stored pixel that belongs at the top left, and the steps that lead right and down from it.
        int width = Size.Width, lastColumn = width - 1, lastRow = (Size.Height - 1) * width;
        (int corner, int right, int down) = origin switch
        {
            SKEncodedOrigin.TopRight => (lastColumn, -1, width),
            SKEncodedOrigin.BottomRight => (lastRow + lastColumn, -1, -width),
            SKEncodedOrigin.BottomLeft => (lastRow, 1, -width),
            SKEncodedOrigin.LeftTop => (0, width, 1),
            SKEncodedOrigin.RightTop => (lastRow, -width, 1),
            SKEncodedOrigin.RightBottom => (lastRow + lastColumn, -width, -1),
            _ => (lastColumn, width, -1),
        };

        GridSize upright = origin >= SKEncodedOrigin.LeftTop ? new(Size.Height, width) : Size;
        var turned = new T[samples.Length];
        for (int y = 0, index = 0; y < upright.Height; y++)
        {
            for (int x = 0; x < upright.Width; x++, index += Channels)
                samples.AsSpan((corner + x * right + y * down) * Channels, Channels).CopyTo(turned.AsSpan(index));
        }

        return new Raster<T>(upright, Channels, turned, Black, White);
    }
}
