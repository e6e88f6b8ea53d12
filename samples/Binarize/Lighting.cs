namespace MaxNorm.Samples.Binarize;

/// <summary>Takes the light out of a picture of a page.</summary>
internal static class Lighting
{
    /// <summary>The light from each pixel at the picture's full depth, as it looks on white.</summary>
    public static float[] Gray(DeepPicture picture)
    {
        // Signed data mostly has its black at zero, in the middle of the scale, and only noise below that.
        double zero = picture.LevelOfZero, bottom = picture.FromScale(0);
        double black = Math.Min(0, zero < (zero - bottom) / 16 ? zero : bottom);
        double white = picture.IsEightBit || picture.Top == 0 ? picture.FromScale(byte.MaxValue) : picture.Top;
        float[] gray = new float[picture.CellCount];
        for (int index = 0; index < gray.Length; index++)
            gray[index] = (float)(double.Lerp(white, picture.BrightnessAt(index), picture.AlphaAt(index) / 255.0) - black);
        return gray;
    }

    /// <summary>How much darker each pixel is than the paper around it, from 0 to 255.</summary>
    /// <remarks>The paper is the morphological closing, which fills in strokes but keeps the edges of shadows.</remarks>
    public static byte[] Darkness(float[] gray, GridSize size, int widestStroke)
    {
        int radius = (widestStroke + 1) / 2;
        float[] paper = [.. gray];
        Spread(paper, size, radius, float.MaxNative);
        Spread(paper, size, radius, float.MinNative);

        byte[] darkness = new byte[gray.Length];
        for (int index = 0; index < gray.Length; index++)
            darkness[index] = (byte)(255.0 * (paper[index] - gray[index]) / Math.Max(1, paper[index]));
        return darkness;
    }

    /// <summary>Replaces each value by the pick of the square around it, in passes whose reach grows threefold.</summary>
    private static void Spread(float[] values, GridSize size, int radius, Func<float, float, float> pick)
    {
        float[] before = new float[values.Length];
        void Pass(int dx, int dy)
        {
            values.CopyTo(before, 0);
            for (int y = 0; y < size.Height; y++)
            {
                int row = y * size.Width, rowAbove = Math.Max(y - dy, 0) * size.Width, rowBelow = Math.Min(y + dy, size.Height - 1) * size.Width;
                for (int x = 0; x < size.Width; x++)
                    values[row + x] = pick(before[row + x], pick(before[rowAbove + Math.Max(x - dx, 0)], before[rowBelow + Math.Min(x + dx, size.Width - 1)]));
            }
        }

        for (int reached = 0; reached < radius;)
        {
            int step = Math.Min(2 * reached + 1, radius - reached);
            Pass(step, 0);
            Pass(0, step);
            reached += step;
        }
    }
}
