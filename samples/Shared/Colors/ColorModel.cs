namespace MaxNorm.Samples;

/// <summary>The evidence for an outline in a photograph, once the colours of the object and the background are learnt from their seeds.</summary>
/// <remarks>The numbers here and in the classes beside it were chosen on the first 25 GrabCut photographs.</remarks>
public sealed class ColorModel
{
    /// <summary>No <see cref="Strength"/> or <see cref="Doubt"/> is more.</summary>
    public const int Top = ushort.MaxValue - 1;

    // All in the units of contrast, where black and white are 255 apart.
    private const float PerChange = 2500, LeastDoubt = 80, DoubtPerChance = 400;
    private const float Sharpness = 0.7f, MostChanceOfAHole = 0.45f;
    private const float Fineness = 16;

    private readonly ushort[] right, down, doubts;

    /// <summary>Learns from seeds that are true on the object and false on the background. Both sides need one.</summary>
    public ColorModel(DeepPicture picture, bool?[] seeds)
    {
        var appearance = new Appearance(picture);
        float[] chances = new ObjectMap(picture.Size, appearance, seeds).Guess();
        doubts = new ushort[chances.Length];
        for (int cell = 0; cell < chances.Length; cell++)
        {
            float chance = Math.Clamp(chances[cell], 1e-6f, 1 - 1e-6f);
            doubts[cell] = chance < MostChanceOfAHole ? Round(LeastDoubt + DoubtPerChance * chance) : (ushort)Top;
            chances[cell] = 1 / (1 + MathF.Pow((1 - chance) / chance, Sharpness));
        }

        right = Strengths(appearance.Contrast.Right, chances, 1);
        down = Strengths(appearance.Contrast.Down, chances, picture.Size.Width);
        Width = picture.Size.Width;
    }

    private int Width { get; }

    /// <summary>How much speaks for an outline between two pixels that share a side: their contrast, and the change in their chance of being object.</summary>
    public int Strength(int cell, int other) => (Math.Abs(cell - other) == Width ? down : right)[Math.Min(cell, other)];

    /// <summary>
    /// How strong an outline must enclose a pixel for it to be background with no seed, as a gap between two arms is. At <see cref="Top"/>, none will do.
    /// </summary>
    public int Doubt(int cell) => doubts[cell];

    private static ushort Round(float evidence) => (ushort)float.MinNative(Fineness * evidence, Top);

    private static ushort[] Strengths(float[] contrasts, float[] chances, int step)
    {
        ushort[] strengths = new ushort[contrasts.Length];
        for (int cell = 0, next = step; next < chances.Length; cell++, next++)
            strengths[cell] = Round(contrasts[cell] + PerChange * Math.Abs(chances[cell] - chances[next]));
        return strengths;
    }
}
