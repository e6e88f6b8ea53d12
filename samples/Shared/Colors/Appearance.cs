namespace MaxNorm.Samples;

/// <summary>A picture as lightness and two opposed hues. Hue counts for more, since shading hardly changes it.</summary>
internal sealed class Appearance
{
    public const int BinsToASide = 32;

    private const float Gamma = 0.68f;
    private const float HueGainInBins = 2.5f;
    private const float HueGainInEdges = 2.9f;
    private const float EdgeBlur = 0.85f;

    public Appearance(DeepPicture picture)
    {
        int count = picture.CellCount, shift = Math.Max(0, int.Log2(picture.Top) - 15);
        float[] light = new float[count], redGreen = new float[count], yellowBlue = new float[count], curve = Curve(picture.Top >> shift);
        int[] reds = picture.Channels[0], greens = picture.Channels[1 % picture.Channels.Length], blues = picture.Channels[^1];
        Bins = new ushort[count];
        for (int cell = 0; cell < count; cell++)
        {
            float red = curve[reds[cell] >> shift], green = curve[greens[cell] >> shift], blue = curve[blues[cell] >> shift];
            (light[cell], redGreen[cell], yellowBlue[cell]) = ((red + green + blue) / 3, (red - green) / 2, (red + green) / 4 - blue / 2);
            Bins[cell] = (ushort)(
                (Bin(light[cell]) * BinsToASide + Bin(128 + HueGainInBins * redGreen[cell])) * BinsToASide + Bin(128 + HueGainInBins * yellowBlue[cell]));
        }

        foreach (float[] plane in (float[][])[light, redGreen, yellowBlue])
            Blur.Gaussian(plane, picture.Size, EdgeBlur);

        Contrast = new Edges(picture.Size);
        foreach ((float[] contrasts, int step) in (ReadOnlySpan<(float[], int)>)[(Contrast.Right, 1), (Contrast.Down, picture.Size.Width)])
        {
            for (int cell = 0, next = step; next < count; cell++, next++)
            {
                float first = light[cell] - light[next], second = redGreen[cell] - redGreen[next], third = yellowBlue[cell] - yellowBlue[next];
                contrasts[cell] = MathF.Sqrt(first * first + HueGainInEdges * HueGainInEdges * (second * second + third * third));
            }
        }
    }

    /// <summary>Each pixel's place in a cube of colours.</summary>
    public ushort[] Bins { get; }

    /// <summary>How far apart the colours of neighbours are, where black and white are 255 apart.</summary>
    public Edges Contrast { get; }

    private static int Bin(float value) => float.ConvertToIntegerNative<int>(float.ClampNative(value * (BinsToASide / 256f), 0, BinsToASide - 1));

    // Stretches the picture's range to 0 to 255, and opens up the shadows.
    private static float[] Curve(int top)
    {
        float[] curve = new float[top + 1];
        for (int level = 1; level < curve.Length; level++)
            curve[level] = byte.MaxValue * MathF.Pow(level / (curve.Length - 1f), Gamma);
        return curve;
    }
}
