namespace MaxNorm.Samples.Segment;

/// <summary>For one photograph, compiling the solver takes longer than running it. A spare core can do that while the files are read.</summary>
internal static class Rehearsal
{
    // Large enough to be solved in pieces, as a photograph is.
    private static readonly GridSize Size = new(160, 120);

    public static void Start() => Task.Run(() =>
    {
        byte[] noise = new byte[Size.CellCount];
        new Random(1).NextBytes(noise);
        var picture = new DeepPicture(new Raster<byte>(Size, 1, noise, 0, byte.MaxValue));
        bool?[] seeds = new bool?[noise.Length];
        (seeds[0], seeds[^1]) = (true, false);
        new Segmenter(new Evidence(picture, new ColorModel(picture, seeds)), seeds).Solve(Size, new bool[noise.Length]);
    });
}
