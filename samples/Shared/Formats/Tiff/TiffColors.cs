using System.Numerics;

namespace MaxNorm.Samples;

/// <summary>Brings TIFF's other ways of storing a colour to a raster's.</summary>
internal static class TiffColors
{
    /// <summary>For colours that were multiplied by their alpha.</summary>
    public static void Straighten<T>(T[] samples, int channels, double white)
        where T : INumber<T>
    {
        double rounding = white > 1 ? 0.5 : 0;
        for (int alpha = channels - 1; alpha < samples.Length; alpha += channels)
        {
            double opacity = double.CreateTruncating(samples[alpha]) / white;
            for (int index = alpha - channels + 1; index < alpha && opacity is > 0 and < 1; index++)
                samples[index] = T.CreateSaturating(double.CreateTruncating(samples[index]) / opacity + rounding);
        }
    }

    public static Raster LookUp(Raster indices, short[][] palette)
    {
        // Some writers fill the palette's 16 bits, some only its high byte, and some only its low one.
        ushort[] entries = [.. palette.SelectMany(channel => channel).Select(entry => (ushort)entry)];
        int white = entries.Max() <= byte.MaxValue ? byte.MaxValue : entries.All(entry => entry % 256 == 0) ? 255 * 256 : ushort.MaxValue;
        int channels = indices.HasAlpha ? 4 : 3;
        ushort[] samples = new ushort[indices.CellCount * channels];
        for (int cell = 0; cell < indices.CellCount; cell++)
        {
            for (int channel = 0; channel < channels; channel++)
                samples[cell * channels + channel] = (ushort)(channel < 3 ? palette[channel][(int)indices[cell, 0]] : indices.AlphaAt(cell) * white / 255);
        }

        return new Raster<ushort>(indices.Size, channels, samples, 0, white) { Calibration = indices.Calibration };
    }
}
