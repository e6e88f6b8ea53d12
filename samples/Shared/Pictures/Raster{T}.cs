using System.Numerics;
using System.Runtime.CompilerServices;
using SkiaSharp;

namespace MaxNorm.Samples;

/// <summary>A raster whose samples lie in one array, cell by cell.</summary>
public sealed class Raster<T>(GridSize size, int channels, T[] samples, double black, double white) : Raster(size, channels, black, white)
    where T : unmanaged, INumber<T>
{
    public override bool IsFloat => T.CreateTruncating(0.5) != T.Zero;

    internal override bool IsNarrow => !IsFloat && Unsafe.SizeOf<T>() <= sizeof(ushort);

    internal override Func<double, double> Rounding => IsFloat ? Round : static number => number;

    public override double this[int cell, int channel] =>
        IsMinWhite && channel < ColorChannels ? Black + White - Stored(cell, channel) : Stored(cell, channel);

    internal override Cell? FindNonNumber()
    {
        if (!IsFloat)
            return null;

        for (int index = 0; index < samples.Length; index++)
        {
            if (!T.IsFinite(samples[index]) && !IsLeftOut(index / Channels))
                return Size.CellAt(index / Channels);
        }

        return null;
    }

    internal override void LeaveOutNoData(double noData)
    {
        // The tag is text, which may have more digits than a sample. Some programs give the extreme float only six.
        double nearest = IsFloat ? double.CreateTruncating(T.CreateTruncating(noData)) : noData;
        double extreme = Math.Abs(Math.Abs(noData) / float.MaxValue - 1) < 1e-5 ? Math.CopySign(float.MaxValue, noData) : nearest;
        bool IsNoData(double sample) => sample.Equals(nearest) || sample == extreme;

        // Pure red has data though its green is 0, but a colour with a NaN in it has none.
        LeaveOut(cell =>
        {
            int matches = 0;
            for (int channel = 0; channel < ColorChannels; channel++)
                matches += IsNoData(Stored(cell, channel)) ? 1 : 0;
            return matches >= (double.IsFinite(noData) ? ColorChannels : 1);
        });
    }

    internal override Raster TakeChannel(int channel)
    {
        Refusals.CheckChannel(channel, ColorChannels);
        if (ColorChannels == 1)
            return this;

        int kept = HasAlphaChannel ? 2 : 1;
        var taken = new T[CellCount * kept];
        for (int cell = 0; cell < CellCount; cell++)
        {
            taken[cell * kept] = samples[cell * Channels + channel - 1];
            if (HasAlphaChannel)
                taken[cell * kept + 1] = samples[cell * Channels + ColorChannels];
        }

        var gray = new Raster<T>(Size, kept, taken, Black, White) { IsMinWhite = IsMinWhite, Calibration = Calibration };
        gray.LeaveOut(IsLeftOut);
        return gray;
    }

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

        // A place on the earth is given for the pixels as they were stored.
        Calibration calibration = Calibration with { Place = null };
        if (origin >= SKEncodedOrigin.LeftTop)
            calibration = calibration with { Width = calibration.Height, Height = calibration.Width };
        return new Raster<T>(upright, Channels, turned, Black, White) { IsMinWhite = IsMinWhite, Calibration = calibration };
    }

    private static double Round(double number) =>
        T.CreateTruncating(number) is var nearest && T.IsFinite(nearest) ? double.CreateTruncating(nearest) : number;

    private double Stored(int cell, int channel) => double.CreateTruncating(samples[cell * Channels + channel]);
}
