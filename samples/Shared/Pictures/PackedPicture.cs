using System.Numerics;
using MaxNorm.Imaging;

namespace MaxNorm.Samples;

/// <summary>Samples in the form that MaxNorm.Imaging takes: one array, with each cell's channels side by side.</summary>
public sealed class PackedPicture(Array samples, GridSize size, int channels = 1)
{
    public ImageView View => new(samples, size, channels);

    /// <summary>The length of the step in the samples when a grey gets brighter by one level.</summary>
    public double GrayStep => channels == 1 ? 1 : 3 * Math.Sqrt(3);

    /// <summary>A picture whose edges are to be followed. Hue counts twice as much as lightness, which shading changes.</summary>
    public static PackedPicture OfColors(DeepPicture picture)
    {
        if (picture.Channels is not [var red, var green, var blue])
            return OfLevels(picture.Channels[0], picture.Size, picture.Top);

        bool fitsShorts = 5 * picture.Top <= short.MaxValue;
        Array samples = fitsShorts ? Saturate<short>(red, green, blue) : Saturate<int>(red, green, blue);
        return new PackedPicture(samples, picture.Size, channels: 3);
    }

    /// <summary>Levels from 0 to <paramref name="top"/>, in the narrowest type, which is the fastest to segment.</summary>
    public static PackedPicture OfLevels(int[] levels, GridSize size, int top)
    {
        Array samples = top <= byte.MaxValue ? Narrow<byte>(levels) : top <= ushort.MaxValue ? Narrow<ushort>(levels) : levels;
        return new PackedPicture(samples, size);
    }

    private static T[] Narrow<T>(int[] levels)
        where T : IBinaryInteger<T>
    {
        var samples = new T[levels.Length];
        Stretches.ForEach(levels.Length, (start, end) =>
        {
            for (int cell = start; cell < end; cell++)
                samples[cell] = T.CreateTruncating(levels[cell]);
        });
        return samples;
    }

    // Moves each channel twice as far from the mean of the three, and multiplies by 3 to keep the numbers whole.
    private static T[,] Saturate<T>(int[] red, int[] green, int[] blue)
        where T : IBinaryInteger<T>
    {
        var samples = new T[red.Length, 3];
        Stretches.ForEach(red.Length, (start, end) =>
        {
            for (int cell = start; cell < end; cell++)
            {
                int sum = red[cell] + green[cell] + blue[cell];
                samples[cell, 0] = T.CreateTruncating(6 * red[cell] - sum);
                samples[cell, 1] = T.CreateTruncating(6 * green[cell] - sum);
                samples[cell, 2] = T.CreateTruncating(6 * blue[cell] - sum);
            }
        });
        return samples;
    }
}
