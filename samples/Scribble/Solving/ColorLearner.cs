using System.Runtime.CompilerServices;
using SkiaSharp;

namespace MaxNorm.Samples.Scribble;

/// <summary>
/// Fits the samples' colour model to each label against the others. It works on a small copy of the picture, so its time hardly depends
/// on the size: the model says roughly where an outline runs, and the full picture's contrast says exactly.
/// </summary>
internal sealed class ColorLearner
{
    private const double MostPixels = 200_000;
    private const float LeastWeight = 4;

    private readonly GridSize size;
    private readonly int factor;
    private readonly DeepPicture small;

    public ColorLearner(Picture picture)
    {
        (size, factor) = (picture.Size, (int)Math.Ceiling(Math.Sqrt(picture.Pixels.Length / MostPixels)));
        small = new DeepPicture(Picture.FromPixels((size.Width - 1) / factor + 1, (size.Height - 1) / factor + 1, (x, y) => MeanOfBlock(picture, x, y)));
    }

    /// <summary>The <see cref="Evidence.Weights"/> for some strokes, or null if they have fewer than two labels.</summary>
    public ushort[]? Learn(IEnumerable<Dab> dabs, CancellationToken cancellation)
    {
        var strokes = new Strokes(small.Size);
        strokes.Edit(keep: 0, [.. dabs.Select(dab => dab.Shrunk(factor))]);
        byte[] labels = [.. strokes.Markers.Distinct().Where(label => label != 0)];
        if (labels.Length < 2)
            return null;

        float[] ridges = new float[small.CellCount];
        foreach (byte label in labels.Where(label => label != Strokes.Background))
        {
            cancellation.ThrowIfCancellationRequested();
            Raise(ridges, new ColorModel(small, Array.ConvertAll(strokes.Markers, marker => marker == 0 ? (bool?)null : marker == label)));
        }

        return Enlarge(ridges, cancellation);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private SKColor MeanOfBlock(Picture picture, int column, int row)
    {
        int red = 0, green = 0, blue = 0, count = 0, left = column * factor;
        for (int y = row * factor; y < Math.Min((row + 1) * factor, size.Height); y++)
        {
            foreach (SKColor color in picture.Pixels.AsSpan(y * size.Width + left, Math.Min(factor, size.Width - left)))
                (red, green, blue, count) = (red + color.Red, green + color.Green, blue + color.Blue, count + 1);
        }

        return new SKColor((byte)(red / count), (byte)(green / count), (byte)(blue / count));
    }

    // A pixel's weight has no direction, so that an outline is free to wind within the block that the pixel stands for.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Raise(float[] ridges, ColorModel model)
    {
        const float PerStrength = (Evidence.MostWeight - LeastWeight) / (3f * ColorModel.Top);
        (int width, int height) = (small.Size.Width, small.Size.Height);
        for (int y = 0, cell = 0; y < height; y++)
        {
            for (int x = 0; x < width; x++, cell++)
            {
                float across = (x > 0 ? model.Strength(cell - 1, cell) : 0) + (x < width - 1 ? model.Strength(cell, cell + 1) : 0);
                float down = (y > 0 ? model.Strength(cell - width, cell) : 0) + (y < height - 1 ? model.Strength(cell, cell + width) : 0);
                ridges[cell] = Math.Max(ridges[cell], LeastWeight + PerStrength * MathF.Sqrt(across * across + down * down));
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private ushort[] Enlarge(float[] ridges, CancellationToken cancellation)
    {
        ushort[] weights = new ushort[size.CellCount];
        float[] line = new float[small.Size.Width];
        (int Before, int After, float Share)[] columns = [.. Enumerable.Range(0, size.Width).Select(x => Between(x, line.Length))];
        for (int y = 0, cell = 0; y < size.Height; y++)
        {
            cancellation.ThrowIfCancellationRequested();
            (int above, int below, float share) = Between(y, small.Size.Height);
            for (int x = 0; x < line.Length; x++)
                line[x] = float.Lerp(ridges[above * line.Length + x], ridges[below * line.Length + x], share);
            foreach ((int before, int after, float part) in columns)
                weights[cell++] = (ushort)float.ConvertToIntegerNative<int>(float.Lerp(line[before], line[after], part));
        }

        return weights;
    }

    private (int Before, int After, float Share) Between(int position, int smallLength)
    {
        float place = Math.Max(0, (position + 0.5f) / factor - 0.5f);
        return ((int)place, Math.Min((int)place + 1, smallLength - 1), place % 1);
    }
}
